import { expect, it } from 'vitest'
import { htsPhones, intervals } from '../../annotation/xjtobi/draft/testing/utterance.ts'
import { pointsOf } from '../../annotation/xjtobi/testing/labels.ts'
import { contextUnits } from './context-units.ts'
import { fieldsOf, namesOf, recordingOf } from './testing/recordings.ts'

it.each([
  ['%L H- A L% %L A L% H%', 'sm ma al SP sa at th'],
  ['%L L% %L L% pH HL% %L H- L%', 'sl SP st tp pi SP sm ml'],
  ['%L H- L% pL LH% %L@1.2 A@1.2 L% %L@1.6 A@1.6 L% pH pL HLH%', 'sm mt tq qj SP bl SP bt tp pq qk'],
  ['L%@0.25 FH FL %L A %L@1.3 A@1.3 %L H-', 'yl FH FL sa az bz sm mz'],
  ['H%@0.25', 'yh'],
])('of %s are those of the paper’s Table 2', (tones, names) => {
  const units = contextUnits(recordingOf({ tone: pointsOf(tones) }, undefined, 4), 'prosodic')
  expect(namesOf(units.filter(({ name }) => name !== 'SL'))).toBe(names)
})

it('are a fragment where a short stretch between pauses has no tones', () => {
  const word = intervals(['a', 0.5], ['', 0.7], ['a', 0.9], ['', 1.1], ['a', 1.5])
  const units = contextUnits(recordingOf({ word, tone: pointsOf('%L@0 L%@0.5 %L@1.1 L%@1.5') }), 'prosodic')
  expect(namesOf(units)).toBe('sl PZ yz PZ sl')
})

it('have phrases, breath groups and fillers from a tone tier alone', () => {
  const tone = pointsOf('%L@0.2 H- A L% %L@0.9 H- L% H% FL@2.5 %L@2.7 A L%')
  const units = contextUnits(recordingOf({ tone }, undefined, 3.5), 'prosodic')
  expect(namesOf(units)).toBe('SL sm ma al SP sm mt th PZ FL sa al SL')
  expect(units.filter(({ kind }) => kind === 'pause')).toHaveLength(3)
  expect(units[6].label).toMatch(/^SP\^sm-mt\+th=PZ\//)
  expect(fieldsOf(units[6])).toMatchObject({ aA: 0, aH: 1, aEnd: 'H', LaA: 1, RaKind: 'FL', AbF: 1, aMs: 6 })
  expect(fieldsOf(units[6])).toMatchObject({ abF: 2, abB: 1, Ljoin: 1, Rjoin: 0, buF: 1, buB: 2, uNa: 4 })
  expect(fieldsOf(units[8])).toMatchObject({ LaEnd: 'H', RaKind: 'FL', LbNa: 2, RbNa: 2 })
})

it('take moras and accents from HTS labels, although the tones stray over the boundary', () => {
  const phone = htsPhones([
    { moras: 4, type: 2 },
    { moras: 3, type: 3, question: true },
  ])
  const tone = pointsOf('%L@0.02 A@0.3 L%@0.72 %L@0.72 H-@0.9 L%@1.05')
  const units = contextUnits(recordingOf({ phone, tone }, 'japanese'), 'prosodic')
  expect(namesOf(units)).toBe('SL sa al sm ml')
  expect(fieldsOf(units[2])).toMatchObject({ aNm: 4, aAcc: 2, RaNm: 3, RaAcc: 0, from: 4, to: 0, span: 4, bNm: 7 })
  expect(fieldsOf(units[3])).toMatchObject({ aNm: 3, aQ: 1, ambF: 5, ambB: 3 })
})

it('use a labeller’s break indices, and never drafted ones, which rest on F0', () => {
  const word = intervals(["あ'めが", 0.6], ['ふる', 1])
  const tone = pointsOf('%L@0 A@0.2 L%@0.6 %L@0.6 H-@0.8 L%@1')
  const breaks = pointsOf('2@0.6 3@1')
  const second = (items: typeof breaks): object =>
    fieldsOf(contextUnits(recordingOf({ word, tone, break: items }), 'prosodic')[2])
  expect(second(breaks)).toMatchObject({ aBI: 3, LaBI: 2, LaAcc: 1, LaNm: 3, aNm: 2 })
  expect(second(breaks.map((item) => ({ ...item, draft: true })))).toEqual(second([]))
})

it('are broken where the tones make no sense, and missing without X-JToBI tones', () => {
  const labels = recordingOf({ tone: pointsOf('%L A H- L%') }, undefined, 1)
  expect(contextUnits(labels, 'prosodic').map(({ kind }) => kind)).toEqual([
    'pause',
    'speech',
    'broken',
    'speech',
    'pause',
  ])
  expect(contextUnits({ ...labels, tiers: [{ ...labels.tiers[0], vocabulary: null }] }, 'prosodic')).toEqual([])
  expect(contextUnits(labels, 'phone')).toEqual([])
})
