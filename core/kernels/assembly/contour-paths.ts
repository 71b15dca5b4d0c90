// Viterbi labelling and forward-backward for three-state HMMs, in the boundary form that ../path-weights.ts sets out.
// Their plain twins are viterbi.ts and forward-backward.ts in core/classes. Lanes hold doubles, so that the labels are
// those that any other implementation finds. ../contour-kernel.ts lays out the memory.

const CONTOUR_BYTES: i32 = 56

@unmanaged
class Contour {
  /** The address of `length` doubles. */
  frames: usize
  length: i32
  label: i32
  /** The log probability of the best path under the model `label`. */
  score: f64
  sum: f64
  squares: f64
  /** The RMS distance from the state means along the best path, and that path's boundaries. */
  rms: f64
  middleStart: i32
  lastStart: i32
}

// A model is a record of doubles. The first three fields are quadratics, of three doubles each.
const MIDDLE: usize = 0
const FIRST_GAIN: usize = 24
const LAST_GAIN: usize = 48
const USE_FIRST: usize = 72
const SKIP_FIRST: usize = 80
const USE_LAST: usize = 88
const SKIP_LAST: usize = 96
const LOWEST_MEAN: usize = 104
const HIGHEST_MEAN: usize = 112
const PEAK: usize = 120
const CURVATURE: usize = 128
const BEST_BOUNDARIES: usize = 136
const CHANGED: usize = 144
/** A quadratic and a constant, as in ../score-ceilings.ts. */
const DRIFT: usize = 152
const BOUNDARY_DRIFT: usize = 176
/** The address of a float for each contour: its last score here, less the drift until then. Zero if none are kept. */
const PAST_SCORES: usize = 184
const MEANS: usize = 192
const MODEL_BYTES: i32 = 216

/** In nats; far more than rounding can put between a score and its ceiling. */
const CEILING_MARGIN: f64 = 1e-3

/** More than the relative error of rounding a double to a float. */
const FLOAT_ROUNDING: f64 = 2e-7

/** The contours come first in the caller's memory, after the tables of the standard library. */
export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15
}

function contourAt(index: i32): Contour {
  return changetype<Contour>(firstFreeByte() + index * CONTOUR_BYTES)
}

/** Fills in the sums of the first `count` contours. */
export function describe(count: i32): void {
  for (let index = 0; index < count; index++) {
    const contour = contourAt(index)
    for (let frame = 0; frame < contour.length; frame++) {
      const x = load<f64>(contour.frames + frame * 8)
      contour.sum += x
      contour.squares += x * x
    }
  }
}

/** One field of two records. */
function pair(one: usize, other: usize, field: usize): v128 {
  return v128.load_lane<f64>(other + field, v128.load_zero<u64>(one + field), 1)
}

function multiplyAdd(factor: v128, x: v128, term: v128): v128 {
  return f64x2.add(f64x2.mul(factor, x), term)
}

/** The sum of a quadratic over all frames of a contour. */
function totalOf(quadratic: usize, contour: Contour): f64 {
  return (
    load<f64>(quadratic) * contour.squares +
    load<f64>(quadratic, 8) * contour.sum +
    load<f64>(quadratic, 16) * contour.length
  )
}

function driftOf(model: usize, contour: Contour): f64 {
  return totalOf(model + DRIFT, contour) + load<f64>(model, BOUNDARY_DRIFT)
}

function pastScores(model: usize): usize {
  return usize(i32(load<f64>(model, PAST_SCORES)))
}

/** Labels the contour with one of two models, if its best path beats the contour's score. A lane is a model. */
function tryPair(index: i32, models: usize, oneLabel: i32, otherLabel: i32): void {
  const contour = contourAt(index)
  const one = models + oneLabel * MODEL_BYTES
  const other = models + otherLabel * MODEL_BYTES
  const firstSquare = pair(one, other, FIRST_GAIN)
  const firstLinear = pair(one, other, FIRST_GAIN + 8)
  const firstConstant = pair(one, other, FIRST_GAIN + 16)
  const lastSquare = pair(one, other, LAST_GAIN)
  const lastLinear = pair(one, other, LAST_GAIN + 8)
  const lastConstant = pair(one, other, LAST_GAIN + 16)

  let x = v128.load64_splat(contour.frames)
  let inFirst = f64x2.add(
    pair(one, other, USE_FIRST),
    multiplyAdd(multiplyAdd(firstSquare, x, firstLinear), x, firstConstant),
  )
  let inMiddle = pair(one, other, SKIP_FIRST)
  let inLast = f64x2.splat(-Infinity)
  const end = contour.frames + contour.length * 8
  for (let at = contour.frames + 8; at < end; at += 8) {
    x = v128.load64_splat(at)
    inLast = f64x2.add(
      f64x2.pmax(inLast, inMiddle),
      multiplyAdd(multiplyAdd(lastSquare, x, lastLinear), x, lastConstant),
    )
    inMiddle = f64x2.pmax(inMiddle, inFirst)
    inFirst = f64x2.add(inFirst, multiplyAdd(multiplyAdd(firstSquare, x, firstLinear), x, firstConstant))
  }
  const best = f64x2.pmax(
    f64x2.add(inMiddle, pair(one, other, SKIP_LAST)),
    f64x2.add(inLast, pair(one, other, USE_LAST)),
  )
  offer(index, one, oneLabel, totalOf(one + MIDDLE, contour) + f64x2.extract_lane(best, 0))
  offer(index, other, otherLabel, totalOf(other + MIDDLE, contour) + f64x2.extract_lane(best, 1))
}

function scalarAt(quadratic: usize, x: f64): f64 {
  return (load<f64>(quadratic) * x + load<f64>(quadratic, 8)) * x + load<f64>(quadratic, 16)
}

function squaredError(contour: Contour, from: i32, to: i32, level: f64): f64 {
  let squares: f64 = 0
  for (let frame = from; frame < to; frame++) {
    const gap = load<f64>(contour.frames + frame * 8) - level
    squares += gap * gap
  }
  return squares
}

/** Records the contour's best path under a model, and returns its score: to the bit, that which `tryPair` finds. */
function trace(contour: Contour, model: usize): f64 {
  const frames = contour.frames
  const length = contour.length
  let inFirst = load<f64>(model, USE_FIRST) + scalarAt(model + FIRST_GAIN, load<f64>(frames))
  let inMiddle = load<f64>(model, SKIP_FIRST)
  let inLast: f64 = -Infinity
  let middleStart = 0
  let middleStartBeforeLast = 0
  let lastStart = length
  for (let frame = 1; frame < length; frame++) {
    if (inMiddle > inLast) {
      inLast = inMiddle
      middleStartBeforeLast = middleStart
      lastStart = frame
    }
    if (inFirst > inMiddle) {
      inMiddle = inFirst
      middleStart = frame
    }
    const x = load<f64>(frames + frame * 8)
    inFirst += scalarAt(model + FIRST_GAIN, x)
    inLast += scalarAt(model + LAST_GAIN, x)
  }
  inMiddle += load<f64>(model, SKIP_LAST)
  inLast += load<f64>(model, USE_LAST)
  if (inLast > inMiddle) middleStart = middleStartBeforeLast
  else lastStart = length
  const squares =
    squaredError(contour, 0, middleStart, load<f64>(model, MEANS)) +
    squaredError(contour, middleStart, lastStart, load<f64>(model, MEANS + 8)) +
    squaredError(contour, lastStart, length, load<f64>(model, MEANS + 16))
  contour.rms = Math.sqrt(squares / length)
  contour.middleStart = middleStart
  contour.lastStart = lastStart
  return totalOf(model + MIDDLE, contour) + max(inMiddle, inLast)
}

function offer(index: i32, model: usize, label: i32, score: f64): void {
  const contour = contourAt(index)
  const past = pastScores(model)
  const kept = score - driftOf(model, contour)
  if (past) store<f32>(past + index * 4, f32(kept + FLOAT_ROUNDING * abs(kept)))
  if (score > contour.score || (score === contour.score && label < contour.label)) {
    contour.score = score
    contour.label = label
  }
}

/**
 * Gives each contour the label of its likeliest model. A contour whose own model is unchanged has already beaten the
 * other unchanged ones. `lists` has room for three times as many integers as there are models, and six more.
 */
export function label(count: i32, models: usize, modelCount: i32, lists: usize): void {
  const changed = lists + (modelCount + 2) * 4
  const rivals = changed + (modelCount + 2) * 4
  let changedCount = 0
  for (let model = 0; model < modelCount; model++) {
    store<i32>(lists + model * 4, model)
    if (load<f64>(models + model * MODEL_BYTES, CHANGED) !== 0) store<i32>(changed + changedCount++ * 4, model)
  }
  // Lists are read in pairs, so an odd one needs a valid entry after its end.
  store<i32>(lists + modelCount * 4, 0)
  store<i32>(changed + changedCount * 4, 0)

  for (let index = 0; index < count; index++) {
    const contour = contourAt(index)
    const stale = contour.label >= modelCount || load<f64>(models + contour.label * MODEL_BYTES, CHANGED) !== 0
    const own = min(contour.label, modelCount - 1)
    if (stale) {
      contour.score = -Infinity
      offer(index, models + own * MODEL_BYTES, own, trace(contour, models + own * MODEL_BYTES))
    }

    // No frame scores above the peak less the curvature times its squared distance from the span of the means. That
    // ceiling is concave, so by Jensen's inequality its value at the contour's mean bounds the mean over frames.
    const mean = f64x2.splat(contour.sum / contour.length)
    const length = f64x2.splat(contour.length)
    const toBeat = f64x2.splat(contour.score - CEILING_MARGIN)
    const zero = f64x2.splat(0)
    let end = rivals
    const listed = stale ? lists : changed
    for (let at = listed, listEnd = listed + (stale ? modelCount : changedCount) * 4; at < listEnd; at += 8) {
      const one = models + load<i32>(at) * MODEL_BYTES
      const other = models + load<i32>(at, 4) * MODEL_BYTES
      const below = f64x2.sub(pair(one, other, LOWEST_MEAN), mean)
      const distance = f64x2.pmax(zero, f64x2.pmax(below, f64x2.sub(mean, pair(one, other, HIGHEST_MEAN))))
      const perFrame = multiplyAdd(pair(one, other, CURVATURE), f64x2.mul(distance, distance), pair(one, other, PEAK))
      const open = i64x2.bitmask(f64x2.ge(multiplyAdd(perFrame, length, pair(one, other, BEST_BOUNDARIES)), toBeat))
      store<i32>(end, load<i32>(at))
      end += (open & 1) * 4
      store<i32>(end, load<i32>(at, 4))
      end += ((open >> 1) & i32(at + 4 < listEnd)) * 4
    }

    // Nor can a model score more than it last did, plus its drift since.
    let left = rivals
    for (let at = rivals; at < end; at += 4) {
      const rival = load<i32>(at)
      const model = models + rival * MODEL_BYTES
      const past = pastScores(model)
      const ceiling = past ? f64(load<f32>(past + index * 4)) + driftOf(model, contour) : Infinity
      store<i32>(left, rival)
      left += (i32(!(ceiling < contour.score - CEILING_MARGIN)) & i32(rival !== own)) * 4
    }
    store<i32>(left, own)
    for (let at = rivals; at < left; at += 8) tryPair(index, models, load<i32>(at), load<i32>(at, 4))
    if (contour.label !== own) trace(contour, models + contour.label * MODEL_BYTES)
  }
}

// Constants are read from memory, because the engine would build each vector literal anew in every turn of a loop.
/** Adding 1.5 × 2⁵² rounds to a whole number, which is left in the lowest bits; 1023 is the exponent's bias. */
const ROUNDER = memory.data<f64>([6755399441055744 + 1023])
const LOG2_E = memory.data<f64>([1.4426950408889634])
const MINUS_LN_2 = memory.data<f64>([-0.6931471805599453])
/** Below this, exp(x) is lost when it is added to one. */
const NEGLIGIBLE_LOG = memory.data<f64>([-37])
const INVERSE_FACTORIALS = memory.data<f64>([
  1,
  1,
  1.0 / 2,
  1.0 / 6,
  1.0 / 24,
  1.0 / 120,
  1.0 / 720,
  1.0 / 5040,
  1.0 / 40320,
  1.0 / 362880,
])

/** The terms of the exponential series of orders `order` and `order + 1`, divided by x to the power `order`. */
function twoTerms(order: usize, x: v128): v128 {
  const at = INVERSE_FACTORIALS + order * 8
  return multiplyAdd(v128.load64_splat(at, 8), x, v128.load64_splat(at))
}

/** exp(x) for x ≤ 0, to a relative error of 1e-11; zero where it is negligible. */
function exponential(x: v128): v128 {
  const rounder = v128.load64_splat(ROUNDER)
  const rounded = multiplyAdd(x, v128.load64_splat(LOG2_E), rounder)
  const rest = multiplyAdd(f64x2.sub(rounded, rounder), v128.load64_splat(MINUS_LN_2), x)
  const second = f64x2.mul(rest, rest)
  const fourth = f64x2.mul(second, second)
  const low = multiplyAdd(twoTerms(2, rest), second, twoTerms(0, rest))
  const middle = multiplyAdd(twoTerms(6, rest), second, twoTerms(4, rest))
  const series = multiplyAdd(multiplyAdd(twoTerms(8, rest), fourth, middle), fourth, low)
  return v128.and(f64x2.mul(series, i64x2.shl(rounded, 52)), f64x2.gt(x, v128.load64_splat(NEGLIGIBLE_LOG)))
}

// What the forward pass leaves for each frame t, as vectors with a lane for each of two contours.
const VALUE: usize = 0
/** The probability that the middle state began at t, given that it began no later. */
const BEGINS: usize = 16
/** The paths whose middle state ends at t weigh exp(LOG_SCALE) × MASS, where 1 ≤ MASS ≤ t + 1. */
const LOG_SCALE: usize = 32
const MASS: usize = 48
const CELL_BYTES: i32 = 64

function lanes(one: f64, other: f64): v128 {
  return f64x2.replace_lane(f64x2.splat(one), 1, other)
}

/** Fills a cell for each frame of the longer contour, and returns the greatest log scale of each. */
function forward(one: Contour, other: Contour, model: usize, cells: usize): v128 {
  const unity = f64x2.splat(1)
  const last = lanes(one.length - 1, other.length - 1)
  let inFirst = v128.load64_splat(model + USE_FIRST)
  // Finite even if the first state cannot be skipped, so that no difference below is NaN.
  let entering = f64x2.splat(max(load<f64>(model, SKIP_FIRST), -1e300))
  let inLast = f64x2.add(
    v128.load64_splat(model + USE_LAST),
    lanes(totalOf(model + LAST_GAIN, one), totalOf(model + LAST_GAIN, other)),
  )
  let scale = f64x2.splat(-Infinity)
  let greatest = scale
  let mass = f64x2.splat(0)
  for (let frame = 0, frames = max(one.length, other.length); frame < frames; frame++) {
    const x = pair(one.frames + min(frame, one.length - 1) * 8, other.frames + min(frame, other.length - 1) * 8, 0)
    const leads = f64x2.gt(entering, scale)
    const ratio = inline.always(exponential(f64x2.neg(f64x2.abs(f64x2.sub(entering, scale)))))
    const added = v128.bitselect(unity, ratio, leads)
    mass = multiplyAdd(mass, v128.bitselect(ratio, unity, leads), added)
    scale = f64x2.pmax(scale, entering)
    entering = inFirst = f64x2.add(inFirst, valueAt(model + FIRST_GAIN, x))
    inLast = f64x2.sub(inLast, valueAt(model + LAST_GAIN, x))

    const time = f64x2.splat(frame)
    const closing = v128.bitselect(v128.load64_splat(model + SKIP_LAST), f64x2.splat(-Infinity), f64x2.eq(time, last))
    const logScale = f64x2.add(scale, v128.bitselect(inLast, closing, f64x2.lt(time, last)))
    greatest = f64x2.pmax(greatest, logScale)
    const cell = cells + frame * CELL_BYTES
    v128.store(cell, x, VALUE)
    v128.store(cell, f64x2.div(added, mass), BEGINS)
    v128.store(cell, logScale, LOG_SCALE)
    v128.store(cell, mass, MASS)
  }
  return greatest
}

function valueAt(quadratic: usize, x: v128): v128 {
  const slope = multiplyAdd(v128.load64_splat(quadratic), x, v128.load64_splat(quadratic + 8))
  return multiplyAdd(slope, x, v128.load64_splat(quadratic + 16))
}

// The results of `expect`, as vectors whose lanes are to be added. Moments are of order 0, 1 and 2.
const LOG_LIKELIHOOD: usize = 0
const FIRST_VISITS: usize = 16
const LAST_SKIPS: usize = 32
const FIRST_MOMENTS: usize = 48
const MIDDLE_MOMENTS: usize = 96
const ALL_MOMENTS: usize = 144
const RESULT_BYTES: usize = 192

function accumulate(at: usize, weight: v128, value: v128): void {
  v128.store(at, multiplyAdd(weight, value, v128.load(at)))
}

function endingAt(cell: usize, greatest: v128): v128 {
  return f64x2.mul(v128.load(cell, MASS), inline.always(exponential(f64x2.sub(v128.load(cell, LOG_SCALE), greatest))))
}

/** Adds the expected counts of two contours to `results`, each with its lane of `weight`. */
function backward(one: Contour, other: Contour, model: usize, cells: usize, weight: v128, results: usize): void {
  const greatest = forward(one, other, model, cells)
  const zero = f64x2.splat(0)
  let total = zero,
    inFirst = zero,
    inMiddle = zero,
    begun = zero
  let firstFrames = zero,
    firstSum = zero,
    firstSquares = zero
  let middleFrames = zero,
    middleSum = zero,
    middleSquares = zero
  for (let frame = max(one.length, other.length) - 1; frame >= 0; frame--) {
    const cell = cells + frame * CELL_BYTES
    const ending = inline.always(endingAt(cell, greatest))
    total = f64x2.add(total, ending)
    inFirst = f64x2.add(inFirst, begun)
    inMiddle = f64x2.add(f64x2.sub(inMiddle, begun), ending)
    begun = f64x2.mul(inMiddle, v128.load(cell, BEGINS))
    const x = v128.load(cell, VALUE)
    const square = f64x2.mul(x, x)
    firstFrames = f64x2.add(firstFrames, inFirst)
    firstSum = multiplyAdd(inFirst, x, firstSum)
    firstSquares = multiplyAdd(inFirst, square, firstSquares)
    middleFrames = f64x2.add(middleFrames, inMiddle)
    middleSum = multiplyAdd(inMiddle, x, middleSum)
    middleSquares = multiplyAdd(inMiddle, square, middleSquares)
  }

  const share = f64x2.div(weight, total)
  const oneSkips = f64x2.extract_lane(endingAt(cells + (one.length - 1) * CELL_BYTES, greatest), 0)
  const otherSkips = f64x2.extract_lane(endingAt(cells + (other.length - 1) * CELL_BYTES, greatest), 1)
  const oneLog = totalOf(model + MIDDLE, one) + Math.log(f64x2.extract_lane(total, 0))
  const otherLog = totalOf(model + MIDDLE, other) + Math.log(f64x2.extract_lane(total, 1))
  accumulate(results + LOG_LIKELIHOOD, weight, f64x2.add(greatest, lanes(oneLog, otherLog)))
  accumulate(results + FIRST_VISITS, share, inFirst)
  accumulate(results + LAST_SKIPS, share, lanes(oneSkips, otherSkips))
  accumulate(results + FIRST_MOMENTS, share, firstFrames)
  accumulate(results + FIRST_MOMENTS + 16, share, firstSum)
  accumulate(results + FIRST_MOMENTS + 32, share, firstSquares)
  accumulate(results + MIDDLE_MOMENTS, share, middleFrames)
  accumulate(results + MIDDLE_MOMENTS + 16, share, middleSum)
  accumulate(results + MIDDLE_MOMENTS + 32, share, middleSquares)
  accumulate(results + ALL_MOMENTS, weight, lanes(one.length, other.length))
  accumulate(results + ALL_MOMENTS + 16, weight, lanes(one.sum, other.sum))
  accumulate(results + ALL_MOMENTS + 32, weight, lanes(one.squares, other.squares))
}

/** Sums expected counts over the contours listed at `members`. `cells` has room for the longest of them. */
export function expect(members: usize, count: i32, model: usize, cells: usize, results: usize): void {
  memory.fill(results, 0, RESULT_BYTES)
  for (let member = 0; member < count; member += 2) {
    const partner = min(member + 1, count - 1)
    const one = contourAt(load<i32>(members + member * 4))
    const other = contourAt(load<i32>(members + partner * 4))
    backward(one, other, model, cells, lanes(1, partner - member), results)
  }
}
