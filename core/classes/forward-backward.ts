import { valueAt, type PathWeights } from '../kernels/path-weights.ts'

/** What Baum-Welch needs to know of a set of contours, in expectation over their paths. */
export interface ExpectedCounts {
  /** The log probability of the contours, over all paths. */
  logLikelihood: number
  /** For each state, the number of contours that visit it. */
  visits: number[]
  /** For each state, its number of frames. */
  frames: number[]
  /** For each state, the sum of its frames' values. */
  sums: number[]
  /** For each state, the sum of their squares. */
  squares: number[]
}

export function noCounts(): ExpectedCounts {
  return { logLikelihood: 0, visits: [0, 0, 0], frames: [0, 0, 0], sums: [0, 0, 0], squares: [0, 0, 0] }
}

export function forwardBackward(contours: Float32Array[], weights: PathWeights): ExpectedCounts {
  const counts = noCounts()
  const longest = contours.reduce((most, cents) => Math.max(most, cents.length), 0)
  const entered = new Float64Array(longest),
    peak = new Float64Array(longest),
    mass = new Float64Array(longest)
  for (const cents of contours) {
    const last = cents.length - 1
    let inFirst = weights.useFirst,
      top = weights.skipFirst,
      total = 1,
      base = 0
    for (let t = 0; t <= last; t++) {
      if (t === 0) entered[0] = 1
      else {
        const lead = inFirst - top
        const small = Math.abs(lead) < 30 ? Math.exp(-Math.abs(lead)) : 0
        if (lead > 0) {
          total = total * small + 1
          top = inFirst
          entered[t] = 1 / total
        } else {
          total += small
          entered[t] = small / total
        }
      }
      peak[t] = top
      mass[t] = total
      inFirst += valueAt(weights.firstGain, cents[t])
      base += valueAt(weights.middle, cents[t])
    }
    let inLast = weights.useLast,
      best = (peak[last] += weights.skipLast)
    for (let t = last - 1; t >= 0; t--) {
      inLast += valueAt(weights.lastGain, cents[t + 1])
      best = Math.max(best, (peak[t] += inLast))
    }
    total = 0
    for (let t = 0; t <= last; t++) total += mass[t] *= peak[t] - best > -30 ? Math.exp(peak[t] - best) : 0
    counts.logLikelihood += base + best + Math.log(total)
    const share = [0, 0, 1]
    counts.visits[1] += 1
    counts.visits[2] += 1 - mass[last] / total
    for (let t = last; t >= 0; t--) {
      share[1] += mass[t] / total
      share[2] -= mass[t] / total
      for (let state = 0; state < 3; state++) {
        counts.frames[state] += share[state]
        counts.sums[state] += share[state] * cents[t]
        counts.squares[state] += share[state] * cents[t] ** 2
      }
      if (t === 0) counts.visits[0] += share[0]
      share[0] += share[1] * entered[t]
      share[1] *= 1 - entered[t]
    }
  }
  return counts
}
