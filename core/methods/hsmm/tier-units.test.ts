import { beforeAll, describe, expect, it } from 'vitest'
import { english } from '../../output/message.ts'
import { contextUnits } from './contexts/context-units.ts'
import { fieldsOf, namesOf } from './contexts/testing/recordings.ts'
import { factorCurves } from './describe/factor-curves.ts'
import { generatedUnits } from './describe/generated-units.ts'
import { rankFactors } from './describe/rank-factors.ts'
import { unitTitle } from './describe/unit-meanings.ts'
import { DOWNSTEP_CENTS, drawSentence, labelsWith, pointAt } from './testing/accented-speech.ts'
import { inlineWorkers } from './testing/inline-workers.ts'
import { skeletonPoints, tierTones, withTierTones } from './tier-tones.ts'
import { withPredictedTiming } from './timing/predicted-timing.ts'
import { trainModelSet } from './train-model-set.ts'
import { DEFAULT_SETTINGS } from './training.ts'

describe('units between the points of any tier', () => {
  const syllable = [0.2, 0.4, 0.6, 1.2, 1.4, 2].map((start) => ({ start, end: start + 0.2, text: 'ta' }))
  const tone = [pointAt(0.3, 'H*'), pointAt(0.82, 'L-'), pointAt(0.82, 'H%'), pointAt(1.3, '!H*'), pointAt(1.5, ' ')]
  const labels = labelsWith(2.5, { syllable, tone })

  it('stop at pauses, join the labels of one time, and leave speech without tones unexplained', () => {
    const units = contextUnits(labels, 'prosodic', 'tone')
    expect(units.map(({ name, end, kind }) => [english(unitTitle(name, 'prosodic')), +end.toFixed(2), kind])).toEqual([
      ['Silence', 0.2, 'pause'],
      ['(start) → H*', 0.3, 'speech'],
      ['H* → L- H%', 0.82, 'speech'],
      ['Pause', 1.2, 'pause'],
      ['(start) → !H*', 1.3, 'speech'],
      ['!H* → (end)', 1.6, 'speech'],
      ['Pause', 2, 'pause'],
      ['Unlabelled', 2.2, 'broken'],
      ['Silence', 2.5, 'pause'],
    ])
    expect(contextUnits(labels, 'prosodic', 'absent')).toEqual([])
  })

  it('need no other tier, and may be the skeleton’s', () => {
    const peak = (time, rise, fall) => ({ time, hz: 200, rise: { time: rise, hz: 100 }, fall: { time: fall, hz: 100 } })
    const bare = { seconds: 1, tiers: [], skeleton: skeletonPoints([peak(0.3, 0.1, 0.5), peak(0.7, 0.5, 0.9)]) }
    expect(namesOf(contextUnits(bare, 'prosodic', 'skeleton'))).toBe('SL L→H H→L L→H H→L SL')
  })

  it('know the accents of another tier, as syllables and phones know the tones', () => {
    const { labels } = drawSentence(1)
    const rises = contextUnits(labels, 'prosodic', 'targets').filter(({ name }) => name === 'L→H')
    expect(rises.map(fieldsOf)).toMatchObject(
      labels.tiers[1].items.map(({ text }, at) => ({ accent: text.replace('*', '~2A'), accentF: at + 1, nSameF: at })),
    )
    for (const kind of ['syllable', 'phone'])
      expect(fieldsOf(contextUnits(labels, kind, 'targets')[1])).toMatchObject({ nF: 0, nAt: expect.any(Number) })
    expect(namesOf(contextUnits(labelsWith(1, { syllable: syllable.slice(0, 2), tone: [tone[0]] }), 'syllable'))).toBe(
      'SL σ H* σ SL',
    )
  })
})

describe('a model of synthetic sentences with downstep', () => {
  const recordings = Array.from({ length: 40 }, (_, seed) => drawSentence(seed))
  const settings = {
    ...DEFAULT_SETTINGS,
    unit: 'prosodic',
    tier: 'targets',
    minimumCount: 10,
    iterations: 1,
    folds: 2,
    seed: 1,
  }
  let result
  beforeAll(async () => {
    result = await trainModelSet({ recordings }, settings, inlineWorkers(), () => {})
  })

  it('beats straight lines that cannot count the accents, and voices by the phones', () => {
    const { annotated } = result.scores
    expect(annotated.baseline.correlation).toBeGreaterThan(0.85)
    expect(annotated.rmseCents).toBeLessThan(0.8 * annotated.baseline.rmseCents)
    expect(annotated.baseline.voicingError).toBeGreaterThan(0.08)
    expect(annotated.voicingError).toBeLessThan(0.01)
  })

  it('places the tones from the accents, wherever they were labelled', () => {
    const { labels } = drawSentence(99)
    const tones = tierTones(labels, 'targets')
    const bunched = withTierTones(
      labels,
      'targets',
      tones.map(({ text }, at) => pointAt(0.3 + at / 100, text)),
    )
    expect(tierTones(withPredictedTiming(bunched, result.model), 'targets')).toMatchObject(
      tones.map(({ start, text }) => ({ start: expect.closeTo(start, 1.7), text })),
    )
  })

  it('finds the downstep, and draws it', () => {
    const units = recordings.flatMap(({ labels }) => generatedUnits(result.model, labels))
    const shares = Object.fromEntries(rankFactors(result.model, units).map(({ factor, share }) => [factor, share]))
    expect(Math.max(...Object.values(shares))).toBe(shares.tones)
    expect(shares.downstep).toBeGreaterThan(0.1)
    expect(shares.segments ?? 0).toBeLessThan(0.02)
    const { curves } = factorCurves(result.model, units, 'downstep').panels.find(
      ({ title }) => english(title) === 'L → H',
    )
    expect(curves.map(({ value, count }) => [value, count])).toEqual([
      ['0', 40],
      ['1', 40],
      ['2', 40],
    ])
    const step = (curves[0].cents.at(-1) - curves[2].cents.at(-1)) / 2
    expect(Math.abs(step - DOWNSTEP_CENTS)).toBeLessThan(60)
    expect(factorCurves(result.model, units, 'lexicalTone')).toBeUndefined()
  })
})
