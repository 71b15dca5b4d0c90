import { expect, test } from 'vitest'
import { createRealFft } from '../audio/fft.ts'
import { computeCepstra } from './cepstrum.ts'
import { largestDifference, noise, plainCepstra } from './testing/plain-pitch-kernels.ts'

test('the cepstrum kernel matches its twin over more than one batch', async () => {
  const plan = {
    window: noise(64, 1),
    logWeights: noise(32, 2).map((weight) => weight / 32),
    magnitudeWeights: noise(32, 3).map(Math.abs),
    floor: 0.01,
    starts: Int32Array.of(0, 5, 23),
    interpolation: noise(24, 4),
  }
  const samples = noise(500, 5)
  const fft = await createRealFft(64)
  expect(
    largestDifference(computeCepstra(samples, 11, 37, plan, fft), plainCepstra(samples, 11, 37, plan)),
  ).toBeLessThan(2e-4)
  fft.dispose()
})
