// Least-squares fits of three joined lines to contours, four boundaries to a vector. ../line-fit-kernel.ts lays out the
// memory. Pitch is relative to the contour's mean, and S, M and Q are the running sums of x, (i + ½) x and x². A line from p
// to q = p + d over the m frames from s leaves the squared error
//
//     ΔQ + m (p q + d² / 3) − 2 p ΔS − [d² / 12 + 2 d (ΔM − s ΔS)] / m

@unmanaged
class Contour {
  /** The address of four columns of `columnBytes` each: the frame of each boundary, and S, M and Q there. */
  columns: usize
  columnBytes: usize
  /** The index of the boundary at the contour's end. */
  last: i32
  mean: f32
  label: i32
  middleStart: i32
  lastStart: i32
  rms: f32
}

const CONTOUR_BYTES: i32 = 32
/** Four knots, and the furthest that any has moved since the last call. */
const CLASS_BYTES: i32 = 20
/** A rival's error is worked out up to this many times the best, so that its bound outlasts a few moves. */
const RIVAL_MARGIN: f32 = 1.3

// At each boundary: the errors of the first line up to it and of the last line from it, and those with the middle line's
// separable terms. There is room for 128 steps and the padding.
const FIRST = memory.data(544, 16)
const LAST = memory.data(544, 16)
const OPENING = memory.data(544, 16)
const CLOSING = memory.data(544, 16)

/** Where the middle line starts in the best fit that `leastError` found, as a byte offset in a column. */
let bestOpening: usize = 0

export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15
}

function contourAt(index: i32): Contour {
  return changetype<Contour>(firstFreeByte() + index * CONTOUR_BYTES)
}

function separable(p: f32, q: f32, frames: v128, sums: v128, squares: v128): v128 {
  const perFrame = f32x4.splat(p * q + (q - p) * (q - p) * (1 / 3))
  return f32x4.add(squares, f32x4.sub(f32x4.mul(frames, perFrame), f32x4.mul(sums, f32x4.splat(2 * p))))
}

/** `moments` is ΔM − s ΔS. A line of no frames has no error. */
function lineErrors(p: f32, q: f32, frames: v128, sums: v128, moments: v128, squares: v128): v128 {
  const d = q - p
  const bend = f32x4.add(f32x4.splat(d * d * (1 / 12)), f32x4.mul(moments, f32x4.splat(2 * d)))
  const errors = f32x4.sub(inline.always(separable(p, q, frames, sums, squares)), f32x4.div(bend, frames))
  return v128.and(errors, f32x4.gt(frames, f32x4.splat(0)))
}

function fillOuterLines(contour: Contour, knots: usize): void {
  const k0 = load<f32>(knots) - contour.mean
  const k1 = load<f32>(knots, 4) - contour.mean
  const k2 = load<f32>(knots, 8) - contour.mean
  const k3 = load<f32>(knots, 12) - contour.mean
  const t = contour.columns
  const s = t + contour.columnBytes
  const m = s + contour.columnBytes
  const q = m + contour.columnBytes
  const end = <usize>contour.last * 4
  for (let at: usize = 0; at <= end; at += 16) {
    const frames = v128.load(t + at)
    const sums = v128.load(s + at)
    const moments = v128.load(m + at)
    const squares = v128.load(q + at)
    const first = inline.always(lineErrors(k0, k1, frames, sums, moments, squares))
    const framesLeft = f32x4.sub(v128.load32_splat(t + end), frames)
    const momentsLeft = f32x4.add(f32x4.sub(v128.load32_splat(m + end), moments), f32x4.mul(frames, sums))
    const squaresLeft = f32x4.sub(v128.load32_splat(q + end), squares)
    const last = inline.always(lineErrors(k2, k3, framesLeft, f32x4.neg(sums), momentsLeft, squaresLeft))
    const middle = inline.always(separable(k1, k2, frames, sums, squares))
    v128.store(FIRST + at, first)
    v128.store(LAST + at, last)
    v128.store(OPENING + at, f32x4.sub(first, middle))
    v128.store(CLOSING + at, f32x4.add(last, middle))
  }
  v128.store(CLOSING + end + 4, f32x4.splat(Infinity))
}

/** The squared errors with the middle line from boundary `a` to each of the four from `b`, less OPENING at `a`. */
function errorsClosingAt(t: usize, columnBytes: usize, twiceRise: f32, a: usize, b: usize): v128 {
  const s = t + columnBytes
  const m = s + columnBytes
  const start = v128.load32_splat(t + a)
  const sums = f32x4.sub(v128.load(s + b), v128.load32_splat(s + a))
  const moments = f32x4.sub(f32x4.sub(v128.load(m + b), v128.load32_splat(m + a)), f32x4.mul(start, sums))
  const bend = f32x4.add(f32x4.splat(twiceRise * twiceRise * (1 / 48)), f32x4.mul(moments, f32x4.splat(twiceRise)))
  return f32x4.sub(v128.load(CLOSING + b), f32x4.div(bend, f32x4.sub(v128.load(t + b), start)))
}

function leastLane(values: v128): f32 {
  const halves = f32x4.pmin(values, v128.shuffle<f32>(values, values, 2, 3, 0, 1))
  return f32x4.extract_lane(f32x4.pmin(halves, v128.shuffle<f32>(halves, halves, 1, 0, 3, 2)), 0)
}

/** The least RMS error under a class, or `ceiling` if that is less. No boundary is tried whose outer line alone exceeds it. */
function leastError(contour: Contour, knots: usize, ceiling: f32): f32 {
  fillOuterLines(contour, knots)
  const t = contour.columns
  const columnBytes = contour.columnBytes
  const end = <usize>contour.last * 4
  const frames = load<f32>(t + end)
  const twiceRise = (load<f32>(knots, 8) - load<f32>(knots, 4)) * 2
  const most = ceiling * ceiling * frames
  let least = most
  let earliest: usize = 4
  while (earliest < end && load<f32>(LAST + earliest) >= most) earliest += 4
  for (let a: usize = 0; a < end; a += 4) {
    if (load<f32>(FIRST + a) >= least) continue
    let row = f32x4.splat(Infinity)
    for (let b = max(a + 4, earliest); b <= end; b += 16)
      row = f32x4.pmin(row, inline.always(errorsClosingAt(t, columnBytes, twiceRise, a, b)))
    row = f32x4.add(row, v128.load32_splat(OPENING + a))
    if (!v128.any_true(f32x4.lt(row, f32x4.splat(least)))) continue
    least = inline.always(leastLane(row))
    bestOpening = a
  }
  return least < most ? sqrt(max<f32>(0, least) / frames) : ceiling
}

/** Stores the boundaries of the fit that `leastError` has just found. */
function placeBoundaries(contour: Contour, knots: usize): void {
  const t = contour.columns
  const columnBytes = contour.columnBytes
  const twiceRise = (load<f32>(knots, 8) - load<f32>(knots, 4)) * 2
  let least: f32 = Infinity
  let closing = bestOpening + 4
  for (let b = closing; b <= <usize>contour.last * 4; b += 16) {
    const errors = inline.always(errorsClosingAt(t, columnBytes, twiceRise, bestOpening, b))
    const lowest = inline.always(leastLane(errors))
    if (lowest >= least) continue
    least = lowest
    closing = b + 4 * ctz(i32x4.bitmask(f32x4.eq(errors, f32x4.splat(lowest))))
  }
  contour.middleStart = i32(load<f32>(t + bestOpening))
  contour.lastStart = i32(load<f32>(t + closing))
}

/** A trajectory stays between its lowest knot and its highest, so the contour's mean gives a bound on the error. */
function leastConceivable(contour: Contour, knots: usize): f32 {
  const above = f32x4.sub(v128.load(knots), f32x4.splat(contour.mean))
  return max(inline.always(leastLane(above)), inline.always(leastLane(f32x4.neg(above))))
}

/** The class whose middle line is centred nearest to the contour's mean. */
function firstGuess(contour: Contour, classes: usize, classCount: i32): i32 {
  let guess = 0
  let nearest: f32 = Infinity
  for (let label = 0; label < classCount; label++) {
    const knots = classes + label * CLASS_BYTES
    const distance = abs(load<f32>(knots, 4) + load<f32>(knots, 8) - contour.mean * 2)
    if (distance >= nearest) continue
    nearest = distance
    guess = label
  }
  return guess
}

/**
 * Gives each contour its closest class, with the boundaries and the error under it. `bounds` holds a lower bound on each
 * contour's error under each class, in rows of `rowBytes`. An error falls by no more than the knots move (as in Elkan's k-means).
 */
export function assign(count: i32, classes: usize, classCount: i32, bounds: usize, rowBytes: usize): void {
  for (let index = 0; index < count; index++, bounds += rowBytes) {
    const contour = contourAt(index)
    const isKept = contour.label >= 0 && contour.label < classCount
    const own = isKept ? contour.label : firstGuess(contour, classes, classCount)
    const ownKnots = classes + own * CLASS_BYTES
    if (!isKept || load<f32>(ownKnots, 16) > 0) {
      contour.label = own
      contour.rms = leastError(contour, ownKnots, Infinity)
      placeBoundaries(contour, ownKnots)
    }
    store<f32>(bounds + own * 4, contour.rms)
    for (let label = 0; label < classCount; label++) {
      if (label === own) continue
      const knots = classes + label * CLASS_BYTES
      const moved = load<f32>(knots, 16)
      let bound = moved < Infinity ? load<f32>(bounds + label * 4) - moved : <f32>0
      if (bound < contour.rms) bound = inline.always(leastConceivable(contour, knots))
      if (bound < contour.rms) bound = leastError(contour, knots, contour.rms * (rowBytes > 0 ? RIVAL_MARGIN : 1))
      store<f32>(bounds + label * 4, bound)
      if (bound >= contour.rms) continue
      contour.label = label
      contour.rms = bound
      placeBoundaries(contour, knots)
    }
  }
}

/** Lowers each contour's entry in `errors` to its error under one class, where that is less. */
export function lower(count: i32, knots: usize, errors: usize): void {
  for (let index = 0; index < count; index++, errors += 4) {
    const contour = contourAt(index)
    const ceiling = load<f32>(errors)
    if (leastConceivable(contour, knots) < ceiling) store<f32>(errors, leastError(contour, knots, ceiling))
  }
}
