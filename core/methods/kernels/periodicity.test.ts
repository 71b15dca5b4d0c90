import { expect, test } from 'vitest'
import { measurePeriodicity } from './periodicity.ts'
import { largestDifference, noise, plainPeriodicity } from './testing/plain-pitch-kernels.ts'

test.each([
  { windowPeriods: 3.5, shortestWindowSamples: 120, shiftPeriods: 0, tolerance: 0.1 },
  { windowPeriods: 1.5, shortestWindowSamples: 48, shiftPeriods: -0.5, tolerance: 0.06 },
  { windowPeriods: 1.5, shortestWindowSamples: 48, shiftPeriods: 0.5, tolerance: 0 },
])('the periodicity kernel matches its twin for %o', (comparison) => {
  const samples = noise(2000, 1).map((value, i) => 0.1 * value + Math.sin((2 * Math.PI * i) / 41.3))
  const expected = new Float32Array(30).map((_, frame) => 28.2 + frame)
  const { periods, correlations, powers } = measurePeriodicity(samples, 300, 40, expected, comparison)
  const plain = Array.from(expected, (period, frame) => plainPeriodicity(samples, 300 + 40 * frame, period, comparison))
  expect(
    largestDifference(
      periods,
      plain.map(({ period }) => period),
    ),
  ).toBeLessThan(1e-3)
  expect(
    largestDifference(
      correlations,
      plain.map(({ correlation }) => correlation),
    ),
  ).toBeLessThan(1e-5)
  expect(
    largestDifference(
      powers,
      plain.map(({ power }) => power),
    ),
  ).toBeLessThan(1e-5)
})
