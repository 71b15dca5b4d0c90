import { expect, test } from 'vitest'
import { applyPolyphase, convolve } from './polyphase.ts'
import { largestDifference, noise, plainConvolve, plainPolyphase } from './testing/plain-pitch-kernels.ts'

test.each([
  [0.37, 0.3],
  [1, 0.3],
  [5.5125, 0],
  [2, 0],
  [6, 0],
])('the polyphase kernel matches its twin at a stride of %f from %f', (stride, first) => {
  const bank = { taps: 24, phases: 7, weights: noise(24 * 8, 1) }
  const input = noise(700, 2)
  expect(
    largestDifference(applyPolyphase(input, bank, first, stride, 101), plainPolyphase(input, bank, first, stride, 101)),
  ).toBeLessThan(1e-5)
})

test.each([0, 1, 7, 8, 203])('convolution of %i samples matches its twin', (length) => {
  const [input, weights] = [noise(length, 3), noise(15, 4)]
  expect(largestDifference(convolve(input, weights), plainConvolve(input, weights))).toBeLessThan(1e-5)
})
