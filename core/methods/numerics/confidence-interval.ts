import jStat from 'jstat'
import { variance } from './statistics.ts'

/** By degrees of freedom. Each is found by iteration, and a figure asks for the same ones many times. */
const quantiles = new Map<number, number>()

/** Half the width of the 95 % confidence interval of the mean of two or more values with this sample variance. */
export function halfWidthOfSpread(sampleVariance: number, count: number): number {
  const t = quantiles.get(count - 1) ?? jStat.studentt.inv(0.975, count - 1)
  quantiles.set(count - 1, t)
  return t * Math.sqrt(sampleVariance / count)
}

/** Half the width of the 95 % confidence interval of the mean, by Student's t; zero for fewer than two values. */
export function confidenceHalfWidth(values: ArrayLike<number>): number {
  return values.length < 2 ? 0 : halfWidthOfSpread(variance(values), values.length)
}
