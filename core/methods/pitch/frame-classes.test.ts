import { describe, expect, test } from 'vitest'
import { resampled } from '../../audio/resample.ts'
import { signalOf, type Signal } from '../../audio/signal.ts'
import { answersFor } from './class-decisions.ts'
import { isUsableClassifier, SHIPPED_CLASSIFIER, type Classifier } from './frame-classes.ts'
import { syntheticPhones } from './testing/synthetic-phones.ts'
import { trackPitch } from './track-pitch.ts'
import { FRAME_CLASSES } from './track.ts'

const RANGE = { floorHz: 70, ceilingHz: 400 }
const speech = syntheticPhones(['pause', 'hiss', 'vowel', 'buzz', 'vowel', 'creak', 'pause'], 170, 1)
const changed = (change: (sample: number) => number) => signalOf(speech.map(change), 16000)

describe('synthetic speech', async () => {
  const plain = await trackPitch(signalOf(speech, 16000), RANGE)

  test.each([
    ['silence', 0],
    ['unvoiced', 1],
    ['voiced', 2],
    ['irregular', 5],
  ] as const)('has its %s stretch', (name, place) => {
    const middle = plain.classes.subarray(60 * place + 10, 60 * place + 50)
    expect(middle.filter((index) => FRAME_CLASSES[index] === name).length).toBeGreaterThanOrEqual(36)
  })

  test('has classes that agree with its voicing', () => {
    plain.classes.forEach((index, frame) => {
      const name = FRAME_CLASSES[index]
      expect(plain.voiced[frame]).toBe(Number(plain.voicing[frame] > 0.5))
      if (name !== 'irregular') expect(plain.voiced[frame]).toBe(Number(name === 'voiced' || name === 'mixed'))
    })
  })

  test.each<[string, Signal]>([
    ...[8000, 22050, 44100, 96000].map((rate): [string, Signal] => [
      `at ${rate} Hz`,
      resampled(signalOf(speech, 16000), rate),
    ]),
    ['30 dB quieter', changed((sample) => sample * 10 ** -1.5)],
    ['on an offset', changed((sample) => sample + 0.3)],
    ['inverted', changed((sample) => -sample)],
  ])('has the same contour and nearly the same classes %s', async (_, signal) => {
    const { classes, f0Hz } = await trackPitch(signal, RANGE)
    expect(classes.filter((index, frame) => index !== plain.classes[frame]).length).toBeLessThan(0.02 * classes.length)
    for (let frame = 125; frame < 295; frame++) {
      expect(Math.abs(1200 * Math.log2(f0Hz[frame] / plain.f0Hz[frame]))).toBeLessThan(10)
    }
  })
})

test('a voiced fricative of 120 ms between vowels is mostly mixed', async () => {
  const samples = syntheticPhones(['pause', 'vowel', 'buzz', 'vowel'], 170, 1).filter((_, i) => i < 11520 || i >= 14400)
  const { classes } = await trackPitch(signalOf(samples, 16000), RANGE)
  const fricative = classes.subarray(120, 144)
  expect(fricative.filter((index) => FRAME_CLASSES[index] === 'mixed').length).toBeGreaterThan(fricative.length / 2)
  expect(fricative).not.toContain(FRAME_CLASSES.indexOf('irregular'))
})

test.each([300, 500, 800])('a vowel at %i Hz is voiced, neither mixed nor irregular', async (hertz) => {
  const samples = syntheticPhones(['pause', 'vowel', 'pause'], hertz, 1)
  const { classes } = await trackPitch(signalOf(samples, 16000), { floorHz: 150, ceilingHz: 1000 })
  expect(new Set(classes.subarray(66, 114))).toEqual(new Set([FRAME_CLASSES.indexOf('voiced')]))
})

test('a partly known class answers only the decisions that it settles', () => {
  expect(answersFor(['mixed'])).toEqual([1, 0, 1, undefined])
  expect(answersFor(['unvoiced', 'silence'])).toEqual([0, 0, undefined, undefined])
  expect(answersFor(['irregular'])).toEqual([undefined, 1, undefined, undefined])
  expect(answersFor(['voiced', 'irregular'])).toEqual([1, undefined, 0, undefined])
})

describe('a stored classifier', () => {
  const { revision, layers } = SHIPPED_CLASSIFIER
  const withFirstLayer = (change: object) => ({ revision, layers: layers.with(0, { ...layers[0], ...change }) })

  test('is usable after a trip through JSON', () => {
    expect(isUsableClassifier(JSON.parse(JSON.stringify(SHIPPED_CLASSIFIER)))).toBe(true)
  })

  test.each<[string, unknown]>([
    ['null', null],
    ['text', 'classifier'],
    ['of another revision', { revision: revision + 1, layers }],
    ['short of a layer', { revision, layers: layers.slice(1) }],
    ['with empty layers', { revision, layers: layers.map(() => null) }],
    ['short of a weight', withFirstLayer({ weights: layers[0].weights.slice(1) })],
    ['with NaN', withFirstLayer({ biases: layers[0].biases.with(3, NaN) })],
    ['with another context', withFirstLayer({ context: [-9000, 0, 9000] })],
  ])('is refused when %s', async (_, value) => {
    expect(isUsableClassifier(value)).toBe(false)
    const options = { classifier: value as Classifier }
    await expect(trackPitch(signalOf(speech, 16000), RANGE, undefined, options)).rejects.toThrow('retrain it')
  })
})
