import { mean, sum, variance } from '../numerics/statistics.ts'
import type { Criterion } from './inventory.ts'

/** How badly a class needs splitting, from the RMS error of each of its members. */
export function criterionValue(criterion: Criterion, rmsErrors: number[]): number {
  switch (criterion) {
    case 'mrmse':
      return mean(rmsErrors)
    case 'rmsev':
      return variance(rmsErrors)
    case 'cmse':
      return sum(rmsErrors.map((error) => error ** 2))
    case 'cmse-n':
      return mean(rmsErrors.map((error) => error ** 2))
  }
}
