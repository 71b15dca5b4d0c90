/** Ridge regression: least squares with a penalty on the squared weights, and none on the intercept. */
import { mean, sum } from '../../numerics/statistics.ts'
import { FEATURES, type PhraseFeatures } from './phrase-features.ts'
import type { Regression } from './timing-model.ts'

/**
 * As if each feature had been seen this many more times without effect. So features that always go together share
 * their weight, and a handful of phrases gives little more than their mean.
 */
export const RIDGE = 4

/** By Gauss–Jordan elimination, in place. A positive definite matrix needs no pivoting. */
function solve(augmented: number[][]): number[] {
  for (const [pivot, pivotRow] of augmented.entries()) {
    for (const row of augmented) {
      const factor = row === pivotRow ? 0 : row[pivot] / pivotRow[pivot]
      for (let column = pivot; column < row.length; column++) row[column] -= factor * pivotRow[column]
    }
  }
  return augmented.map((row, index) => row[row.length - 1] / row[index])
}

/** Needs at least one case. */
export function fitRegression(cases: readonly { features: PhraseFeatures; target: number }[]): Regression {
  const varying = FEATURES.filter((name) => cases.some(({ features }) => features[name] !== cases[0].features[name]))
  const columns = [
    ...varying.map((name) => Float64Array.from(cases, ({ features }) => features[name])),
    Float64Array.from(cases, ({ target }) => target),
  ]
  const means = columns.map(mean)
  const centred = columns.map((column, index) => column.map((value) => value - means[index]))
  const weights = solve(
    varying.map((_, row) =>
      centred.map((other, column) =>
        other.reduce((total, value, at) => total + value * centred[row][at], row === column ? RIDGE : 0),
      ),
    ),
  )
  return {
    intercept: means[varying.length] - sum(weights.map((weight, index) => weight * means[index])),
    weights: Object.fromEntries(varying.map((name, index) => [name, weights[index]])),
    tones: cases.length,
  }
}

export function regressionValue({ intercept, weights }: Regression, features: PhraseFeatures): number {
  return intercept + sum(FEATURES.map((name) => (weights[name] ?? 0) * features[name]))
}
