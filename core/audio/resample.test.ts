import { expect, test } from 'vitest'
import { largestDifference } from '../methods/kernels/testing/plain-pitch-kernels.ts'
import { resampled } from './resample.ts'
import { signalOf } from './signal.ts'

const tone = (hertz: number, rate: number) =>
  new Float32Array(rate / 5).map((_, i) => Math.sin((2 * Math.PI * hertz * i) / rate))

test.each([
  [16000, 8000],
  [11025, 8000],
  [44100, 8000],
  [96000, 8000],
  [8000, 44100],
  [22255, 16000],
])('a tone taken from %i to %i Hz keeps its amplitude and phase', async (from, to) => {
  const range = await resampled(signalOf(tone(2500, from), from), to).read(333, 700)
  expect(largestDifference(range, tone(2500, to).subarray(333, 1033))).toBeLessThan(1e-3)
})

test('a tone above the new band is 70 dB down', async () => {
  const range = await resampled(signalOf(tone(4400, 48000), 48000), 8000).read(200, 800)
  expect(Math.max(...range.map(Math.abs))).toBeLessThan(10 ** (-70 / 20))
})

test('reads outside the sound give zeros', async () => {
  const range = await resampled(signalOf(new Float32Array(200).fill(1), 16000), 8000).read(-5, 110)
  expect(Array.from(range, (sample) => sample !== 0)).toEqual(Array.from(range, (_, i) => i >= 5 && i < 105))
})
