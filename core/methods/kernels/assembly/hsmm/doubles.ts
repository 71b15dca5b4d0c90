// Arithmetic on pairs of doubles.
import { multiplyAdd } from '../contours/records'

/** √½, 1, ln 2, and 2⁵² + 1024, whose lowest bits can hold an exponent. */
const CONSTANTS = memory.data<f64>([0.7071067811865476, 1, 0.6931471805599453, 4503599627370496 + 1024])
const SERIES = memory.data<f64>([
  2,
  2.0 / 3,
  2.0 / 5,
  2.0 / 7,
  2.0 / 9,
  2.0 / 11,
  2.0 / 13,
  2.0 / 15,
  2.0 / 17,
  2.0 / 19,
])

function twoTerms(order: usize, x: v128): v128 {
  return multiplyAdd(v128.load64_splat(SERIES + order * 8, 8), x, v128.load64_splat(SERIES + order * 8))
}

/** Of positive normal numbers, to a double's precision, by the series of 2 artanh((m − 1) / (m + 1)) for the mantissa m. */
export function logarithm(x: v128): v128 {
  const one = v128.load64_splat(CONSTANTS, 8)
  const rounder = v128.load64_splat(CONSTANTS, 24)
  const exponent = i64x2.shr_s(i64x2.sub(x, v128.load64_splat(CONSTANTS)), 52)
  const mantissa = i64x2.sub(x, i64x2.shl(exponent, 52))
  const ratio = f64x2.div(f64x2.sub(mantissa, one), f64x2.add(mantissa, one))
  const second = f64x2.mul(ratio, ratio)
  const fourth = f64x2.mul(second, second)
  const eighth = f64x2.mul(fourth, fourth)
  const low = multiplyAdd(twoTerms(2, second), fourth, twoTerms(0, second))
  const middle = multiplyAdd(twoTerms(6, second), fourth, twoTerms(4, second))
  const series = multiplyAdd(multiplyAdd(twoTerms(8, second), eighth, middle), eighth, low)
  const octaves = f64x2.sub(i64x2.add(rounder, exponent), rounder)
  return multiplyAdd(octaves, v128.load64_splat(CONSTANTS, 16), f64x2.mul(ratio, series))
}

export function laneSum(pair: v128): f64 {
  return f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1)
}

export function laneMax(pair: v128): f64 {
  return max(f64x2.extract_lane(pair, 0), f64x2.extract_lane(pair, 1))
}

export function pairAt(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1)
}

export function addTo(address: usize, pair: v128): void {
  v128.store(address, f64x2.add(v128.load(address), pair))
}

/** `bytes` is a multiple of 16. For short runs this is quicker than a call of memory.fill. */
export function fill(address: usize, bytes: usize, value: f64): void {
  const pair = f64x2.splat(value)
  for (const end = address + bytes; address < end; address += 16) v128.store(address, pair)
}
