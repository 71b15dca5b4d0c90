import { isSonorant, textsByFrame } from '../../build/weights/frame-labels.ts'
import type { Traced } from '../../build/weights/traced-recordings.ts'
import { FRAME_CLASSES, IRREGULAR } from '../../core/methods/pitch/track.ts'

export interface Classified {
  traced: Traced
  classes: Uint8Array
}

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits))

/** For each derived class, the percentage of its frames given each class. */
export function confusionOf(results: Classified[]): Record<string, Record<string, number>> {
  const counts = FRAME_CLASSES.map(() => FRAME_CLASSES.map(() => 0))
  for (const { traced, classes } of results) {
    traced.labels.forEach((label, frame) => {
      if (label.length === 1) counts[FRAME_CLASSES.indexOf(label[0])][classes[frame]]++
    })
  }
  return Object.fromEntries(
    counts.map((row, wanted) => {
      const frames = row.reduce((sum, count) => sum + count)
      const shares = FRAME_CLASSES.map((name, given): [string, number] => [
        name,
        rounded((100 * row[given]) / frames, 1),
      ])
      return [FRAME_CLASSES[wanted], { ...Object.fromEntries(shares), frames }]
    }),
  )
}

/** `irregular` against the corpus's own marks of creak and modal voice, before any rule of ours. */
export function creakScores(
  results: Classified[],
  within: 'all' | 'sonorants',
): { creak: number; modal: number; balanced: number } {
  const tally = { c: { frames: 0, right: 0 }, m: { frames: 0, right: 0 } }
  for (const { traced, classes } of results) {
    const phones = textsByFrame(traced.phones, classes.length)
    textsByFrame(traced.creak ?? [], classes.length).forEach((mark, frame) => {
      if ((mark !== 'c' && mark !== 'm') || (within === 'sonorants' && !isSonorant(phones[frame]))) return
      tally[mark].frames++
      if ((classes[frame] === IRREGULAR) === (mark === 'c')) tally[mark].right++
    })
  }
  const [creak, modal] = [tally.c, tally.m].map(({ frames, right }) => right / frames)
  return { creak: rounded(creak, 3), modal: rounded(modal, 3), balanced: rounded((creak + modal) / 2, 3) }
}
