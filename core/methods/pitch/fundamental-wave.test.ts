import { expect, test } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { largestDifference } from '../kernels/testing/plain-pitch-kernels.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
import { fundamentalWave } from './fundamental-wave.ts'
import { STEP_SECONDS } from './track.ts'

// F0 rises from 100 to 300 Hz in a second.
const phaseAt = (i: number) => 2 * Math.PI * 100 * (i / ANALYSIS_RATE + (i / ANALYSIS_RATE) ** 2)
const f0Hz = new Float32Array(201).map((_, frame) => 100 + 200 * frame * STEP_SECONDS)
const firstHarmonic = new Float32Array(ANALYSIS_RATE).map((_, i) => 0.1 * Math.sin(phaseAt(i)))
const voice = signalOf(
  firstHarmonic.map((sample, i) => sample + 0.2 * Math.sin(2 * phaseAt(i) + 1) + 0.3 * Math.cos(5 * phaseAt(i))),
  ANALYSIS_RATE,
)

test('of a glide with strong harmonics, the first is left, in phase and at its own amplitude', async () => {
  const wave = await fundamentalWave(voice, f0Hz, 10, 180)
  expect(largestDifference(wave, firstHarmonic.subarray(10 * HOP_SAMPLES, 190 * HOP_SAMPLES))).toBeLessThan(0.004)
})

test('a stretch is the same as that part of the whole', async () => {
  const whole = await fundamentalWave(voice, f0Hz, 0, 201)
  expect(await fundamentalWave(voice, f0Hz, 57, 30)).toEqual(whole.slice(57 * HOP_SAMPLES, 87 * HOP_SAMPLES))
})

test('the wave is finite beyond both ends, and for any contour', async () => {
  const wave = await fundamentalWave(voice, Float32Array.of(15, 3200, 0, NaN, 1e9, -5, 100), -3, 220)
  expect(wave).toHaveLength(220 * HOP_SAMPLES)
  expect(wave.every(Number.isFinite)).toBe(true)
  expect(await fundamentalWave(voice, f0Hz, 5, 0)).toHaveLength(0)
})
