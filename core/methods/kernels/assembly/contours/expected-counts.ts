// Forward-backward. Its plain twin is core/methods/classes/testing/forward-backward.ts.

import { exponential } from './exponential'
import {
  Contour,
  contourAt,
  FIRST_GAIN,
  LAST_GAIN,
  MIDDLE,
  multiplyAdd,
  pair,
  SKIP_FIRST,
  SKIP_LAST,
  totalOf,
  USE_FIRST,
  USE_LAST,
} from './records'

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
