/**
 * The forward–backward recursion of a left-to-right HSMM over one unit, whose ends are known (Zen et al. 2007).
 *
 * With α_j(t) the log probability that state j ends just before frame t, and B_j(t) the sum of its log emissions so far:
 *
 *     α_j(t) = B_j(t) + log Σ_s exp(α_j-1(s) − B_j(s) + log p_j(t − s))
 *
 * The terms' shares of each sum are the probabilities of state j's start given its end. They are kept, so the backward
 * pass only multiplies. Time and memory grow with the square of the unit's length.
 */
import { STATES, type Gaussian } from '../../model-set.ts'
import type { Paths } from '../expectation.ts'

/** A term this far below the greatest, in natural log, adds nothing that a double can hold. */
const NEGLIGIBLE = -36

interface Occupancy {
  /** Of the paths taken; 0 for `even`. */
  logLikelihood: number
  /** [state × frames]: the probability that the state holds the frame. It is valid until the next call. */
  frames: Float64Array
  /** For each state, the expected duration in frames and the expected square of it. */
  durations: Float64Array
  squaredDurations: Float64Array
}

/** `logEmissions` is [state × frames], and `frames` is at least STATES. */
type OccupancyFinder = (logEmissions: Float64Array, frames: number, duration: Gaussian, paths: Paths) => Occupancy

export function occupancyFinder(mostFrames: number): OccupancyFinder {
  const times = mostFrames + 1
  const startShares = new Float64Array(STATES * times * times)
  const occupancy = new Float64Array(STATES * mostFrames)
  const [alpha, entering, logDuration] = [0, 1, 2].map(() => new Float64Array(times))
  const [durations, squaredDurations] = [0, 1].map(() => new Float64Array(STATES))

  // Every state before and after needs a frame; the first starts at 0 and the last ends with the unit.
  const firstEnd = (state: number, frames: number): number => (state === STATES - 1 ? frames : state + 1)
  const lastEnd = (state: number, frames: number): number => frames - (STATES - 1 - state)
  const lastStart = (state: number, end: number): number => (state === 0 ? 0 : end - 1)

  /** The log of the sum over a state's starts, whose shares of it are written from `row` on. */
  function sumOverStarts(first: number, last: number, end: number, row: number, bestOnly: boolean): number {
    let best = first
    let top = -Infinity
    for (let start = first; start <= last; start++) {
      const term = (startShares[row + start] = entering[start] + logDuration[end - start])
      if (term > top) {
        top = term
        best = start
      }
    }
    if (bestOnly) {
      startShares.fill(0, row + first, row + last + 1)[row + best] = 1
      return top
    }
    let total = 0
    for (let cell = row + first; cell <= row + last; cell++) {
      const term = startShares[cell] - top
      total += startShares[cell] = term > NEGLIGIBLE ? Math.exp(term) : 0
    }
    const scale = 1 / total
    for (let cell = row + first; cell <= row + last; cell++) startShares[cell] *= scale
    return top + Math.log(total)
  }

  function forward(logEmissions: Float64Array, frames: number, duration: Gaussian, bestOnly: boolean): number {
    alpha[0] = 0
    for (let state = 0; state < STATES; state++) {
      const [mean, variance] = [duration.means[state], duration.variances[state]]
      const logPeak = -0.5 * Math.log(2 * Math.PI * variance)
      let emitted = 0
      for (let time = 0; time < frames; time++) {
        entering[time] = alpha[time] - emitted
        alpha[time] = emitted
        emitted += logEmissions[state * frames + time]
        logDuration[time + 1] = logPeak - (time + 1 - mean) ** 2 / (2 * variance)
      }
      alpha[frames] = emitted
      for (let end = firstEnd(state, frames); end <= lastEnd(state, frames); end++) {
        const row = (state * (frames + 1) + end) * (frames + 1)
        alpha[end] += sumOverStarts(state, lastStart(state, end), end, row, bestOnly)
      }
    }
    return alpha[frames]
  }

  function backward(frames: number): void {
    let [ends, starts] = [alpha.fill(0, 0, frames + 1), entering]
    ends[frames] = 1
    for (let state = STATES - 1; state >= 0; state--) {
      starts.fill(0, 0, frames + 1)
      let [duration, squared] = [0, 0]
      for (let end = firstEnd(state, frames); end <= lastEnd(state, frames); end++) {
        const ending = ends[end]
        if (ending === 0) continue
        const row = (state * (frames + 1) + end) * (frames + 1)
        for (let start = state, last = lastStart(state, end); start <= last; start++) {
          const probability = ending * startShares[row + start]
          starts[start] += probability
          duration += probability * (end - start)
          squared += probability * (end - start) * (end - start)
        }
      }
      durations[state] = duration
      squaredDurations[state] = squared
      for (let frame = 0, inside = 0; frame < frames; frame++) {
        inside += starts[frame] - ends[frame]
        occupancy[state * frames + frame] = Math.max(0, inside)
      }
      ;[ends, starts] = [starts, ends]
    }
  }

  function partEvenly(frames: number): void {
    occupancy.fill(0, 0, STATES * frames)
    for (let state = 0; state < STATES; state++) {
      const [start, end] = [state, state + 1].map((part) => Math.round((part * frames) / STATES))
      occupancy.fill(1, state * frames + start, state * frames + end)
      durations[state] = end - start
      squaredDurations[state] = (end - start) ** 2
    }
  }

  return (logEmissions, frames, duration, paths) => {
    const logLikelihood = paths === 'even' ? 0 : forward(logEmissions, frames, duration, paths === 'best')
    if (paths === 'even') partEvenly(frames)
    else backward(frames)
    return { logLikelihood, frames: occupancy, durations, squaredDurations }
  }
}
