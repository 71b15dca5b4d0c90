import { inEnglish } from '../../../output/message.ts'
import { describe, expect, it } from 'vitest'
import { describeTiming } from './describe-timing.ts'
import { scoreTiming } from '../testing/score-timing.ts'
import { byFlag, leaf, PLAIN, ruledSpeech } from './testing/timed-speech.ts'
import { timingExamples } from './timing-examples.ts'
import { timingModelSchema } from './timing-model.ts'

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
    const { presence, positions } = inEnglish(
      describeTiming({
        presence: { 'H-': [leaf(true)], A },
        positions: { A: regression },
      }),
    )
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
