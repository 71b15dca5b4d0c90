import { REFERENCE_HZ } from './prepare-contour.ts'
import type { BestPath } from './viterbi.ts'

export function toHz(cents: number): number {
  return REFERENCE_HZ * 2 ** (cents / 1200)
}

/** The RMS distance between a contour and the three levels that a path steps through, in the unit of both. */
export function rmsError(values: ArrayLike<number>, levels: number[], { middleStart, lastStart }: BestPath): number {
  const squares =
    squaredError(values, 0, middleStart, levels[0]) +
    squaredError(values, middleStart, lastStart, levels[1]) +
    squaredError(values, lastStart, values.length, levels[2])
  return Math.sqrt(squares / values.length)
}

function squaredError(values: ArrayLike<number>, from: number, to: number, level: number): number {
  let squares = 0
  for (let frame = from; frame < to; frame++) {
    const gap = values[frame] - level
    squares += gap * gap
  }
  return squares
}
