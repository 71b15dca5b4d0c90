import type { Correction } from './corrections.ts'

/** What one edit found on the frames that it touched, and what it left there. */
export interface CorrectionEdit {
  before: readonly Correction[]
  after: readonly Correction[]
}

/** The first and last frame that a pin may change. */
export type PinReach = [first: number, last: number]

const hertzByFrame = (corrections: readonly Correction[]): Map<number, number> =>
  new Map(corrections.map(({ frame, f0Hz }) => [frame, f0Hz]))

/**
 * The frames that still have the F0 which they were given together with `pinned`. The earliest such edit counts, since
 * an undo or a restore gives many edits' values again at once. Where no edit is known, the frame stands alone.
 */
function framesOfSameEdit(
  pinned: Correction,
  corrections: readonly Correction[],
  edits: Iterable<CorrectionEdit>,
): Set<number> {
  const isPinned = ({ frame, f0Hz }: Correction): boolean => frame === pinned.frame && f0Hz === pinned.f0Hz
  for (const { before, after } of edits) {
    if (!after.some(isPinned) || before.some(isPinned)) continue
    const [found, left] = [hertzByFrame(before), hertzByFrame(after)]
    const own = corrections.filter(({ frame, f0Hz }) => left.get(frame) === f0Hz && found.get(frame) !== f0Hz)
    return new Set(own.map(({ frame }) => frame))
  }
  return new Set([pinned.frame])
}

/**
 * A pin stops short of the nearest corrected frame on each side. One that is placed on a correction says that this one
 * was wrong, and so may replace what that single edit did, but no other, however closely the two join.
 * @param corrections in order of frame
 * @param edits the recording's, oldest first; read only for a pin on a correction
 */
export function pinReach(frame: number, corrections: readonly Correction[], edits: Iterable<CorrectionEdit>): PinReach {
  const pinned = corrections.find((correction) => correction.frame === frame)
  const replaceable = pinned ? framesOfSameEdit(pinned, corrections, edits) : new Set<number>()
  const kept = corrections.map((correction) => correction.frame).filter((other) => !replaceable.has(other))
  return [(kept.findLast((other) => other < frame) ?? -1) + 1, (kept.find((other) => other > frame) ?? Infinity) - 1]
}
