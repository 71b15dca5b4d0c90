import { expect, it } from 'vitest'
import { classCountsUpTo, stepsToBestSilhouette } from './class-counts.ts'

it('thins the sizes above 16, and keeps the powers of two and the last', () => {
  expect(classCountsUpTo(1)).toEqual([1])
  expect(classCountsUpTo(3)).toEqual([1, 2, 3])
  expect(classCountsUpTo(130).slice(14)).toEqual([15, 16, 20, 24, 28, 32, 40, 48, 56, 64, 80, 96, 112, 128, 130])
})

it('keeps the steps up to the first of the greatest silhouettes', () => {
  expect(stepsToBestSilhouette([null, 0.2, 0.5, 0.5, 0.1])).toBe(3)
  expect(stepsToBestSilhouette([null, -0.1])).toBe(2)
  expect(stepsToBestSilhouette([null])).toBe(1)
})
