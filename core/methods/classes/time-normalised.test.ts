import { expect, it } from 'vitest'
import { timeNormalised } from './time-normalised.ts'

it.each([
  [[0, 100, 400], 5, [0, 50, 100, 250, 400]],
  [[0, 10, 20, 70], 3, [0, 15, 70]],
  [[0, 10, 20, 70], 1, [15]],
  [[7], 2, [7, 7]],
])('resamples %j to %i points', (cents, points, expected) => {
  expect([...timeNormalised(Float32Array.from(cents), points)]).toEqual(expected)
})
