import { expect, test } from 'vitest'
import { largestDifference, noise } from '../methods/kernels/testing/plain-pitch-kernels.ts'
import { createPowerSpectrum } from './fft.ts'

test('powers equal those of the defining sum, also for a short frame after a full one', async () => {
  const spectrum = await createPowerSpectrum(64)
  for (const frame of [noise(64, 1), noise(41, 2)]) {
    const project = (wave: (radians: number) => number, bin: number) =>
      frame.reduce((sum, sample, i) => sum + sample * wave((2 * Math.PI * bin * i) / 64), 0)
    const powers = Array.from({ length: 33 }, (_, bin) => project(Math.cos, bin) ** 2 + project(Math.sin, bin) ** 2)
    expect(largestDifference(spectrum.of(frame), powers)).toBeLessThan(1e-3)
  }
  spectrum.dispose()
})

test.each([16, 100, NaN])('a size of %d is refused', async (size) => {
  await expect(createPowerSpectrum(size)).rejects.toThrow('power of two')
})
