import { REFERENCE_HZ } from './prepare-contour.ts'
import type { BestPath } from './viterbi.ts'

export function toHz(cents: number): number {
  return REFERENCE_HZ * 2 ** (cents / 1200)
}

/** The RMS distance between a contour and the three levels that a path steps through, in the unit of both. */
export function rmsError(values: ArrayLike<number>, levels: number[], { middleStart, lastStart }: BestPath): number {
  let squares = 0
  for (let frame = 0; frame < middleStart; frame++) squares += (values[frame] - levels[0]) ** 2
  for (let frame = middleStart; frame < lastStart; frame++) squares += (values[frame] - levels[1]) ** 2
  for (let frame = lastStart; frame < values.length; frame++) squares += (values[frame] - levels[2]) ** 2
  return Math.sqrt(squares / values.length)
}
