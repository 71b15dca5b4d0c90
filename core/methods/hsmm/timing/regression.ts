/** Ridge regression: least squares with a penalty on the squared weights, and none on the intercept. */
import { mean, sum } from '../../numerics/statistics.ts'
import type { Regression } from './timing-model.ts'

/**
 * A penalty acts as if each feature had been seen that many more times without effect. The first leaves a handful of
 * phrases with their mean, and even the last makes features that always go together share their weight.
 */
const PENALTIES = [1e6, 256, 64, 16, 4, 1]
/** Of errors that differ by a smaller share, the greater penalty wins. */
const ROUNDING = 1e-6

const dot = (a: number[], b: number[]): number => a.reduce((total, value, index) => total + value * b[index], 0)

/** By Gauss–Jordan elimination. A positive definite matrix needs no pivoting. */
function inverseOf(matrix: number[][]): number[][] {
  const rows = matrix.map((row, index) => [...row, ...row.map((_, column) => Number(column === index))])
  for (const [pivot, pivotRow] of rows.entries()) {
    for (const row of rows) {
      const factor = row === pivotRow ? 0 : row[pivot] / pivotRow[pivot]
      for (let column = pivot; column < row.length; column++) row[column] -= factor * pivotRow[column]
    }
  }
  return rows.map((row, index) => row.slice(matrix.length).map((value) => value / row[index]))
}

/** Takes the penalty with the least leave-one-out error. Needs at least one case, and all have the same features. */
export function fitRegression<Name extends string>(
  cases: readonly { features: Record<Name, number>; target: number }[],
  penalties = PENALTIES,
): Regression<Name> {
  const varying = (Object.keys(cases[0].features) as Name[]).filter((name) =>
    cases.some(({ features }) => features[name] !== cases[0].features[name]),
  )
  const means = varying.map((name) => mean(cases.map(({ features }) => features[name])))
  const meanTarget = mean(cases.map(({ target }) => target))
  const rows = cases.map(({ features }) => varying.map((name, index) => features[name] - means[index]))
  const targets = cases.map(({ target }) => target - meanTarget)
  const columns = varying.map((_, index) => rows.map((row) => row[index]))
  const scatter = columns.map((column) => columns.map((other) => dot(column, other)))
  const moments = columns.map((column) => dot(column, targets))

  const fits = penalties.map((penalty) => {
    const inverse = inverseOf(scatter.map((row, index) => row.with(index, row[index] + penalty)))
    const solve = (vector: number[]): number[] => inverse.map((row) => dot(row, vector))
    const weights = solve(moments)
    // A case's residual when it is left out is its residual in the whole fit, over one less its leverage.
    const leftOut = rows.map(
      (row, at) => (targets[at] - dot(row, weights)) / (1 - 1 / rows.length - dot(row, solve(row))),
    )
    return { weights, error: sum(leftOut.map((residual) => residual ** 2)) }
  })
  const { weights } = fits.reduce((best, fit) => (fit.error < (1 - ROUNDING) * best.error ? fit : best))
  return {
    intercept: meanTarget - dot(weights, means),
    weights: Object.fromEntries(varying.map((name, index) => [name, weights[index]])) as Regression<Name>['weights'],
    tones: cases.length,
  }
}

export function regressionValue<Name extends string>(
  { intercept, weights }: Regression<Name>,
  features: Record<Name, number>,
): number {
  return intercept + sum((Object.keys(features) as Name[]).map((name) => (weights[name] ?? 0) * features[name]))
}
