import type { ExpectedCounts } from '../kernels/path-weights.ts'
import { sum } from '../numerics/statistics.ts'

/** No allowed transition dies, so that every class can score every contour. */
const LEAST_TRANSITION_WEIGHT = 1e-4

/** The likeliest transition probabilities for these counts. Without `skips`, every path visits every state. */
export function estimateTransitions(
  { visits, frames }: Pick<ExpectedCounts, 'visits' | 'frames'>,
  skips = true,
): number[][] {
  const skipping = (state: number): number[] => (skips ? [visits[1] - visits[state]] : [])
  // Every contour visits the middle state, and leaves each state that it visits exactly once.
  const [useFirst, skipFirst = 0] = probabilities([visits[0], ...skipping(0)])
  const [stayFirst, leaveFirst] = probabilities([frames[0] - visits[0], visits[0]])
  const [stayMiddle, useLast, skipLast = 0] = probabilities([frames[1] - visits[1], visits[2], ...skipping(2)])
  const [stayLast, leaveLast] = probabilities([frames[2] - visits[2], visits[2]])
  return [
    [0, useFirst, skipFirst, 0, 0],
    [0, stayFirst, leaveFirst, 0, 0],
    [0, 0, stayMiddle, useLast, skipLast],
    [0, 0, 0, stayLast, leaveLast],
    [0, 0, 0, 0, 0],
  ]
}

function probabilities(counts: number[]): number[] {
  const least = LEAST_TRANSITION_WEIGHT * Math.max(1, sum(counts))
  const floored = counts.map((count) => Math.max(count, least))
  return floored.map((count) => count / sum(floored))
}
