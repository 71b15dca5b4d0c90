import { IRREGULAR, MIXED, SILENCE, UNVOICED, VOICED, type FrameClass } from './track.ts'

/** The network's outputs, as logits: voiced? irregular? If voiced, mixed? If not, silence? */
export const DECISIONS = { voicing: 0, irregular: 1, mixed: 2, silence: 3, length: 4 } as const

/** The index into FRAME_CLASSES that a frame's row of logits decides on. */
export function decidedClass(logits: Float32Array, row: number): number {
  const at = row * DECISIONS.length
  if (logits[at + DECISIONS.irregular] > 0) return IRREGULAR
  if (logits[at + DECISIONS.voicing] > 0) return logits[at + DECISIONS.mixed] > 0 ? MIXED : VOICED
  return logits[at + DECISIONS.silence] > 0 ? SILENCE : UNVOICED
}

/** The answer to each decision for a frame that is one of `possible`: 1, 0, or undefined where it is left open. */
export function answersFor(possible: readonly FrameClass[]): (number | undefined)[] {
  const between = (yes: FrameClass[], no: FrameClass[]): number | undefined => {
    const [mayBe, mayNotBe] = [yes, no].map((names) => names.some((name) => possible.includes(name)))
    return mayBe === mayNotBe ? undefined : Number(mayBe)
  }
  return [
    between(['voiced', 'mixed'], ['unvoiced', 'silence']),
    between(['irregular'], ['voiced', 'mixed', 'unvoiced', 'silence']),
    between(['mixed'], ['voiced']),
    between(['silence'], ['unvoiced']),
  ]
}
