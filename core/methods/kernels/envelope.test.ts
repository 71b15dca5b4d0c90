import { expect, test } from 'vitest'
import { sum } from '../numerics/statistics.ts'
import { decibelsOf, windowedPowers, withEvenAmplitude } from './envelope.ts'
import { plainEvenAmplitude, plainWindowedPowers } from './testing/plain-frame-kernels.ts'
import { largestDifference, noise } from './testing/plain-pitch-kernels.ts'

test('decibels match the logarithm, and stop at the lowest', () => {
  const powers = new Float32Array(203).map((_, i) => 1.31 ** (i - 100))
  const expected = Array.from(powers, (power) => 10 * Math.log10(power))
  expect(largestDifference(decibelsOf(powers), expected)).toBeLessThan(0.001)
  expect([...decibelsOf(Float32Array.of(0, -1e-9, NaN, 1e-13), -120)]).toEqual([-120, -120, -120, -120])
})

test('windowed powers match their twin on uneven and empty steps, under a large offset', () => {
  const samples = noise(200, 1).map((sample) => sample + 1000)
  const edges = Int32Array.of(0, 0, 0, 13, 27, 40, 54, 67, 81, 94, 108, 150, 200, 200)
  const found = windowedPowers(samples, edges)
  expect(largestDifference(found.powers, plainWindowedPowers(samples, edges))).toBeLessThan(1e-5)
  expect(found.sum).toBeCloseTo(sum(samples.subarray(27, 108)), 6)
})

test('even amplitude matches its twin', () => {
  const samples = noise(240, 1).map((sample, i) => sample * 1.02 ** i)
  expect(largestDifference(withEvenAmplitude(samples, 12), plainEvenAmplitude(samples, 12))).toBeLessThan(1e-5)
})
