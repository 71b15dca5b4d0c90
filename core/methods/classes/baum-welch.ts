import type { ExpectedCounts, PathWeights, Quadratic } from '../kernels/path-weights.ts'
import { sum } from '../numerics/statistics.ts'
import type { ClassModel } from './inventory.ts'
import { pathWeights } from './path-weights.ts'
import { estimateTransitions } from './transitions.ts'

/** In square cents. Without a floor, a state that holds a level stretch would reach an infinite density. */
export const VARIANCE_FLOOR = 400

/** A state with fewer expected frames has no evidence for a Gaussian, and keeps the one it had. */
const LEAST_STATE_FRAMES = 1e-3

const MAX_ITERATIONS = 40

/** Training ends once an iteration adds less than this to the expected log likelihood of a frame. */
const CONVERGED_GAIN = 5e-5

/** The maximum-likelihood model near `start`, for the contours whose counts `expect` gives; `start` itself if that has converged. */
export function baumWelch(start: ClassModel, expect: (weights: PathWeights) => ExpectedCounts): ClassModel {
  let model = start
  let weights = pathWeights(start)
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const counts = expect(weights)
    const before = expectedScore(counts, weights)
    model = reestimate(counts, model)
    weights = pathWeights(model)
    if (expectedScore(counts, weights) - before < CONVERGED_GAIN * sum(counts.frames))
      return iteration === 0 ? start : model
  }
  return model
}

/** Baum's auxiliary function. The log likelihood gains at least what it gains, which is known without another pass. */
function expectedScore({ visits, frames, sums, squares }: ExpectedCounts, weights: PathWeights): number {
  const over = ({ square, linear, constant }: Quadratic, state: number): number =>
    square * squares[state] + linear * sums[state] + constant * frames[state]
  const taken = (count: number, weight: number): number => (weight === -Infinity ? 0 : count * weight)
  return (
    over(weights.middle, 0) +
    over(weights.middle, 1) +
    over(weights.middle, 2) +
    over(weights.firstGain, 0) +
    over(weights.lastGain, 2) +
    taken(visits[0], weights.useFirst) +
    taken(visits[1] - visits[0], weights.skipFirst) +
    taken(visits[2], weights.useLast) +
    taken(visits[1] - visits[2], weights.skipLast)
  )
}

/** A model to start from: each state takes a third of every contour, and each skip is as likely as not. */
export function flatStart(contours: Float32Array[]): ClassModel {
  const counts = noCounts()
  counts.visits = [contours.length / 2, contours.length, contours.length / 2]
  for (const cents of contours) {
    for (let state = 0, frame = 0; state < 3; state++) {
      const first = frame
      let total = 0
      let squares = 0
      for (; 3 * frame < (state + 1) * cents.length; frame++) {
        total += cents[frame]
        squares += cents[frame] * cents[frame]
      }
      counts.frames[state] += frame - first
      counts.sums[state] += total
      counts.squares[state] += squares
    }
  }
  return reestimate(counts, { meansCents: [0, 0, 0], variances: [VARIANCE_FLOOR, VARIANCE_FLOOR, VARIANCE_FLOOR] })
}

function reestimate(
  { visits, frames, sums, squares }: ExpectedCounts,
  fallback: Pick<ClassModel, 'meansCents' | 'variances'>,
): ClassModel {
  const seen = frames.map((count) => count >= LEAST_STATE_FRAMES)
  const meansCents = frames.map((count, state) => (seen[state] ? sums[state] / count : fallback.meansCents[state]))
  const variances = frames.map((count, state) =>
    seen[state] ? Math.max(VARIANCE_FLOOR, squares[state] / count - meansCents[state] ** 2) : fallback.variances[state],
  )
  return { meansCents, variances, transitions: estimateTransitions({ visits, frames }) }
}

export function noCounts(): ExpectedCounts {
  return { logLikelihood: 0, visits: [0, 0, 0], frames: [0, 0, 0], sums: [0, 0, 0], squares: [0, 0, 0] }
}
