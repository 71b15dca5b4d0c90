// See `computeCepstra` in ../cepstrum.ts. Four frames go through every step together, one in each lane.
import { transformReal } from './lanes/fourier'
import { logarithm } from './lanes/logarithm'

// V8 rebuilds a literal vector in three instructions wherever it is used, but loads one from memory in one.
const TINY_POWER = memory.data<f32>([4e-24])
const HALF = memory.data<f32>([0.5])

function cutFrames(a: usize, b: usize, c: usize, d: usize, window: usize, size: i32, values: usize): void {
  for (let at: usize = 0; at < <usize>size * 4; at += 16) {
    const weights = v128.load(window + at)
    const first = f32x4.mul(v128.load(a + at), weights)
    const second = f32x4.mul(v128.load(b + at), weights)
    const third = f32x4.mul(v128.load(c + at), weights)
    const fourth = f32x4.mul(v128.load(d + at), weights)
    const earlyLow = v128.shuffle<f32>(first, second, 0, 4, 1, 5)
    const lateLow = v128.shuffle<f32>(first, second, 2, 6, 3, 7)
    const earlyHigh = v128.shuffle<f32>(third, fourth, 0, 4, 1, 5)
    const lateHigh = v128.shuffle<f32>(third, fourth, 2, 6, 3, 7)
    v128.store(values, v128.shuffle<f64>(earlyLow, earlyHigh, 0, 2))
    v128.store(values, v128.shuffle<f64>(earlyLow, earlyHigh, 1, 3), 16)
    v128.store(values, v128.shuffle<f64>(lateLow, lateHigh, 0, 2), 32)
    v128.store(values, v128.shuffle<f64>(lateLow, lateHigh, 1, 3), 48)
    values += 64
  }
}

/** Writes the compressed magnitude of each bin to `blend`, and a zero for half the rate. */
function compress(
  spectrum: usize,
  bins: i32,
  logWeights: usize,
  magnitudeWeights: usize,
  floor: f32,
  blend: usize,
): void {
  const binBytes = <usize>bins * 4
  let total = f32x4.splat(0)
  let weighted = total
  const tiny = v128.load32_splat(TINY_POWER)
  for (let at: usize = 0; at < binBytes; at += 4) {
    const real = v128.load(spectrum + 8 * at)
    const imaginary = v128.load(spectrum + 8 * at, 16)
    const magnitude = f32x4.sqrt(f32x4.add(f32x4.add(f32x4.mul(real, real), f32x4.mul(imaginary, imaginary)), tiny))
    v128.store(blend + 4 * at, magnitude)
    total = f32x4.add(total, magnitude)
    weighted = f32x4.add(weighted, f32x4.mul(magnitude, v128.load32_splat(magnitudeWeights + at)))
  }
  const overMean = f32x4.div(f32x4.splat(<f32>bins), total)
  const overWeighted = f32x4.div(f32x4.splat(1), f32x4.pmax(weighted, f32x4.splat(2e-20)))
  const floors = f32x4.splat(floor)
  for (let at: usize = 0; at < binBytes; at += 4) {
    const magnitude = v128.load(blend + 4 * at)
    const level = inline.always(logarithm(f32x4.add(f32x4.mul(magnitude, overMean), floors)))
    const share = f32x4.mul(f32x4.mul(magnitude, overWeighted), v128.load32_splat(magnitudeWeights + at))
    v128.store(blend + 4 * at, f32x4.add(f32x4.mul(level, v128.load32_splat(logWeights + at)), share))
  }
  v128.store(blend + 4 * binBytes, f32x4.splat(0))
}

/**
 * Replaces `blend` by its inverse transform, as far as `lags`. A spectrum without phase needs only a real transform
 * of half the size: that gives the even lags, and the differences between successive odd lags.
 */
function invert(
  blend: usize,
  size: i32,
  lags: i32,
  turns: usize,
  reversed: usize,
  values: usize,
  spectrum: usize,
): void {
  const bins = <usize>size / 2
  const half = v128.load32_splat(HALF)
  let odd = f32x4.mul(half, v128.load(blend))
  v128.store(values, odd)
  for (let bin: usize = 1; bin <= bins / 2; bin++) {
    const own = v128.load(blend + bin * 16)
    const mirror = v128.load(blend + (bins - bin) * 16)
    const mean = f32x4.mul(half, f32x4.add(own, mirror))
    const gap = f32x4.sub(own, mirror)
    const skew = f32x4.mul(gap, v128.load32_splat(turns + bin * 8, 4))
    v128.store(values + bin * 16, f32x4.sub(mean, skew))
    v128.store(values + (bins - bin) * 16, f32x4.add(mean, skew))
    odd = f32x4.add(odd, f32x4.mul(gap, v128.load32_splat(turns + bin * 8)))
  }
  transformReal(values, size / 4, turns, size, reversed, spectrum)
  odd = f32x4.add(odd, odd)
  for (let at: usize = 0; at <= bins * 16; at += 32) {
    odd = f32x4.sub(odd, v128.load(spectrum + at, 16))
    v128.store(blend + at, v128.load(spectrum + at))
    v128.store(blend + at, odd, 16)
  }
  for (let lag = bins + 1; lag < <usize>lags; lag++) {
    v128.store(blend + lag * 16, v128.load(blend + (2 * bins - lag) * 16))
  }
}

function tapPair(values: usize, weights: usize): v128 {
  return f32x4.add(
    f32x4.mul(v128.load(values), v128.load32_splat(weights)),
    f32x4.mul(v128.load(values, 16), v128.load32_splat(weights, 4)),
  )
}

/** Writes four rows. Each value is the product of eight weights and eight neighbouring lags. */
function sample(cepstrum: usize, starts: usize, weights: usize, points: i32, output: usize): void {
  const rowBytes = <usize>points * 4
  for (let at: usize = 0; at < rowBytes; at += 4) {
    const lags = cepstrum + <usize>load<i32>(starts + at) * 16
    const early = f32x4.add(inline.always(tapPair(lags, weights)), inline.always(tapPair(lags + 32, weights + 8)))
    const late = f32x4.add(
      inline.always(tapPair(lags + 64, weights + 16)),
      inline.always(tapPair(lags + 96, weights + 24)),
    )
    const sum = f32x4.add(early, late)
    v128.store32_lane(output + at, sum, 0)
    v128.store32_lane(output + at + rowBytes, sum, 1)
    v128.store32_lane(output + at + 2 * rowBytes, sum, 2)
    v128.store32_lane(output + at + 3 * rowBytes, sum, 3)
    weights += 32
  }
}

/** `work` is room for 3 × (size + 2) vectors, and `output` for whole groups of four rows. */
export function cepstra(
  samples: usize,
  hop: i32,
  frames: i32,
  window: usize,
  size: i32,
  logWeights: usize,
  magnitudeWeights: usize,
  floor: f32,
  starts: usize,
  weights: usize,
  points: i32,
  turns: usize,
  reversed: usize,
  work: usize,
  output: usize,
): void {
  const spectrum = work + <usize>(size + 2) * 16
  const blend = spectrum + <usize>(size + 2) * 16
  const hopBytes = <usize>hop * 4
  const last = samples + <usize>(frames - 1) * hopBytes
  let lags = 0
  for (let point = 0; point < points; point++) lags = max(lags, load<i32>(starts + <usize>point * 4) + 8)
  for (let frame = 0; frame < frames; frame += 4) {
    const a = samples + <usize>frame * hopBytes
    cutFrames(a, min(last, a + hopBytes), min(last, a + 2 * hopBytes), min(last, a + 3 * hopBytes), window, size, work)
    transformReal(work, size / 2, turns, size, reversed, spectrum)
    compress(spectrum, size / 2, logWeights, magnitudeWeights, floor, blend)
    invert(blend, size, lags, turns, reversed, work, spectrum)
    sample(blend, starts, weights, points, output + <usize>(frame * points) * 4)
  }
}
