/** Synthetic sentences with accents, targets and syllables, whose F0 is straight lines between the targets. */
import type { Item } from '../../annotation/tier.ts'
import { seededRandom } from '../../numerics/random.ts'
import { bridged } from '../../pitch/smooth-contour.ts'
import { framesOfLength, STEP_SECONDS } from '../../pitch/track.ts'
import type { ModelRecording } from '../training.ts'
import type { RecordingLabels } from '../units.ts'

export const SYLLABLE_SECONDS = 0.2
export const DOWNSTEP_CENTS = 250

export const pointAt = (time: number, text: string): Item => ({ start: time, end: time, text })

export function labelsWith(
  seconds: number,
  items: { syllable?: Item[]; tone?: Item[]; phone?: Item[]; targets?: Item[] },
): RecordingLabels {
  const tiers = Object.entries(items).map(([name, items], id) => ({
    ...{
      id,
      name,
      items,
      position: id,
      hidden: false,
      vocabulary: null,
      computedFrom: null,
      owner: null,
      apart: false,
    },
    type: name === 'tone' || name === 'targets' ? 'point' : 'interval',
    role: name === 'targets' ? null : name,
  }))
  return { seconds, tiers } as RecordingLabels
}

/** Each of three peaks is lower than the last. Each syllable starts with a phone that is voiceless, or not, at random. */
export function drawSentence(seed: number): ModelRecording {
  const random = seededRandom(seed)
  const [syllable, tone, phone, targets]: Item[][] = [[], [], [], []]
  let reached = 0.2
  const heights: number[] = []
  for (let accent = 0; accent < 3; accent++) {
    const isLate = random() < 0.5
    tone.push(pointAt(reached + SYLLABLE_SECONDS / 2, isLate ? 'L*H' : 'H*'))
    targets.push(pointAt(reached + 0.02, 'L'), pointAt(reached + SYLLABLE_SECONDS * (isLate ? 1.4 : 0.7), 'H'))
    heights.push(0, 900 - DOWNSTEP_CENTS * accent)
    for (let count = 2 + Math.floor(3 * random()); count > 0; count--) {
      const [start, middle, end] = [reached, reached + 0.06, (reached += SYLLABLE_SECONDS)]
      syllable.push({ start, end, text: 'ta' })
      phone.push({ start, end: middle, text: random() < 0.5 ? 't' : 'n' }, { start: middle, end, text: 'a' })
    }
  }
  targets.push(pointAt(reached - 0.02, 'E'))
  heights.push(0)
  const frames = framesOfLength(reached + 0.2)
  const [knots, isKnot, voiced] = [new Float32Array(frames), new Uint8Array(frames), new Uint8Array(frames)]
  const frameAt = (time: number): number => Math.round(time / STEP_SECONDS)
  targets.forEach(({ start }, at) => {
    knots[frameAt(start)] = 150 * 2 ** ((heights[at] + 30 * random()) / 1200)
    isKnot[frameAt(start)] = 1
  })
  for (const { start, end, text } of phone) voiced.fill(Number(text !== 't'), frameAt(start), frameAt(end))
  const f0Hz = bridged(knots, isKnot, 150).map((hz) => hz * (1 + 0.004 * random()))
  return {
    speaker: 'synthetic',
    labels: labelsWith(reached + 0.2, { syllable, tone, phone, targets }),
    recorded: { f0Hz, voiced },
  }
}
