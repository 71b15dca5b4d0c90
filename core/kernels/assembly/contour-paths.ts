// Viterbi scoring of contours under three-state HMMs, in the form that ../path-weights.ts sets out.

const CONTOUR_BYTES: usize = 48
const MODEL_BYTES: usize = 128

@unmanaged
class Contour {
  frames: usize
  length: i32
  label: i32
  score: f64
  sum: f64
  squares: f64
}

const MIDDLE: usize = 0
const FIRST_GAIN: usize = 24
const LAST_GAIN: usize = 48
const USE_FIRST: usize = 72
const SKIP_FIRST: usize = 80
const USE_LAST: usize = 88
const SKIP_LAST: usize = 96
const CHANGED: usize = 104

export function describe(contours: usize, count: i32): void {
  for (let index = 0; index < count; index++) {
    const contour = changetype<Contour>(contours + index * CONTOUR_BYTES)
    for (let frame = 0; frame < contour.length; frame++) {
      const x = load<f64>(contour.frames + frame * 8)
      contour.sum += x
      contour.squares += x * x
    }
  }
}

function pair(one: usize, other: usize, field: usize): v128 {
  return v128.load_lane<f64>(other + field, v128.load_zero<u64>(one + field), 1)
}

function valueAt(square: v128, linear: v128, constant: v128, x: v128): v128 {
  return f64x2.add(f64x2.mul(f64x2.add(f64x2.mul(square, x), linear), x), constant)
}

function scorePair(contour: Contour, one: usize, other: usize): v128 {
  const firstSquare = pair(one, other, FIRST_GAIN)
  const firstLinear = pair(one, other, FIRST_GAIN + 8)
  const firstConstant = pair(one, other, FIRST_GAIN + 16)
  const lastSquare = pair(one, other, LAST_GAIN)
  const lastLinear = pair(one, other, LAST_GAIN + 8)
  const lastConstant = pair(one, other, LAST_GAIN + 16)
  const opening = valueAt(firstSquare, firstLinear, firstConstant, v128.load64_splat(contour.frames))
  let inFirst = f64x2.add(pair(one, other, USE_FIRST), opening)
  let inMiddle = pair(one, other, SKIP_FIRST)
  let inLast = f64x2.splat(-Infinity)
  const end = contour.frames + contour.length * 8
  for (let at = contour.frames + 8; at < end; at += 8) {
    const x = v128.load64_splat(at)
    inLast = f64x2.add(f64x2.pmax(inLast, inMiddle), valueAt(lastSquare, lastLinear, lastConstant, x))
    inMiddle = f64x2.pmax(inMiddle, inFirst)
    inFirst = f64x2.add(inFirst, valueAt(firstSquare, firstLinear, firstConstant, x))
  }
  let base = f64x2.mul(pair(one, other, MIDDLE), f64x2.splat(contour.squares))
  base = f64x2.add(base, f64x2.mul(pair(one, other, MIDDLE + 8), f64x2.splat(contour.sum)))
  base = f64x2.add(base, f64x2.mul(pair(one, other, MIDDLE + 16), f64x2.splat(contour.length)))
  return f64x2.add(
    base,
    f64x2.pmax(f64x2.add(inMiddle, pair(one, other, SKIP_LAST)), f64x2.add(inLast, pair(one, other, USE_LAST))),
  )
}

function offer(contour: Contour, label: i32, score: f64): void {
  if (score > contour.score || (score === contour.score && label < contour.label)) {
    contour.score = score
    contour.label = label
  }
}

export function label(contours: usize, count: i32, models: usize, modelCount: i32, scratch: usize): void {
  for (let index = 0; index < count; index++) {
    const contour = changetype<Contour>(contours + index * CONTOUR_BYTES)
    const stale = contour.label >= modelCount || load<f64>(models + contour.label * MODEL_BYTES + CHANGED) !== 0
    if (stale) {
      contour.score = -Infinity
      contour.label = 0
    }
    let rivals = 0
    for (let model = 0; model < modelCount; model++) {
      if (stale || load<f64>(models + model * MODEL_BYTES + CHANGED) !== 0) store<i32>(scratch + rivals++ * 4, model)
    }
    for (let rival = 0; rival < rivals; rival += 2) {
      const one = load<i32>(scratch + rival * 4)
      const other = load<i32>(scratch + min(rival + 1, rivals - 1) * 4)
      const scores = scorePair(contour, models + one * MODEL_BYTES, models + other * MODEL_BYTES)
      offer(contour, one, f64x2.extract_lane(scores, 0))
      offer(contour, other, f64x2.extract_lane(scores, 1))
    }
  }
}
