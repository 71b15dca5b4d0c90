import { expect, test } from 'vitest'
import { convolveAdaptively } from './adaptive-hamming.ts'
import { plainAdaptiveHamming } from './testing/plain-frame-kernels.ts'
import { largestDifference, noise } from './testing/plain-pitch-kernels.ts'

test.each([20, 40])('the adaptive window matches its twin at a hop of %i', (hop) => {
  const samples = noise(1000, 1)
  const periods = Float32Array.of(4.4, 5, 33.3, 80, 600, 599, 12)
  expect(
    largestDifference(convolveAdaptively(samples, 301, hop, periods), plainAdaptiveHamming(samples, 301, hop, periods)),
  ).toBeLessThan(1e-4)
})
