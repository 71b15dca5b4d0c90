// Viterbi labelling. Its plain twin is core/methods/classes/viterbi.ts.

import {
  BEST_BOUNDARIES,
  BOUNDARY_DRIFT,
  CHANGED,
  Contour,
  contourAt,
  CURVATURE,
  DRIFT,
  FIRST_GAIN,
  HIGHEST_MEAN,
  LAST_GAIN,
  LOWEST_MEAN,
  MEANS,
  MIDDLE,
  MODEL_BYTES,
  multiplyAdd,
  pair,
  PAST_SCORES,
  PEAK,
  SKIP_FIRST,
  SKIP_LAST,
  totalOf,
  USE_FIRST,
  USE_LAST,
} from './records'

/** In nats; far more than rounding can put between a score and its ceiling. */
const CEILING_MARGIN: f64 = 1e-3

/** More than the relative error of rounding a double to a float. */
const FLOAT_ROUNDING: f64 = 2e-7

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
