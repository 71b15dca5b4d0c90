// V8 rebuilds a literal vector in three instructions wherever it is used, but loads one from memory in one.
const SERIES = memory.data<f32>([1, 0.70710678, 2, 0.6815, 0.69314718])

/** Natural logarithm of positive normal numbers, from the series for the inverse hyperbolic tangent. */
export function logarithm(values: v128): v128 {
  const one = v128.load32_splat(SERIES)
  const exponent = i32x4.shr_s(i32x4.sub(values, v128.load32_splat(SERIES, 4)), 23)
  const mantissa = i32x4.sub(values, i32x4.shl(exponent, 23))
  const ratio = f32x4.div(f32x4.sub(mantissa, one), f32x4.add(mantissa, one))
  const series = f32x4.add(
    v128.load32_splat(SERIES, 8),
    f32x4.mul(f32x4.mul(ratio, ratio), v128.load32_splat(SERIES, 12)),
  )
  return f32x4.add(f32x4.mul(ratio, series), f32x4.mul(f32x4.convert_i32x4_s(exponent), v128.load32_splat(SERIES, 16)))
}
