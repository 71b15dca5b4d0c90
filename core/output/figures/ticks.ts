import { ticks, tickStep } from 'd3-array'

/** d3 may give up to this many times the ticks that it is asked for. */
const EXCESS = Math.sqrt(2.5)
const DECIMALS = [0, 1, 2, 3, 4, 5]

/** Round values from `low` to `high`, 1, 2 or 5 times a power of ten apart, and at most about `most` of them. */
export function roundTicks(low: number, high: number, most: number): { values: number[]; decimals: number } {
  if (!(high > low)) return { values: [], decimals: 0 }
  const count = Math.max(1, most)
  const values = ticks(low, high, count * tickStep(low, high, count) >= high - low ? count : count / EXCESS)
  const decimals = DECIMALS.find((digits) => values.every((value) => Number(value.toFixed(digits)) === value))
  return { values, decimals: decimals ?? DECIMALS.length }
}
