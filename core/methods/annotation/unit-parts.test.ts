import { expect, it } from 'vitest'
import { partOf, UNIT_PARTS, type PartEvidence } from './unit-parts.ts'

// A synthetic "sman" from 0 to 0.4 s: two frames of the last vowel, s, m from 0.1, a from 0.15, n from 0.3, devoiced from 0.35.
const unit = { start: 0, end: 0.4 }
const track = {
  voiced: new Uint8Array(100).fill(1, 0, 2).fill(1, 20, 70),
  intensityDb: new Float32Array(100).fill(-30).fill(-20, 32, 58),
}
const phones = [
  { start: 0, end: 0.1, kind: 'consonant' },
  { start: 0.1, end: 0.15, kind: 'consonant' },
  { start: 0.15, end: 0.3, kind: 'nucleus' },
  { start: 0.3, end: 0.4, kind: 'consonant' },
] as const

function partsInMs(span: typeof unit, evidence: PartEvidence): (string | undefined)[] {
  return UNIT_PARTS.map((part) => partOf(span, part, evidence)).map(
    (found) => found && `${Math.round(1000 * found.start)}-${Math.round(1000 * found.end)}`,
  )
}

it('takes the parts from the phones, and passes over a neighbour’s voicing', () => {
  expect(partsInMs(unit, { track, phones })).toEqual(['0-400', '150-400', '150-300', '100-350', '150-350'])
})

it('takes the loudest voiced stretch for the vowel where there are no phones', () => {
  expect(partsInMs(unit, { track })).toEqual(['0-400', '160-400', '160-290', '100-350', '160-350'])
})

it('finds no vowel in a consonant, and no voicing in silence', () => {
  expect(partsInMs(phones[1], { track, phones })).toEqual(['100-150', undefined, undefined, '100-150', undefined])
  expect(partsInMs({ start: 0.4, end: 0.5 }, { track }).filter(Boolean)).toEqual(['400-500'])
})
