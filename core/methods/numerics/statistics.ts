import { quickselect } from 'd3-array'

export function sum(values: ArrayLike<number>): number {
  let total = 0
  for (let index = 0; index < values.length; index++) total += values[index]
  return total
}

/** NaN for no values. */
export function mean(values: ArrayLike<number>): number {
  return sum(values) / values.length
}

/** The unbiased sample variance; zero for fewer than two values. */
export function variance(values: ArrayLike<number>): number {
  if (values.length < 2) return 0
  const centre = mean(values)
  let scatter = 0
  for (let index = 0; index < values.length; index++) scatter += (values[index] - centre) ** 2
  return scatter / (values.length - 1)
}

/** The value that lies nearest to a share of the way through `values` in order, or 0 if there is none. It reorders them. */
export function nearestRank(values: Float32Array, share: number): number {
  const rank = Math.round(share * (values.length - 1))
  return values.length > 0 ? quickselect(values, rank)[rank] : 0
}
