import * as fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { derivedTiers } from '../../annotation/derived-tiers.ts'
import { checkScheme } from '../../annotation/xjtobi/check-scheme.ts'
import { htsPhones, intervals, points } from '../../annotation/xjtobi/draft/testing/utterance.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { describeTiming } from './describe-timing.ts'
import { FEATURES } from './phrase-features.ts'
import { withPredictedTones } from './predict-tones.ts'
import { scoreTiming } from './score-timing.ts'
import { labelsOf } from './testing/timed-speech.ts'
import { timingExamples } from './timing-examples.ts'
import { TIMED_TONES, timingModelSchema, type TimingModel } from './timing-model.ts'
import { trainTiming } from './train-timing.ts'

const leaf = (present) => ({ present, phrases: 3, errors: 1 })
const byFlag = (feature) => [{ feature, threshold: 0, atMost: 1, above: 2 }, leaf(false), leaf(true)]
/** Every tone at its textbook place. */
const PLAIN: TimingModel = { presence: { 'H-': [leaf(true)], A: byFlag('accented') }, positions: {} }

const tonesOf = (labels) => labels.tiers.find(({ role }) => role === 'tone').items
const written = (labels) =>
  tonesOf(labels)
    .map(({ start, text }) => `${text}@${Number(start.toFixed(3))}`)
    .join(' ')

/** Phrases of every length and accent type, with a pause after each, and tones placed by a known rule. */
function ruledSpeech(moraSeconds) {
  const phrases = [4, 5, 6, 7, 8].flatMap((moras) =>
    Array.from({ length: moras }, (_, at) => ({ moras, type: at + 1, moraSeconds, pauseSeconds: 0.3 })),
  )
  let start = 0
  const tone = phrases.flatMap(({ moras, type }) => {
    const places = [['%L', 0.3], type > 2 && ['H-', 1.7], type < moras && ['A', type + 0.2], ['L%', 0.95 * moras]]
    const placed = places.filter(Boolean).map(([text, position]) => [text, start + position * moraSeconds])
    start += moras * moraSeconds + 0.3
    return points(...placed)
  })
  return labelsOf({ phone: htsPhones(phrases), tone }, start)
}

describe('timing examples', () => {
  const word = intervals(['', 0.1], ['yorosiku', 0.9], ['', 1])
  const mora = intervals(['', 0.1], ['yo', 0.2], ['ro', 0.5], ['si', 0.7], ['ku', 0.9], ['', 1])
  const examplesWith = (tones) =>
    timingExamples(labelsOf({ word, mora, break: pointsOf('3@0.9'), tone: pointsOf(tones) }, 1))
  const near = (positions) =>
    Object.fromEntries(Object.entries(positions).map(([tone, at]) => [tone, expect.closeTo(at)]))

  it('give the paper’s mora-normalised positions, whatever the moras’ durations', () => {
    expect(examplesWith('%L@0.11 H-@0.44 L%@0.88')).toMatchObject([
      {
        start: 0.1,
        end: 0.9,
        features: { moras: 4, accentType: 0 },
        positions: near({ '%L': 0.1, 'H-': 1.8, 'L%': 3.9 }),
      },
    ])
  })

  it('tell the low before a movement from the final low, and follow an extender', () => {
    const [{ positions }] = examplesWith('%Lx@0.05 L%@0.7 H%@0.8 >@0.95')
    expect(positions).toEqual(near({ '%L': -0.25, LTBPM: 3, 'H%': 4.25 }))
  })

  it.each(['', '%L@0.1 H-@0.4', '%L@0.1 pH@0.5 L%@0.9', '%L@0.1 L%@0.4 %L@0.5 L%@0.9', '%L@0.7 L%@0.9'])(
    'leave out a phrase with the tones “%s”',
    (tones) => expect(examplesWith(tones)).toEqual([]),
  )
})

describe('predicted tones', () => {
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
      const predicted = withPredictedTones(labelsOf({ phone, tone: pointsOf(tones) }, 1), PLAIN)
      expect(written(predicted)).toBe('%L@0 H-@0.3 A@0.45 L%@0.75 pH@0.81 HL%@0.9')
    }
  })

  it('follow words and breaks, with a filler’s type and no tones in a fragment', () => {
    const word = intervals(['', 0.1], ['eH', 0.4], ["a'mega", 0.7], ['', 1], ['hu', 1.1], ['', 1.3], ['huru', 1.7])
    const tiers = { word, break: pointsOf('<F@0.1 F@0.4 2+bp<D@0.7 D@1.1 3@1.7'), tone: pointsOf('FH@0.11') }
    expect(written(withPredictedTones(labelsOf(tiers, 2), PLAIN))).toBe(
      'FH@0.25 %L@0.4 A@0.5 L%@0.6 H%@0.7 %L@1.3 L%@1.7',
    )
  })

  it('take only its mora from an A, where nothing else marks the accent', () => {
    const mora = intervals(['a', 0.2], ['me', 0.4], ['ga', 0.6], ['sa', 0.8])
    for (const time of [0.22, 0.39]) {
      const tiers = { mora, break: pointsOf('3@0.8'), tone: pointsOf(`%L@0 A@${time} L%@0.7`) }
      expect(written(withPredictedTones(labelsOf(tiers, 1), PLAIN))).toBe('%L@0 A@0.4 L%@0.8')
    }
  })

  it('need accent information', () => {
    const labels = labelsOf({ word: intervals(['street', 1]), tone: pointsOf('%L L%') }, 1)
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
        const labels = withPredictedTones(labelsOf({ phone }, phone.at(-1).end), model)
        expect(checkScheme({ tone: { id: 1, items: tonesOf(labels) } })).toEqual([])
        const units = derivedTiers(labels.tiers, labels.seconds)[1].items
        expect(units.filter(({ start, end, text }) => text === '?' || end - start < 0.0299)).toEqual([])
      }),
      { seed: 1, numRuns: 300 },
    )
  })
})

describe('a timing model', () => {
  it('is scored by counts and sums that add up', () => {
    const examples = timingExamples(ruledSpeech(0.15))
    const score = scoreTiming(PLAIN, examples.slice(7), scoreTiming(PLAIN, examples.slice(0, 7)))
    expect(score).toMatchObject({ phrases: 30, correct: { 'H-': 20, A: 30 } })
    expect(score.positions.A).toEqual({
      tones: 25,
      absoluteErrorMoras: expect.closeTo(25 * 0.2),
      squaredErrorMoras: expect.closeTo(25 * 0.04),
    })
  })

  it('is put into words', () => {
    const A = [
      { feature: 'moras', threshold: 2, atMost: 1, above: 2 },
      leaf(false),
      { ...byFlag('accented')[0], atMost: 3, above: 4 },
      leaf(false),
      leaf(true),
    ]
    const regression = { intercept: -0.2, weights: { moras: 0.02, pauseAfter: -0.3, heavyEnd: 0.01 }, tones: 9 }
    const { presence, positions } = describeTiming({
      presence: { 'H-': [leaf(true)], A },
      positions: { A: regression },
    })
    expect(presence.flatMap(({ lines }) => lines.map(({ depth, text }) => ' '.repeat(depth) + text))).toEqual([
      'Always: H- (2 of 3 phrases)',
      'If the number of moras is 2 or less: no A (2 of 3 phrases)',
      'If the number of moras is 3 or more',
      ' If the phrase is unaccented: no A (2 of 3 phrases)',
      ' If the phrase is accented: A (2 of 3 phrases)',
    ])
    expect(positions).toEqual([
      {
        tone: 'A',
        tones: 9,
        place: '0.20 moras before the end of the accented mora',
        effects: ['0.30 moras earlier if a pause follows', '0.02 moras later for each step in the number of moras'],
      },
    ])
  })

  const withTree = (change) => ({
    presence: { ...PLAIN.presence, A: PLAIN.presence.A.with(0, { ...PLAIN.presence.A[0], ...change }) },
  })
  it.each([
    ['an empty tree', { presence: { 'H-': [], A: [] } }],
    ['a missing tree', { presence: { A: [leaf(true)] } }],
    ['a loop', withTree({ atMost: 0 })],
    ['a missing node', withTree({ above: 3 })],
    ['a shared node', withTree({ above: 1 })],
    ['an unknown feature', withTree({ feature: 'colour' })],
    ['a weight that could overflow', { positions: { A: { intercept: 0, weights: { moras: 1e308 }, tones: 1 } } }],
  ])('is refused with %s', (_, change) => {
    expect(timingModelSchema.safeParse(PLAIN).success).toBe(true)
    expect(timingModelSchema.safeParse({ ...PLAIN, ...change }).success).toBe(false)
  })
})
