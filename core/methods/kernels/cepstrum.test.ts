import { expect, test } from 'vitest'
import { computeCepstra } from './cepstrum.ts'
import { largestDifference, noise, plainCepstra } from './testing/plain-pitch-kernels.ts'

test.each([
  [16, 1],
  [64, 37],
  [128, 6],
  [512, 3],
])('the cepstrum kernel of size %i matches its twin on %i frames, also past the middle lag', (size, frames) => {
  const plan = {
    window: noise(size, 1),
    logWeights: noise(size / 2, 2).map((weight) => weight / (size / 2)),
    magnitudeWeights: noise(size / 2, 3).map(Math.abs),
    floor: 0.01,
    starts: Int32Array.of(0, 5, size / 4, size / 2 - 3, size - 8),
    interpolation: noise(40, 4),
  }
  const samples = noise(11 * (frames - 1) + size, 5)
  expect(
    largestDifference(computeCepstra(samples, 11, frames, plan), plainCepstra(samples, 11, frames, plan)),
  ).toBeLessThan(2e-4)
})
