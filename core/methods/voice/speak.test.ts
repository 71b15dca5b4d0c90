import { beforeAll, expect, it } from 'vitest'
import { momentsOf } from '../hsmm/generation/global-variance.ts'
import { scoreContours } from '../hsmm/scores.ts'
import { inlineWorkers } from '../hsmm/testing/inline-workers.ts'
import { drawRecording, tierOf } from '../hsmm/testing/known-model.ts'
import { trainModelSet } from '../hsmm/train-model-set.ts'
import { DEFAULT_SETTINGS } from '../hsmm/training.ts'
import { drawNormal, seededRandom } from '../numerics/random.ts'
import { planSpeech, speak } from './speak.ts'
import { BANDS, CEPSTRUM_SIZE, FRAME_SAMPLES } from '../hsmm/spectra/spectral-streams.ts'

const NOISE = 0.05
/** Each phone has a first coefficient and a length of its own. */
const PHONES = { a: [1, 20], i: [-1, 10], sil: [0, 30] }

/** The known prosodic model's F0, with phones that take no notice of it. */
function drawSpeech(seed) {
  const recording = drawRecording(seed)
  const { voiced } = recording.recorded
  const random = seededRandom(seed)
  const [phones, melCepstra] = [[], []]
  for (let frame = 0; frame < voiced.length;) {
    const text = voiced[frame] ? 'ai'[Math.floor(2 * random())] : 'sil'
    const change = voiced.indexOf(1 - voiced[frame], frame)
    const end = Math.min(text === 'sil' ? Infinity : frame + PHONES[text][1], change < 0 ? voiced.length : change)
    phones.push({ start: frame * 0.005, end: Math.min(end * 0.005, recording.labels.seconds), text })
    for (; frame < end; frame++) {
      for (let order = 0; order < CEPSTRUM_SIZE; order++)
        melCepstra.push(([5, PHONES[text][0]][order] ?? 0) + NOISE * drawNormal(random))
    }
  }
  const spectra = {
    melCepstra: Float32Array.from(melCepstra),
    aperiodicities: new Float32Array(voiced.length * BANDS).fill(-10),
  }
  return {
    ...recording,
    spectra,
    labels: { ...recording.labels, tiers: [...recording.labels.tiers, { ...tierOf('phone', phones) }] },
  }
}

const recordings = Array.from({ length: 17 }, (_, seed) => drawSpeech(seed))
const [unseen] = recordings
const settings = { durations: 'recorded', timing: 'annotated', globalVariance: false, seed: 1 }
const train = (own) =>
  trainModelSet(
    { recordings: recordings.slice(1) },
    { ...DEFAULT_SETTINGS, iterations: 1, seed: 1, ...own },
    inlineWorkers(),
    () => {},
  )
let voice

beforeAll(async () => {
  voice = await train({ unit: 'phone', spectrum: true, folds: 2 })
})

it('learns each phone’s spectrum, to little more than the noise on recordings left out', () => {
  const noiseDb = (10 / Math.LN10) * Math.sqrt(2 * (CEPSTRUM_SIZE - 1)) * NOISE
  expect(voice.melCepstralDistortionDb).toBeGreaterThan(0.95 * noiseDb)
  expect(voice.melCepstralDistortionDb).toBeLessThan(1.3 * noiseDb)
})

it('speaks at the recorded durations, or at its own', () => {
  expect(speak(voice.model, unseen.labels, settings).samples).toHaveLength(
    (unseen.recorded.voiced.length - 1) * FRAME_SAMPLES,
  )
  const slow = ({ items, ...tier }) => ({
    ...tier,
    items: items.map((item) => ({ ...item, start: 2 * item.start, end: 2 * item.end })),
  })
  const labels = { seconds: 2 * unseen.labels.seconds, tiers: unseen.labels.tiers.map(slow) }
  const { units, samples } = speak(voice.model, labels, { ...settings, durations: 'predicted' })
  expect(units.at(-1).end / unseen.labels.seconds).toBeCloseTo(1, 0)
  expect(samples).toHaveLength(Math.round(units.at(-1).end * 200) * FRAME_SAMPLES)
  expect(speak(voice.model, { seconds: 1, tiers: [] }, settings)).toBeUndefined()
})

it('restores the variance that averaging took away', () => {
  const [plain, restored] = [false, true].map((globalVariance) => {
    const { f0Hz, voiced } = planSpeech(voice.model, unseen.labels, { ...settings, globalVariance }).contour
    return momentsOf(f0Hz.map(Math.log), voiced).variance / voice.model.voice.globalVariance.f0.means[0]
  })
  expect(plain).toBeLessThan(0.7)
  expect(restored).toBeGreaterThan(0.8)
  expect(restored).toBeLessThan(1.05)
})

it('takes F0 from a prosodic-unit model, under its own voicing', async () => {
  const { model: f0From } = await train({ unit: 'prosodic', minimumCount: 2 })
  const [own, borrowed] = [undefined, f0From].map(
    (f0From) => planSpeech(voice.model, unseen.labels, { ...settings, f0From }).contour,
  )
  const rmseOf = (generated) => scoreContours([{ ...unseen, generated }], 'continuous').rmseCents
  expect(borrowed.voiced).toEqual(own.voiced)
  expect(rmseOf(borrowed)).toBeLessThan(0.8 * rmseOf(own))
})
