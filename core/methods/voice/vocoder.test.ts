import { expect, it } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { mean } from '../numerics/statistics.ts'
import { syntheticVoice } from '../pitch/testing/synthetic-voice.ts'
import { analyseSpectra } from './analyse-spectra.ts'
import { melCepstralDistortionDb } from '../hsmm/spectra/distortion.ts'
import { vocode } from './vocoder.ts'
import { BANDS, CEPSTRUM_SIZE, FRAME_SAMPLES, VOICE_RATE } from '../hsmm/spectra/spectral-streams.ts'

const FRAMES = 121
const level = (hz, voiced = 1) => ({
  f0Hz: new Float32Array(FRAMES).fill(hz),
  voiced: new Uint8Array(FRAMES).fill(voiced),
})
const repeated = (row) => Float32Array.from({ length: FRAMES * row.length }, (_, cell) => row[cell % row.length])
const meanRow = (rows, size) =>
  Float32Array.from({ length: size }, (_, index) =>
    mean(rows.subarray(10 * size, -10 * size).filter((_, cell) => cell % size === index)),
  )
const vowel = Array.from({ length: CEPSTRUM_SIZE }, (_, order) => [5, 1.5, -0.5, 0.4, -0.5, 0.2, 0.1, -0.2][order] ?? 0)

it.each([
  [93, 1],
  [241, 1],
  [100, 0],
])('finds the spectrum and the level that the vocoder was given (%d Hz, voiced %d)', async (hz, voiced) => {
  const contour = level(hz, voiced)
  const samples = vocode(contour, { melCepstra: repeated(vowel), aperiodicities: repeated([-30, -30, -20, -6, -3]) }, 1)
  const found = meanRow((await analyseSpectra(signalOf(samples, VOICE_RATE), contour)).melCepstra, CEPSTRUM_SIZE)
  expect(melCepstralDistortionDb(found, Float32Array.from(vowel), 0)).toBeLessThan(1)
  expect(Math.abs(found[0] - vowel[0])).toBeLessThan(0.15)
})

it('measures the share of noise in each band, at any sample rate', async () => {
  const [rate, hz, random] = [22_050, 173, seededRandom(1)]
  // Harmonics of equal strength below 4 kHz, over white noise with a tenth of their density.
  const samples = Float32Array.from({ length: 0.6 * rate }, (_, at) => {
    let value = Math.sqrt((0.1 * rate) / 4 / hz) * drawNormal(random)
    for (let order = 1; order * hz < 4000; order++)
      value += Math.cos((2 * Math.PI * order * hz * at) / rate + order ** 2)
    return value / 100
  })
  const found = meanRow((await analyseSpectra(signalOf(samples, rate), level(hz))).aperiodicities, BANDS)
  for (const band of [0, 1, 2]) expect(Math.abs(found[band] - 10 * Math.log10(1 / 11))).toBeLessThan(1.5)
  for (const band of [3, 4]) expect(found[band]).toBeGreaterThan(-1)
})

it('repeats exactly at the period asked for, and never clips', () => {
  const loud = repeated(vowel.with(0, 12))
  const samples = vocode(
    level(VOICE_RATE / 72.5),
    { melCepstra: loud, aperiodicities: repeated([-99, -99, -99, -99, -99]) },
    1,
  )
  expect(samples).toHaveLength((FRAMES - 1) * FRAME_SAMPLES)
  expect(Math.max(...samples.map(Math.abs))).toBeCloseTo(0.99)
  expect(mean(samples.slice(4000, 5450))).toBeCloseTo(0, 3)
  expect(Math.max(...samples.slice(4000, 5000).map((value, at) => Math.abs(value - samples[4145 + at])))).toBeLessThan(
    1e-3,
  )
})

it('stays stable, and at the right level, on sound with nothing above 3.5 kHz', async () => {
  const original = syntheticVoice(() => 150, 0.6)
  const samples = vocode(level(150), await analyseSpectra(signalOf(original, VOICE_RATE), level(150)), 1)
  const levelDb = (values) => 10 * Math.log10(mean(values.slice(1000, -1000).map((value) => value ** 2)))
  expect(Math.abs(levelDb(samples) - levelDb(original))).toBeLessThan(2)
})

it('gives finite spectra for digital silence', async () => {
  const spectra = await analyseSpectra(signalOf(new Float32Array(9600), VOICE_RATE), level(120))
  expect([...spectra.melCepstra, ...spectra.aperiodicities].every(Number.isFinite)).toBe(true)
})
