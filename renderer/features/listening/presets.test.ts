import { expect, it } from 'vitest'
import type { CodedSource } from '../../../core/features/listening/source-codes.ts'
import type { ModelSummary } from '../../../core/features/models/outputs.ts'
import { presetFields } from './presets.ts'

const sets = ['gtd', 'msd'].map((voicing) => ({ name: voicing, settings: { unit: 'phone', voicing } }) as ModelSummary)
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
  expect(chosen(...voices('msd'))).toEqual(['generated:gtd', 'generated:msd'])
})

it('never sets the original against the corrected F0 unasked', () => {
  const corrected = resynthesis('corrected', { kind: 'corrected' })
  expect(presetFields('own', [corrected], []).conditions).toEqual(['original', ''])
  expect(presetFields('own', [corrected, generated('msd')], sets).conditions).toEqual(['original', 'generated:msd'])
})
