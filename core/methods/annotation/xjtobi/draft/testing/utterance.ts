/** Synthetic utterances: labels of even moras, and contours drawn through known turning points. */
import { FRAME_CLASSES, STEP_SECONDS, type Track } from '../../../../pitch/track.ts'
import type { Item } from '../../../tier.ts'

const MORA_SECONDS = 0.15

/** Straight lines through `[seconds, semitones re 100 Hz]`, voiced except within the `[start, end]` gaps. */
export function trackThrough(knots: [number, number][], gaps: [number, number][] = []): Track {
  const frames = Math.round(knots[knots.length - 1][0] / STEP_SECONDS) + 1
  let knot = 1
  const f0Hz = new Float32Array(frames).map((_, frame) => {
    const time = frame * STEP_SECONDS
    while (knot < knots.length - 1 && knots[knot][0] < time) knot++
    const [[from, low], [to, high]] = [knots[knot - 1], knots[knot]]
    return 100 * 2 ** ((low + ((high - low) * (time - from)) / (to - from)) / 12)
  })
  const voiced = new Uint8Array(frames).fill(1)
  for (const [start, end] of gaps) voiced.fill(0, Math.round(start / STEP_SECONDS), Math.round(end / STEP_SECONDS))
  return {
    f0Hz,
    voiced,
    classes: voiced.map((isVoiced) => FRAME_CLASSES.indexOf(isVoiced ? 'voiced' : 'unvoiced')),
    voicing: Float32Array.from(voiced),
    intensityDb: Float32Array.from(voiced, (isVoiced) => (isVoiced ? -20 : -45)),
  }
}

interface LabelledPhrase {
  moras: number
  type: number
  question?: boolean
  pauseSeconds?: number
  moraSeconds?: number
}

/** HTS Japanese labels from time 0, every mora being `na` or `no`. */
export function htsPhones(phrases: LabelledPhrase[]): Item[] {
  const phones: Item[] = []
  const add = (text: string, seconds: number, mora: string, phrase: string): void => {
    const start = phones.at(-1)?.end ?? 0
    const context = `xx^xx-${text}+xx=xx/A:${mora}/B:xx-xx_xx/C:xx_xx+xx/D:xx+xx_xx/E:xx_xx!xx_xx-xx/F:${phrase}/G:xx`
    phones.push({ start, end: start + seconds, text, context })
  }
  for (const [index, { moras, type, question, pauseSeconds, moraSeconds = MORA_SECONDS }] of phrases.entries()) {
    const phrase = `${moras}_${type}#${question ? 1 : 0}_xx@${index + 1}_${phrases.length - index}|1_1`
    for (let position = 1; position <= moras; position++) {
      const mora = `${position - type}+${position}+${moras - position + 1}`
      add('n', moraSeconds / 3, mora, phrase)
      add(position % 2 ? 'a' : 'o', (2 * moraSeconds) / 3, mora, phrase)
    }
    if (pauseSeconds) add('pau', pauseSeconds, 'xx+xx+xx', 'xx_xx#xx_xx@xx_xx|xx_xx')
  }
  return phones
}

/** Intervals that follow one another from time 0, each given by its text and end. */
export function intervals(...items: [string, number][]): Item[] {
  return items.map(([text, end], index) => ({ start: index === 0 ? 0 : items[index - 1][1], end, text }))
}

export function points(...items: [string, number][]): Item[] {
  return items.map(([text, time]) => ({ start: time, end: time, text }))
}
