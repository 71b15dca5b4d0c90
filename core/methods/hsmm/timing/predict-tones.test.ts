import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { derivedTiers } from '../../annotation/derived-tiers.ts'
import { checkScheme } from '../../annotation/xjtobi/check-scheme.ts'
import { htsPhones, intervals } from '../../annotation/xjtobi/draft/testing/utterance.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { recordingOf } from '../contexts/testing/recordings.ts'
import { FEATURES } from './phrase-features.ts'
import { withPredictedTones } from './predict-tones.ts'
import { byFlag, leaf, PLAIN, ruledSpeech } from './testing/timed-speech.ts'
import { timingExamples } from './timing-examples.ts'
import { TIMED_TONES, timingModelSchema } from './timing-model.ts'
import { trainTiming } from './train-timing.ts'

const tonesOf = (labels) => labels.tiers.find(({ role }) => role === 'tone').items
const written = (labels) =>
  tonesOf(labels)
    .map(({ start, text }) => `${text}@${Number(start.toFixed(3))}`)
    .join(' ')

it('recover a known rule at another speaking rate, with or without a tone tier', () => {
  const model = trainTiming(timingExamples(ruledSpeech(0.15)))
  const slow = ruledSpeech(0.22)
  const expected = tonesOf(slow).map(({ start, text }) => ({ text, start: expect.closeTo(start, 2) }))
  expect(tonesOf(withPredictedTones(slow, model))).toMatchObject(expected)
  expect(tonesOf(withPredictedTones({ ...slow, tiers: slow.tiers.slice(0, 1) }, model))).toMatchObject(expected)
  expect(timingModelSchema.parse(JSON.parse(JSON.stringify(model)))).toEqual(model)
})

it('take the movement from labelled tones, but no time, no H- and no accent', () => {
  const phone = htsPhones([{ moras: 6, type: 3 }])
  for (const tones of ['%L@0 H-@0.1 A@0.2 L%@0.5 pH@0.6 HL%@0.7', '%L@0.2 L%@0.8 pH@0.85 HL%@0.9']) {
    const predicted = withPredictedTones(recordingOf({ phone, tone: pointsOf(tones) }, undefined, 1), PLAIN)
    expect(written(predicted)).toBe('%L@0 H-@0.3 A@0.45 L%@0.75 pH@0.81 HL%@0.9')
  }
})

it('follow words and breaks, with a filler’s type and no tones in a fragment', () => {
  const word = intervals(['', 0.1], ['eH', 0.4], ["a'mega", 0.7], ['', 1], ['hu', 1.1], ['', 1.3], ['huru', 1.7])
  const tiers = { word, break: pointsOf('<F@0.1 F@0.4 2+bp<D@0.7 D@1.1 3@1.7'), tone: pointsOf('FH@0.11') }
  expect(written(withPredictedTones(recordingOf(tiers, undefined, 2), PLAIN))).toBe(
    'FH@0.25 %L@0.4 A@0.5 L%@0.6 H%@0.7 %L@1.3 L%@1.7',
  )
})

it('take only its mora from an A, where nothing else marks the accent', () => {
  const mora = intervals(['a', 0.2], ['me', 0.4], ['ga', 0.6], ['sa', 0.8])
  for (const time of [0.22, 0.39]) {
    const tiers = { mora, break: pointsOf('3@0.8'), tone: pointsOf(`%L@0 A@${time} L%@0.7`) }
    expect(written(withPredictedTones(recordingOf(tiers, undefined, 1), PLAIN))).toBe('%L@0 A@0.4 L%@0.8')
  }
})

it('need accent information', () => {
  const labels = recordingOf({ word: intervals(['street', 1]), tone: pointsOf('%L L%') }, undefined, 1)
  expect(withPredictedTones(labels, PLAIN)).toBeUndefined()
  expect(trainTiming(timingExamples(labels))).toBeUndefined()
})

it('are well formed and leave no short unit, whatever the model and the moras', async () => {
  const coefficient = fc.oneof(fc.double({ min: -2, max: 2, noNaN: true }), fc.constantFrom(-1e6, 1e6))
  const weights = fc.dictionary(fc.constantFrom(...FEATURES), coefficient, { maxKeys: 3 })
  const tree = fc.constantFrom([leaf(true)], [leaf(false)], byFlag('pauseAfter'))
  const models = fc.record({
    presence: fc.record({ 'H-': tree, A: tree }),
    positions: fc.dictionary(fc.constantFrom(...TIMED_TONES), fc.record({ intercept: coefficient, weights })),
  })
  const phrase = fc.record({
    moras: fc.integer({ min: 1, max: 6 }),
    type: fc.integer({ min: 1, max: 6 }),
    question: fc.boolean(),
    moraSeconds: fc.constantFrom(0, 0.02, 0.07, 0.15),
    pauseSeconds: fc.constantFrom(0, 0, 0.025, 0.3),
  })
  await fc.assert(
    fc.property(models, fc.array(phrase, { minLength: 1, maxLength: 6 }), (model, phrases) => {
      const phone = htsPhones([...phrases, { moras: 3, type: 1 }])
      const labels = withPredictedTones(recordingOf({ phone }, undefined, phone.at(-1).end), model)
      expect(checkScheme({ tone: { id: 1, items: tonesOf(labels) } })).toEqual([])
      const units = derivedTiers(labels.tiers, labels.seconds)[1].items
      expect(units.filter(({ start, end, text }) => text === '?' || end - start < 0.0299)).toEqual([])
    }),
    { seed: 1, numRuns: 300 },
  )
})
