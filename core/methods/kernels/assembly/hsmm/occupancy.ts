// The forward–backward recursion of a left-to-right HSMM over one unit, whose ends are known (Zen et al. 2007). With α_j(e)
// the log probability that state j ends just before frame e, and B_j(t) the sum of its log emissions so far:
//
//     α_j(e) = B_j(e) + log Σ_s exp(entering_j(s) + log p_j(e − s)),   entering_j(s) = α_j-1(s) − B_j(s)
//
// Both terms are exponentiated once, so that each sum is a dot product. Where that underflows, it is taken in logs.
import { exponential, exponentialAbove } from '../contours/exponential'
import { multiplyAdd } from '../contours/records'
import { addTo, fill, laneMax, laneSum, logarithm } from './doubles'

export const STATES = 5
/** Emissions and occupancies are [frames × 6] doubles. The sixth lane is for a distribution that all states share. */
export const FRAME_BYTES: usize = 48

const IMPOSSIBLE: f64 = -1e300
/** Products of two such factors are never denormal, which would be slow. */
const LEAST_LOG_FACTOR: f64 = -345
/** Beside a greater sum, the terms that were cut off count for nothing. */
const LEAST_SUM: f64 = 1e-135
const NEGLIGIBLE_END: f64 = 1e-15
const SAME_LIKELIHOOD: f64 = 1e-9

// Each state has these arrays over time. Those of durations run backwards, so that they go with rising starts.
const ENTERING = 0
const ENTERING_FACTORS = 1
const LOG_DURATIONS = 2
const DURATION_FACTORS = 3
const SUMS = 4
/** The log of what each sum was divided by. */
const SCALES = 5
const ARRAYS = 6

let work: usize = 0
let arrayBytes: usize = 0
let frames: i32 = 0

function arrayOf(state: i32, which: i32): usize {
  return work + <usize>(state * ARRAYS + which) * arrayBytes
}

// Every state before and after needs a frame; the first starts at 0 and the last ends with the unit.
function firstEnd(state: i32): i32 {
  return state === STATES - 1 ? frames : state + 1
}

function lastEnd(state: i32): i32 {
  return frames - (STATES - 1 - state)
}

/** The byte offset past the last start. A pair may reach one further, where no term is possible. */
function pastStarts(state: i32, end: i32): usize {
  return state === 0 ? 8 : <usize>end * 8
}

function greatestTerm(state: i32, end: i32): f64 {
  const entering = arrayOf(state, ENTERING)
  const durations = arrayOf(state, LOG_DURATIONS) + <usize>(frames - end) * 8
  let top = f64x2.splat(IMPOSSIBLE)
  for (let at = <usize>state * 8, past = pastStarts(state, end); at < past; at += 16)
    top = f64x2.pmax(top, f64x2.add(v128.load(entering + at), v128.load(durations + at)))
  return laneMax(top)
}

function termsBelow(top: v128, entering: usize, durations: usize): v128 {
  return inline.always(exponential(f64x2.sub(f64x2.add(v128.load(entering), v128.load(durations)), top)))
}

/** Fills the state's sums and their scales. Those that were taken in logs are stored as negative. */
function sumOverStarts(state: i32, reference: f64): void {
  const entering = arrayOf(state, ENTERING)
  const factors = arrayOf(state, ENTERING_FACTORS)
  const logDurations = arrayOf(state, LOG_DURATIONS)
  const durationFactors = arrayOf(state, DURATION_FACTORS)
  const least = f64x2.splat(LEAST_LOG_FACTOR)
  const shift = f64x2.splat(reference)
  for (let at: usize = 0; at < arrayBytes; at += 16)
    v128.store(durationFactors + at, inline.always(exponentialAbove(v128.load(logDurations + at), least)))
  for (let at = <usize>state * 8, past = pastStarts(state, lastEnd(state)) + 8; at < past; at += 16)
    v128.store(factors + at, inline.always(exponentialAbove(f64x2.sub(v128.load(entering + at), shift), least)))

  for (let end = firstEnd(state); end <= lastEnd(state); end++) {
    const back = <usize>(frames - end) * 8
    const past = pastStarts(state, end)
    let total = f64x2.splat(0)
    for (let at = <usize>state * 8; at < past; at += 16)
      total = multiplyAdd(v128.load(factors + at), v128.load(durationFactors + back + at), total)
    let sum = laneSum(total)
    let scale = reference
    if (sum < LEAST_SUM) {
      scale = greatestTerm(state, end)
      total = f64x2.splat(0)
      for (let at = <usize>state * 8; at < past; at += 16)
        total = f64x2.add(total, inline.always(termsBelow(f64x2.splat(scale), entering + at, logDurations + back + at)))
      sum = -laneSum(total)
    }
    store<f64>(arrayOf(state, SUMS) + <usize>end * 8, sum)
    store<f64>(arrayOf(state, SCALES) + <usize>end * 8, scale)
  }
}

/** `duration` holds for each state its mean, −½ precision and log peak. Returns the log likelihood. */
function forward(emissions: usize, duration: usize, bestOnly: bool): f64 {
  const alpha = arrayOf(STATES, 0)
  let logPeaks: f64 = 0
  store<f64>(alpha, 0)
  for (let state = 0; state < STATES; state++, duration += 32) {
    const entering = arrayOf(state, ENTERING)
    const logDurations = arrayOf(state, LOG_DURATIONS)
    const lastStart = state === 0 ? 0 : lastEnd(state) - 1
    const mean = load<f64>(duration)
    const curvature = load<f64>(duration, 8)
    logPeaks += load<f64>(duration, 16)
    let emitted: f64 = 0
    let reference = IMPOSSIBLE
    for (let time = 0; time < frames; time++) {
      const at = <usize>time * 8
      const value = time >= state && time <= lastStart ? load<f64>(alpha + at) - emitted : IMPOSSIBLE
      store<f64>(entering + at, value)
      reference = value > reference ? value : reference
      store<f64>(alpha + at, emitted)
      emitted += load<f64>(emissions + <usize>time * FRAME_BYTES + <usize>state * 8)
      const deviation = <f64>(frames - time) - mean
      store<f64>(logDurations + at, deviation * deviation * curvature)
    }
    const atEnd = <usize>frames * 8
    store<f64>(alpha + atEnd, emitted)
    v128.store(entering + atEnd, f64x2.splat(IMPOSSIBLE))
    v128.store(logDurations + atEnd, f64x2.splat(IMPOSSIBLE))

    if (bestOnly) {
      for (let end = firstEnd(state); end <= lastEnd(state); end++)
        store<f64>(alpha + <usize>end * 8, load<f64>(alpha + <usize>end * 8) + greatestTerm(state, end))
      continue
    }
    sumOverStarts(state, reference)
    for (let at = <usize>firstEnd(state) * 8; at <= <usize>lastEnd(state) * 8; at += 16) {
      const logSums = inline.always(logarithm(f64x2.abs(v128.load(arrayOf(state, SUMS) + at))))
      addTo(alpha + at, f64x2.add(logSums, v128.load(arrayOf(state, SCALES) + at)))
    }
  }
  return load<f64>(alpha + <usize>frames * 8) + logPeaks
}

/** `moments` gets each state's expected duration, and then the expected squares. */
function backward(occupancy: usize, moments: usize): void {
  let ends = arrayOf(STATES, 0)
  let starts = arrayOf(STATES, 1)
  fill(ends, arrayBytes, 0)
  store<f64>(ends + <usize>frames * 8, 1)
  const two = f64x2.splat(2)
  for (let state = STATES - 1; state >= 0; state--) {
    fill(starts, arrayBytes, 0)
    let lengths = f64x2.splat(0)
    let squares = lengths
    for (let end = firstEnd(state); end <= lastEnd(state); end++) {
      const ending = load<f64>(ends + <usize>end * 8)
      if (ending < NEGLIGIBLE_END) continue
      const sum = load<f64>(arrayOf(state, SUMS) + <usize>end * 8)
      const isInLogs = sum < 0
      const scale = v128.load64_splat(arrayOf(state, SCALES) + <usize>end * 8)
      const weight = f64x2.splat(ending / abs(sum))
      const entering = arrayOf(state, isInLogs ? ENTERING : ENTERING_FACTORS)
      const durations = arrayOf(state, isInLogs ? LOG_DURATIONS : DURATION_FACTORS) + <usize>(frames - end) * 8
      let length = f64x2(<f64>(end - state), <f64>(end - state - 1))
      for (let at = <usize>state * 8, past = pastStarts(state, end); at < past; at += 16) {
        const terms = isInLogs
          ? inline.always(termsBelow(scale, entering + at, durations + at))
          : f64x2.mul(v128.load(entering + at), v128.load(durations + at))
        const probability = f64x2.mul(terms, weight)
        addTo(starts + at, probability)
        const weighed = f64x2.mul(probability, length)
        lengths = f64x2.add(lengths, weighed)
        squares = multiplyAdd(weighed, length, squares)
        length = f64x2.sub(length, two)
      }
    }
    store<f64>(moments + <usize>state * 8, laneSum(lengths))
    store<f64>(moments + <usize>(STATES + state) * 8, laneSum(squares))
    let inside: f64 = 0
    for (let frame: usize = 0; frame < <usize>frames; frame++) {
      inside += load<f64>(starts + frame * 8) - load<f64>(ends + frame * 8)
      store<f64>(occupancy + frame * FRAME_BYTES + <usize>state * 8, inside > 0 ? inside : 0)
    }
    const spare = ends
    ends = starts
    starts = spare
  }
}

/** In silence all states are alike and paths tie. The earliest start is then taken, whatever the rounding. */
function likeliestStart(state: i32, end: i32): i32 {
  const top = greatestTerm(state, end) - SAME_LIKELIHOOD
  const durations = arrayOf(state, LOG_DURATIONS) + <usize>(frames - end) * 8
  let start = state
  while (
    start < end - 1 &&
    load<f64>(arrayOf(state, ENTERING) + <usize>start * 8) + load<f64>(durations + <usize>start * 8) < top
  )
    start++
  return start
}

export const ALL_PATHS = 0
export const BEST_PATH = 1
export const EVEN_PARTS = 2

/** `scratch` has room for 32 arrays of `count` + 4 doubles. Returns the log likelihood, which is 0 for even parts. */
export function findOccupancy(
  emissions: usize,
  count: i32,
  duration: usize,
  paths: i32,
  scratch: usize,
  occupancy: usize,
  moments: usize,
): f64 {
  work = scratch
  frames = count
  arrayBytes = <usize>((count + 3) >> 1) * 16
  fill(occupancy, <usize>count * FRAME_BYTES, 0)
  const logLikelihood = paths === EVEN_PARTS ? 0 : forward(emissions, duration, paths === BEST_PATH)
  if (paths === ALL_PATHS) {
    backward(occupancy, moments)
    return logLikelihood
  }
  for (let state = STATES - 1, end = count; state >= 0; state--) {
    const start = paths === BEST_PATH ? likeliestStart(state, end) : (2 * state * count + STATES) / (2 * STATES)
    store<f64>(moments + <usize>state * 8, end - start)
    store<f64>(moments + <usize>(STATES + state) * 8, (end - start) * (end - start))
    for (; end > start; end--) store<f64>(occupancy + <usize>(end - 1) * FRAME_BYTES + <usize>state * 8, 1)
  }
  return logLikelihood
}
