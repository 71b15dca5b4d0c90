// The steps before, between and after the two Fourier transforms of `computeCepstra` in ../cepstrum.ts.
import { sumLanes } from './lanes/sum'

/** Natural logarithm of positive normal numbers, from the series for the inverse hyperbolic tangent. */
function logarithm(values: v128): v128 {
  const one = f32x4.splat(1)
  const exponent = i32x4.shr_s(i32x4.sub(values, f32x4.splat(0.70710678)), 23)
  const mantissa = i32x4.sub(values, i32x4.shl(exponent, 23))
  const ratio = f32x4.div(f32x4.sub(mantissa, one), f32x4.add(mantissa, one))
  const series = f32x4.add(f32x4.splat(2), f32x4.mul(f32x4.mul(ratio, ratio), f32x4.splat(0.6815)))
  return f32x4.add(f32x4.mul(ratio, series), f32x4.mul(f32x4.convert_i32x4_s(exponent), f32x4.splat(0.69314718)))
}

export function cutFrames(samples: usize, hop: i32, window: usize, size: i32, rows: usize, frames: i32): void {
  const rowBytes = <usize>size * 4
  for (let frame = 0; frame < frames; frame++) {
    for (let at: usize = 0; at < rowBytes; at += 16) {
      v128.store(rows + at, f32x4.mul(v128.load(samples + at), v128.load(window + at)))
    }
    samples += <usize>hop * 4
    rows += rowBytes
  }
}

/** Replaces each packed spectrum by its compressed, zero-phase form. `magnitudes` is room for half a row. */
export function compressSpectra(
  rows: usize,
  frames: i32,
  size: i32,
  logWeights: usize,
  magnitudeWeights: usize,
  floor: f32,
  magnitudes: usize,
): void {
  const binBytes = <usize>size * 2
  const zero = f32x4.splat(0)
  for (let frame = 0; frame < frames; frame++) {
    store<f32>(rows, 0, 4)
    let total = zero
    let weighted = zero
    for (let at: usize = 0; at < binBytes; at += 16) {
      const low = v128.load(rows + 2 * at)
      const high = v128.load(rows + 2 * at, 16)
      const real = v128.shuffle<f32>(low, high, 0, 2, 4, 6)
      const imaginary = v128.shuffle<f32>(low, high, 1, 3, 5, 7)
      const power = f32x4.add(f32x4.mul(real, real), f32x4.mul(imaginary, imaginary))
      const magnitude = f32x4.sqrt(f32x4.add(power, f32x4.splat(1e-24)))
      v128.store(magnitudes + at, magnitude)
      total = f32x4.add(total, magnitude)
      weighted = f32x4.add(weighted, f32x4.mul(magnitude, v128.load(magnitudeWeights + at)))
    }
    const overMean = f32x4.splat(<f32>(size / 2) / sumLanes(total))
    const overWeighted = f32x4.splat(<f32>1 / max<f32>(sumLanes(weighted), 1e-20))
    for (let at: usize = 0; at < binBytes; at += 16) {
      const magnitude = v128.load(magnitudes + at)
      const level = logarithm(f32x4.add(f32x4.mul(magnitude, overMean), f32x4.splat(floor)))
      const share = f32x4.mul(f32x4.mul(magnitude, overWeighted), v128.load(magnitudeWeights + at))
      const blend = f32x4.add(f32x4.mul(level, v128.load(logWeights + at)), share)
      v128.store(rows + 2 * at, v128.shuffle<f32>(blend, zero, 0, 4, 1, 4))
      v128.store(rows + 2 * at, v128.shuffle<f32>(blend, zero, 2, 4, 3, 4), 16)
    }
    rows += 2 * binBytes
  }
}

/** Each output is the product of eight weights and eight neighbouring values of a row. */
export function sampleRows(
  rows: usize,
  frames: i32,
  size: i32,
  starts: usize,
  weights: usize,
  points: i32,
  output: usize,
): void {
  for (let frame = 0; frame < frames; frame++) {
    for (let point: usize = 0; point < <usize>points; point++) {
      const values = rows + <usize>load<i32>(starts + point * 4) * 4
      const low = f32x4.mul(v128.load(values), v128.load(weights + point * 32))
      const high = f32x4.mul(v128.load(values, 16), v128.load(weights + point * 32, 16))
      store<f32>(output, sumLanes(f32x4.add(low, high)))
      output += 4
    }
    rows += <usize>size * 4
  }
}
