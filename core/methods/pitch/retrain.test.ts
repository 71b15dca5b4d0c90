import { describe, expect, test } from 'vitest'
import { signalOf } from '../../audio/signal.ts'
import { noise } from '../kernels/testing/plain-pitch-kernels.ts'
import { isUsableClassifier, type Classifier } from './frame-classes.ts'
import { collectExamples, retrainClassifier } from './retrain.ts'
import { syntheticPhones } from './testing/synthetic-phones.ts'
import { trackPitch } from './track-pitch.ts'
import { FRAME_CLASSES, type FrameClass } from './track.ts'

const RANGE = { floorHz: 70, ceilingHz: 400 }
const marked = (first: number, count: number, frameClass: FrameClass) =>
  Array.from({ length: count }, (_, i) => ({ frame: first + i, frameClass }))

describe('a user who calls voiced fricatives unvoiced', async () => {
  const own = syntheticPhones(['pause', 'vowel', 'buzz', 'vowel', 'hiss', 'vowel', 'creak', 'pause'], 170, 1)
  const examples = await collectExamples(signalOf(own, 16000), RANGE, marked(120, 60, 'unvoiced'))
  const result = retrainClassifier([structuredClone(examples)], 1)
  const other = syntheticPhones(['pause', 'hiss', 'vowel', 'creak', 'pause', 'vowel', 'buzz', 'vowel'], 145, 2)
  const trackOther = (classifier?: Classifier) => trackPitch(signalOf(other, 16000), RANGE, undefined, { classifier })
  const [before, after] = [await trackOther(), await trackOther(result.classifier)]

  test('gets a classifier that fits the corrections and can be stored', () => {
    expect(result.frames).toBe(60)
    expect(result.accuracyBefore).toBeLessThan(0.2)
    expect(result.accuracyAfter).toBeGreaterThan(0.9)
    expect(isUsableClassifier(JSON.parse(JSON.stringify(result.classifier)))).toBe(true)
  })

  test('finds the correction carried over to another recording', () => {
    expect(new Set(before.voiced.subarray(370, 410))).toEqual(new Set([1]))
    expect(new Set(after.classes.subarray(370, 410))).toEqual(new Set([FRAME_CLASSES.indexOf('unvoiced')]))
  })

  test('finds its other sounds as they were', () => {
    expect(
      before.classes.subarray(0, 355).filter((index, frame) => index !== after.classes[frame]).length,
    ).toBeLessThan(18)
  })
})

test('a correction that goes against all else changes few frames elsewhere', async () => {
  const speech = (f0Hz: number, seed: number) =>
    signalOf(
      syntheticPhones(['pause', 'vowel', 'hiss', 'vowel', 'vowel', 'pause', 'vowel', 'creak'], f0Hz, seed),
      16000,
    )
  const examples = [await collectExamples(speech(170, 1), RANGE, marked(60, 60, 'unvoiced'))]
  for (const f0Hz of [150, 190]) examples.push(await collectExamples(speech(f0Hz, f0Hz), RANGE, []))
  const { classifier } = retrainClassifier(examples, 1)
  const before = await trackPitch(speech(165, 2), RANGE)
  const after = await trackPitch(speech(165, 2), RANGE, undefined, { classifier })
  const changed = before.classes.filter((index, frame) => index !== after.classes[frame])
  expect(changed.length / before.classes.length).toBeLessThan(0.03)
})

test('one seed gives one classifier, even from a clip of 50 ms', async () => {
  const examples = await collectExamples(signalOf(noise(800, 1), 16000), RANGE, marked(2, 3, 'silence'))
  expect(retrainClassifier([examples], 7)).toEqual(retrainClassifier([examples], 7))
})

test('the examples of a long recording are bounded', async () => {
  const examples = await collectExamples(signalOf(noise(8000 * 80, 1), 8000), RANGE, marked(0, 12000, 'silence'))
  const bytes = [...examples.corrected, ...examples.anchors].reduce(
    (sum, { inputs }) => sum + inputs.buffer.byteLength,
    0,
  )
  expect(bytes).toBeLessThan(2.5e6)
})

test('corrections outside the recording are nothing to learn from', async () => {
  const outside = [...marked(-5, 5, 'voiced'), ...marked(9000, 5, 'voiced')]
  const examples = await collectExamples(signalOf(noise(8000, 1), 16000), RANGE, outside)
  expect(() => retrainClassifier([examples], 1)).toThrow('no corrected frames')
})
