import { multiplyAdd } from './records'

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
export function exponential(x: v128): v128 {
  return inline.always(exponentialAbove(x, v128.load64_splat(NEGLIGIBLE_LOG)))
}

/** The same, but zero only from `least` down, which must be above −700. */
export function exponentialAbove(x: v128, least: v128): v128 {
  const rounder = v128.load64_splat(ROUNDER)
  const rounded = multiplyAdd(x, v128.load64_splat(LOG2_E), rounder)
  const rest = multiplyAdd(f64x2.sub(rounded, rounder), v128.load64_splat(MINUS_LN_2), x)
  const second = f64x2.mul(rest, rest)
  const fourth = f64x2.mul(second, second)
  const low = multiplyAdd(twoTerms(2, rest), second, twoTerms(0, rest))
  const middle = multiplyAdd(twoTerms(6, rest), second, twoTerms(4, rest))
  const series = multiplyAdd(multiplyAdd(twoTerms(8, rest), fourth, middle), fourth, low)
  return v128.and(f64x2.mul(series, i64x2.shl(rounded, 52)), f64x2.gt(x, least))
}
