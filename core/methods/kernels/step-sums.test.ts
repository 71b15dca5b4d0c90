import { expect, test } from 'vitest'
import { BANDS, sumSteps } from './step-sums.ts'
import { plainStepSums } from './testing/plain-frame-kernels.ts'
import { largestDifference, noise } from './testing/plain-pitch-kernels.ts'

test('the sums for each step match their twin', () => {
  const resonators = Array.from({ length: BANDS }, (_, band) => ({
    gain: 0.1 + 0.02 * band,
    first: 1.6 - 0.4 * band,
    second: -0.85 + 0.03 * band,
  }))
  const given = [noise(300, 1), 7, 40, 6, resonators, 0.25] as const
  expect(largestDifference(sumSteps(...given), plainStepSums(...given))).toBeLessThan(1e-4)
})
