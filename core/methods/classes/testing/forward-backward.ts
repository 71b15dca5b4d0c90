import { valueAt, type ExpectedCounts, type PathWeights } from '../../kernels/path-weights.ts'
import { noCounts } from '../baum-welch.ts'

/** Counts one frame towards a state, with the probability that it is there. */
function countFrame(counts: ExpectedCounts, state: number, cents: number, probability: number): void {
  counts.frames[state] += probability
  counts.sums[state] += probability * cents
  counts.squares[state] += probability * cents ** 2
}

/** The forward-backward algorithm in logarithms: the plain twin of `ContourKernel.expect`. */
export function forwardBackward(contours: Float32Array[], weights: PathWeights): ExpectedCounts {
  const counts = noCounts()
  for (const cents of contours) {
    const gains = Array.from(cents, (x) => [valueAt(weights.firstGain, x), 0, valueAt(weights.lastGain, x)])
    const last = cents.length - 1

    const alpha = [[weights.useFirst + gains[0][0], weights.skipFirst, -Infinity]]
    for (let frame = 1; frame <= last; frame++) {
      const [first, middle, final] = alpha[frame - 1]
      alpha[frame] = [first + gains[frame][0], logAdd(first, middle), logAdd(middle, final) + gains[frame][2]]
    }
    const total = logAdd(alpha[last][1] + weights.skipLast, alpha[last][2] + weights.useLast)

    let beta = [-Infinity, weights.skipLast, weights.useLast]
    for (let frame = last; frame >= 0; frame--) {
      const gamma = beta.map((future, state) => Math.exp(alpha[frame][state] + future - total))
      gamma.forEach((probability, state) => countFrame(counts, state, cents[frame], probability))
      if (frame === 0) counts.visits[0] += gamma[0]
      if (frame === last) counts.visits[2] += gamma[2]
      counts.logLikelihood += valueAt(weights.middle, cents[frame])
      const [first, middle, final] = beta.map((future, state) => future + gains[frame][state])
      beta = [logAdd(first, middle), logAdd(middle, final), final]
    }
    counts.visits[1] += 1
    counts.logLikelihood += total
  }
  return counts
}

/** log(exp(one) + exp(other)). */
function logAdd(one: number, other: number): number {
  const greater = Math.max(one, other)
  return greater === -Infinity ? greater : greater + Math.log1p(Math.exp(-Math.abs(one - other)))
}
