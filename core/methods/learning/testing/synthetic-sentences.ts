/** Synthetic sentences of six syllables in three words, whose labels follow from how they were made. */
import type { Item } from '../../annotation/tier.ts'
import { seededRandom } from '../../numerics/random.ts'
import { framesOfLength, STEP_SECONDS, type Track } from '../../pitch/track.ts'

export const point = (time: number, text: string): Item => ({ start: time, end: time, text })

export function sentence(seed: number, baseHz = 120) {
  const random = seededRandom(seed)
  // The second word is long before a major break.
  const isBroken = random() < 0.5
  const syllables: Item[] = []
  for (let index = 0; index < 6; index++) {
    const start = syllables.at(-1)?.end ?? 0.1
    const length = isBroken && index === 3 ? 0.3 : 0.14 + 0.04 * random()
    syllables.push({ start, end: Number((start + length).toFixed(3)), text: 'ma' })
  }
  const words = [0, 2, 4].map((at) => ({ start: syllables[at].start, end: syllables[at + 1].end, text: 'mama' }))
  const accents = [Math.floor(2 * random()), 4 + Math.floor(2 * random())].map((at) => ({
    ...syllables[at],
    text: random() < 0.5 ? 'H*' : 'L*',
  }))
  const turns = accents.map(({ start, end, text }) => point(start + (0.3 + 0.4 * random()) * (end - start), text[0]))
  const semitonesAt = (time: number) =>
    turns.reduce((sum, it) => sum + (it.text === 'H' ? 4 : -4) * Math.exp(-(((time - it.start) / 0.05) ** 2)), 0)
  return {
    ...{ syllables, words, accents, turns, seconds: Number((syllables[5].end + 0.1).toFixed(2)) },
    tones: accents.map(({ start, end, text }) => point((start + end) / 2, text)),
    breaks: words.map(({ end }, at) => point(end, ['1', isBroken ? '3' : '1', '4'][at])),
    hertzAt: (time: number) => baseHz * 2 ** (semitonesAt(time) / 12),
  }
}
export type Sentence = ReturnType<typeof sentence>

export function trackOf({ seconds, hertzAt }: Sentence): Track {
  const f0Hz = new Float32Array(framesOfLength(seconds)).map((_, frame) => hertzAt(frame * STEP_SECONDS))
  const [voicing, intensityDb] = [1, -20].map((value) => f0Hz.map(() => value))
  return { f0Hz, voiced: new Uint8Array(voicing), classes: new Uint8Array(f0Hz.length), voicing, intensityDb }
}
