import { valueAt, type PathWeights } from '../kernels/path-weights.ts'

export interface Path {
  /** The first frame of the middle state; zero if the first state is skipped. */
  middleStart: number
  /** The first frame of the last state; the number of frames if it is skipped. */
  lastStart: number
}

export interface BestPath extends Path {
  /** The log probability of the contour and this path together. */
  logLikelihood: number
}

/** The likeliest path of a contour of at least one frame. Scores are kept relative to the middle state's. */
export function viterbi(cents: Float32Array, weights: PathWeights): BestPath {
  let base = valueAt(weights.middle, cents[0])
  let inFirst = weights.useFirst + valueAt(weights.firstGain, cents[0])
  let inMiddle = weights.skipFirst
  let inLast = -Infinity
  let middleStart = 0
  let middleStartBeforeLast = 0
  let lastStart = cents.length
  for (let frame = 1; frame < cents.length; frame++) {
    if (inMiddle > inLast) {
      inLast = inMiddle
      middleStartBeforeLast = middleStart
      lastStart = frame
    }
    if (inFirst > inMiddle) {
      inMiddle = inFirst
      middleStart = frame
    }
    base += valueAt(weights.middle, cents[frame])
    inFirst += valueAt(weights.firstGain, cents[frame])
    inLast += valueAt(weights.lastGain, cents[frame])
  }
  return inLast + weights.useLast > inMiddle + weights.skipLast
    ? { middleStart: middleStartBeforeLast, lastStart, logLikelihood: base + inLast + weights.useLast }
    : { middleStart, lastStart: cents.length, logLikelihood: base + inMiddle + weights.skipLast }
}
