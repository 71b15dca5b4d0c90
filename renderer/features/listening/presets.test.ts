import { expect, it } from 'vitest'
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { presetFields } from './presets.ts'

const setOf = (name: string, settings: object, more = {}) =>
  ({
    ...{ name, recordings: 9, seenInTraining: 'folds' in settings ? 0 : 9, stale: false, ...more },
    settings: { unit: 'phone', voicing: 'msd', speakers: [], ...settings },
  }) as ModelSummary
const sets = ['gtd', 'msd'].map((voicing) => setOf(voicing, { voicing }))
const resynthesis = (code: string, contour: object) =>
  ({ code, source: { kind: 'resynthesis', contour } }) as CodedSource
const generated = (name: string) => resynthesis(`generated:${name}`, { kind: 'generated', name, timing: 'annotated' })
const voices = (name: string) =>
  ['predicted', 'recorded'].map(
    (durations) => ({ code: `voice:${name}:${durations}`, source: { kind: 'speech', name, durations } }) as CodedSource,
  )

it('compares two whole voices or, unless both sets are voices, the F0 of both', () => {
  const contours = ['gtd', 'msd'].map(generated)
  const chosen = (...more: CodedSource[]) => presetFields('voicing', [...contours, ...more], sets).conditions
  expect(chosen(...voices('gtd'), ...voices('msd'))).toEqual(['voice:gtd:predicted', 'voice:msd:predicted'])
  expect(presetFields('voicing', contours, sets).called).toEqual({ 'generated:gtd': 'gtd', 'generated:msd': 'msd' })
  expect(chosen(...voices('msd'))).toEqual(['generated:gtd', 'generated:msd'])
})

it('never sets the original against the corrected F0 unasked', () => {
  const corrected = resynthesis('corrected', { kind: 'corrected' })
  expect(presetFields('own', [corrected], []).conditions).toEqual(['original', ''])
  expect(presetFields('own', [corrected, generated('msd')], sets).conditions).toEqual(['original', 'generated:msd'])
})

it('pairs only model sets that differ in nothing but what is compared, and held-out ones first', () => {
  const pair = (...all: ModelSummary[]) =>
    presetFields(
      'units',
      all.map(({ name }) => generated(name)),
      all,
    ).conditions.join()
  const [prosodic, phone] = [setOf('p', { unit: 'prosodic', folds: 5 }), setOf('q', { folds: 5 })]
  const flattered = [setOf('r', { unit: 'prosodic' }), setOf('s', {})]
  expect(pair(prosodic, phone, ...flattered)).toBe('generated:p,generated:q')
  expect(pair(prosodic, ...flattered)).toBe('generated:r,generated:s')
  const onTones = setOf('p', { unit: 'prosodic', tier: 'tones' })
  expect(pair(onTones, setOf('q', {}), setOf('r', { tier: 'other' }))).toBe(',')
  expect(pair(onTones, setOf('q', { tier: 'tones' }), setOf('r', {}))).toBe('generated:p,generated:q')
  for (const unlike of [
    setOf('q', {}),
    setOf('q', { folds: 2 }),
    setOf('q', { folds: 5, voicing: 'gtd' }),
    setOf('q', { folds: 5, speakers: ['first'] }),
    setOf('q', { folds: 5, mdlFactor: 3 }),
    setOf('q', { folds: 5 }, { stale: true }),
    setOf('q', { folds: 5 }, { origin: 'elsewhere' }),
  ])
    expect(pair(prosodic, unlike)).toBe(',')
})

it('takes whole voices as alike whether or not they were cross-validated, since they speak with all their training', () => {
  const both = [setOf('gtd', { voicing: 'gtd', folds: 5 }), setOf('msd', {})]
  expect(presetFields('voicing', ['gtd', 'msd'].flatMap(voices), both).conditions).not.toContain('')
  expect(presetFields('voicing', ['gtd', 'msd'].map(generated), both).conditions).toEqual(['', ''])
})
