import { mean, sum, variance } from '../numerics/statistics.ts'
import { MIN_SPLIT_MEMBERS } from './divide-units.ts'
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

/** The indices of the classes that are large enough to split, the neediest first. */
export function splittingOrder(criterion: Criterion, rmsErrorsByClass: number[][]): number[] {
  const values = rmsErrorsByClass.map((errors) => criterionValue(criterion, errors))
  return [...values.keys()]
    .filter((index) => rmsErrorsByClass[index].length >= MIN_SPLIT_MEMBERS)
    .sort((one, other) => values[other] - values[one])
}
