import { expect, it } from 'vitest'
import { confidenceHalfWidth } from './confidence-interval.ts'
import { mean, variance } from './statistics.ts'

it('gives the mean and the sample variance, also far from zero', () => {
  const values = [4, 7, 13, 16].map((value) => value + 1e9)
  expect([mean(values), variance(values)]).toEqual([1e9 + 10, 30])
})

it.each([
  [2, 12.706],
  [5, 2.776],
  [6, 2.571],
  [11, 2.228],
  [31, 2.042],
  [3000, 1.961],
])('widens the interval of %i values by the tabulated t of %f', (count, quantile) => {
  const standardError = Math.sqrt((count + 1) / 12)
  expect(Math.abs(confidenceHalfWidth([...Array(count).keys()]) / standardError - quantile)).toBeLessThan(0.001)
})

it('gives one value no spread', () => {
  expect([variance([5]), confidenceHalfWidth([5])]).toEqual([0, 0])
})
