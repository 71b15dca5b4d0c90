import jStat from 'jstat'
import { variance } from './statistics.ts'

/** Half the width of the 95 % confidence interval of the mean, by Student's t; zero for fewer than two values. */
export function confidenceHalfWidth(values: ArrayLike<number>): number {
  if (values.length < 2) return 0
  return jStat.studentt.inv(0.975, values.length - 1) * Math.sqrt(variance(values) / values.length)
}
