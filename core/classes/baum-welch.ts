import type { ExpectedCounts, PathWeights } from '../kernels/path-weights.ts'
import { sum } from '../numerics/statistics.ts'
import { countFrame, noCounts } from './forward-backward.ts'
import type { ClassModel } from './inventory.ts'
import { pathWeights } from './path-weights.ts'
import { estimateTransitions } from './transitions.ts'

/** In square cents. Without a floor, a state that holds a level stretch would reach an infinite density. */
export const VARIANCE_FLOOR = 400

/** A state with fewer expected frames has no evidence for a Gaussian, and keeps the one it had. */
const LEAST_STATE_FRAMES = 1e-3

const MAX_ITERATIONS = 40

/** Training ends once an iteration adds less than this to the log likelihood of a frame. */
const CONVERGED_GAIN = 1e-4

/** The maximum-likelihood model near `start`, for the contours whose counts `expect` gives. */
export function baumWelch(start: ClassModel, expect: (weights: PathWeights) => ExpectedCounts): ClassModel {
  let model = start
  let previous = -Infinity
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const counts = expect(pathWeights(model))
    model = reestimate(counts, model)
    if (counts.logLikelihood - previous < CONVERGED_GAIN * sum(counts.frames)) break
    previous = counts.logLikelihood
  }
  return model
}

/** A model to start from: each state takes a third of every contour, and each skip is as likely as not. */
export function flatStart(contours: Float32Array[]): ClassModel {
  const counts = noCounts()
  counts.visits = [contours.length / 2, contours.length, contours.length / 2]
  for (const cents of contours) {
    cents.forEach((value, frame) => countFrame(counts, Math.floor((3 * frame) / cents.length), value, 1))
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
