import { describe, expect, test } from 'vitest'
import { signalOf, type Signal } from '../../audio/signal.ts'
import { largestDifference, noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { syntheticVoice } from './testing/synthetic-voice.ts'
import { trackPitch } from './track-pitch.ts'
import { FRAME_CLASSES, frameCount, STEP_SECONDS, type Track } from './track.ts'

const RANGE = { floorHz: 60, ceilingHz: 500 }
const wavering = (seconds: number) => 150 * 2 ** (0.3 * Math.sin(2 * Math.PI * 1.5 * seconds))

/** Signed errors in cents, away from the ends. */
function errorsOf({ f0Hz }: Track, f0At: (seconds: number) => number): number[] {
  return Array.from(f0Hz, (hertz, frame) => 1200 * Math.log2(hertz / f0At(frame * STEP_SECONDS))).slice(8, -8)
}

function expectToFollow(track: Track, f0At: (seconds: number) => number, cents: number): void {
  expect(Math.max(...errorsOf(track, f0At).map(Math.abs))).toBeLessThan(cents)
  expect(new Set(track.voiced.subarray(8, -8))).toEqual(new Set([1]))
}

describe('a synthetic voice', () => {
  const voice = syntheticVoice(wavering, 1)

  test.each([8000, 11025, 44100, 96000])('is followed at %i samples a second', async (rate) => {
    expectToFollow(await trackPitch(signalOf(syntheticVoice(wavering, 0.6, rate), rate), RANGE), wavering, 8)
  })

  test.each([55, 90, 220, 440, 630, 800])('is found at %i Hz in a wide range', async (hertz) => {
    const track = await trackPitch(
      signalOf(
        syntheticVoice(() => hertz, 0.4),
        16000,
      ),
      { floorHz: 50, ceilingHz: 1000 },
    )
    expectToFollow(track, () => hertz, 5)
  })

  test('is followed by the published score', async () => {
    expectToFollow(await trackPitch(signalOf(voice, 16000), RANGE, undefined, { score: 'published' }), wavering, 8)
  })

  test('is followed when clipped', async () => {
    expectToFollow(
      await trackPitch(
        signalOf(
          voice.map((sample) => Math.max(-1, Math.min(1, 30 * sample))),
          16000,
        ),
        RANGE,
      ),
      wavering,
      12,
    )
  })

  test.each<[string, (sample: number) => number]>([
    ['60 dB quieter', (sample) => sample / 1000],
    ['quiet on a large offset', (sample) => sample / 30 + 0.4],
    ['inverted', (sample) => -sample],
  ])('gives the same track when %s', async (_, change) => {
    const plain = await trackPitch(signalOf(voice, 16000), RANGE)
    const changed = await trackPitch(signalOf(voice.map(change), 16000), RANGE)
    expect(largestDifference(changed.f0Hz, plain.f0Hz)).toBeLessThan(0.05)
    expect(changed.classes).toEqual(plain.classes)
  })

  test('shows a time offset under 1 ms in a chirp', async () => {
    const chirp = (seconds: number) => 100 * 2 ** (2 * seconds)
    const errors = errorsOf(await trackPitch(signalOf(syntheticVoice(chirp, 1), 16000), RANGE), chirp)
    const centsPerSecond = 2400
    expect(Math.abs(errors.reduce((sum, error) => sum + error) / errors.length / centsPerSecond)).toBeLessThan(0.001)
  })
})

test('voice, hiss and silence are told apart, and the contour crosses the gap without a detour', async () => {
  const samples = syntheticVoice((seconds) => (seconds < 0.3 ? 120 : seconds < 0.9 ? 0 : 180), 1.2)
  samples.set(
    noise(4800, 1).map((sample) => 0.03 * sample),
    4800,
  )
  const { classes, f0Hz } = await trackPitch(signalOf(samples, 16000), RANGE)
  const namesIn = (first: number) =>
    [...new Set(classes.subarray(first + 8, first + 52))].map((index) => FRAME_CLASSES[index])
  expect([0, 60, 120, 180].map(namesIn)).toEqual([['voiced'], ['unvoiced'], ['silence'], ['voiced']])
  expect([...f0Hz].filter((hertz) => hertz < 110 || hertz > 195)).toEqual([])
})

test('a pause is silence even over a background 25 dB down', async () => {
  const background = noise(16000, 1)
  const samples = syntheticVoice((seconds) => (seconds < 0.5 ? 120 : 0), 1).map(
    (sample, i) => sample + 0.007 * background[i],
  )
  const { classes } = await trackPitch(signalOf(samples, 16000), RANGE)
  expect(new Set(classes.subarray(110))).toEqual(new Set([FRAME_CLASSES.indexOf('silence')]))
})

test('intensity is the power re full scale, without any offset', async () => {
  const tone = new Float32Array(8000).map((_, i) => 0.3 + 0.1 * Math.sin(i / 5))
  const { intensityDb } = await trackPitch(signalOf(tone, 16000), RANGE)
  expect(intensityDb[50]).toBeCloseTo(10 * Math.log10(0.1 ** 2 / 2), 1)
})

test.each<[string, Float32Array, boolean]>([
  ['no samples', new Float32Array(0), false],
  ['one sample', Float32Array.of(0.5), false],
  ['50 ms of voice', syntheticVoice(() => 200, 0.05), true],
  ['digital silence', new Float32Array(16000), false],
  ['a constant', new Float32Array(16000).fill(0.25), false],
  ['one click', new Float32Array(16000).fill(1, 8000, 8001), false],
  ['white noise', noise(16000, 1), false],
  ['a damaged float sample', noise(16000, 1).fill(3e38, 900, 901), false],
  ['vanishing noise', noise(16000, 1).map((sample) => 1e-30 * sample), false],
  ['floats on the scale of 32-bit integers', syntheticVoice(() => 200, 0.3).map((sample) => 2 ** 31 * sample), true],
])('%s: the track is finite', async (_, samples, hasVoice) => {
  for (const score of ['blended', 'published'] as const) {
    const track = await trackPitch(signalOf(samples, 16000), RANGE, undefined, { score })
    for (const values of Object.values(track) as Float32Array[]) {
      expect(values).toHaveLength(frameCount(samples.length, 16000))
      expect(values.every(Number.isFinite)).toBe(true)
    }
    expect(Math.min(...track.f0Hz)).toBeGreaterThan(0)
    expect(track.voiced.includes(1)).toBe(hasVoice)
  }
})

test('a long recording is read in short ranges and followed throughout, with rising progress', async () => {
  const second = syntheticVoice((seconds) => 150 + 20 * Math.sin(2 * Math.PI * seconds), 1, 96000)
  let longestRead = 0
  const signal: Signal = {
    sampleRate: 96000,
    samples: 50 * 96000,
    read(start, count) {
      longestRead = Math.max(longestRead, count)
      const range = new Float32Array(count)
      for (let i = Math.max(0, -start); i < count && start + i < 50 * 96000; i++) range[i] = second[(start + i) % 96000]
      return Promise.resolve(range)
    },
  }
  const progress: number[] = []
  const track = await trackPitch(signal, RANGE, (fraction) => progress.push(fraction))
  expectToFollow(track, (seconds) => 150 + 20 * Math.sin(2 * Math.PI * seconds), 5)
  expect(longestRead).toBeLessThan(10 * 96000)
  expect(progress).toEqual(progress.toSorted((a, b) => a - b))
  expect(progress.at(-1)).toBe(1)
})

test('tracks made at the same time do not disturb each other', async () => {
  const signals = [110, 310].map((hertz) =>
    signalOf(
      syntheticVoice(() => hertz, 0.3),
      16000,
    ),
  )
  const together = await Promise.all(signals.map((signal) => trackPitch(signal, RANGE)))
  expect(together).toEqual([await trackPitch(signals[0], RANGE), await trackPitch(signals[1], RANGE)])
})

test.each([
  [300, 100],
  [0, 500],
  [60, 5000],
  [NaN, 500],
])('a range from %d to %d Hz is refused', async (floorHz, ceilingHz) => {
  await expect(trackPitch(signalOf(new Float32Array(99), 16000), { floorHz, ceilingHz })).rejects.toThrow(
    'cannot be tracked',
  )
})
