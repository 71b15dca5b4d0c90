import { expect, test } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { ANALYSIS_RATE } from './analysis-signal.ts'
import { FEATURES, measureFrames, PUBLISHED_FEATURES, type Feature } from './frame-features.ts'

const FRAMES = 100
const sound = (at: (seconds: number) => number) => new Float32Array(ANALYSIS_RATE).map((_, i) => at(i / ANALYSIS_RATE))
const tone = (hertz: number) => sound((seconds) => Math.SQRT2 * Math.sin(2 * Math.PI * hertz * seconds + 0.3))

/** Each feature's mean over half a second, on a level path, where the speech is at 0 dB. */
async function meansOf(samples: Float32Array, f0Hz = 125): Promise<Record<Feature, number>> {
  const level = (value: number) => new Float32Array(FRAMES).fill(value)
  const stretch = { first: 50, f0Hz: level(f0Hz), salience: level(1), speechDb: level(0), hissPowers: level(0) }
  const { features } = await measureFrames(signalOf(samples, ANALYSIS_RATE), stretch)
  const mean = (column: number) =>
    features.reduce((sum, value, i) => (i % FEATURES.length === column ? sum + value / FRAMES : sum), 0)
  return Object.fromEntries(FEATURES.map((name, column) => [name, mean(column)])) as Record<Feature, number>
}

test('a tone has its own crossing rate and amplitude, and a regular fundamental wave', async () => {
  const means = await meansOf(tone(125))
  expect((means.zeroCrossings + 1) / 4).toBeCloseTo(250 / ANALYSIS_RATE, 3)
  expect(15 * means.waveAmplitude - 20).toBeCloseTo(0, 0)
  for (const name of PUBLISHED_FEATURES.slice(6)) expect(means[name], name).toBeLessThan(-0.85)
})

test('the fundamental wave of noise is irregular in period and amplitude', async () => {
  const means = await meansOf(noise(ANALYSIS_RATE, 1))
  for (const name of PUBLISHED_FEATURES.slice(6)) expect(means[name], name).toBeGreaterThan(-0.3)
})

test('a steady swell is not an irregular amplitude, but alternating periods are', async () => {
  const shaped = (gain: (seconds: number) => number) => tone(125).map((sample, i) => sample * gain(i / ANALYSIS_RATE))
  expect((await meansOf(shaped((seconds) => Math.exp(8 * (seconds - 0.7))))).amplitudeIrregularity).toBeLessThan(-0.85)
  const alternating = await meansOf(shaped((seconds) => 1 + 0.5 * Math.sin(Math.PI * 125 * seconds)))
  expect(alternating.amplitudeIrregularity).toBeGreaterThan(-0.6)
})

test('tilt falls with frequency, and central dominance peaks in the middle', async () => {
  const [low, middle, high] = await Promise.all([200, 1100, 3300].map((hertz) => meansOf(tone(hertz))))
  expect(low.spectralTilt).toBeGreaterThan(middle.spectralTilt + 0.5)
  expect(middle.spectralTilt).toBeGreaterThan(high.spectralTilt + 0.5)
  expect(middle.centralDominance).toBeGreaterThan(Math.max(low.centralDominance, high.centralDominance) + 0.5)
})

test('noise has the kurtosis of a Gaussian; separate pulses have more, and deeper modulation', async () => {
  const hiss = await meansOf(noise(ANALYSIS_RATE, 1))
  const pulses = await meansOf(sound((seconds) => Math.exp(-600 * (seconds % 0.02)) * Math.sin(4000 * seconds)))
  expect(Math.exp(hiss.kurtosis + 1.5)).toBeCloseTo(3, 0)
  expect(pulses.kurtosis).toBeGreaterThan(hiss.kurtosis + 1)
  expect(pulses.modulation).toBeGreaterThan(hiss.modulation + 1)
})
