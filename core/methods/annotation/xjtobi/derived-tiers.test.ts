import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import type { Item } from '../tier.ts'
import { accentPhrases } from './accent-phrases.ts'
import { NO_UNIT, PROSODIC_UNITS, prosodicUnits } from './prosodic-units.ts'
import type { Span } from './spans.ts'
import { pointsOf, shippedVocabulary } from './testing/labels.ts'

const rows = (items: Item[]): string[] =>
  items.map(({ start, end, text }) => `${+start.toFixed(3)} ${+end.toFixed(3)} ${text}`)
const spans = (...edges: [number, number][]): Span[] => edges.map(([start, end]) => ({ start, end }))

test('accent phrases say their kind', () => {
  expect(rows(accentPhrases(pointsOf('%L A L%@1 %L@1 H- L% H% >@2 FL@3 %L@4 H-@4.2 %L@5 FH A L% pH HL%@6')))).toEqual([
    '0.2 1 accented',
    '1 2 unaccented H%',
    '2.85 3.15 filler',
    '4 4.35 fragment',
    '5 6 accented HL%',
  ])
})

describe('prosodic units', () => {
  const cases: [tones: string, units: string, pauses?: Span[]][] = [
    ['%L H- A L% %L A L% H%', 'SL sm ma al SP sa at th SL'],
    ['%L L%@1 %L@1 L% pH HL%', 'SL sl st tp pi SL'],
    ['%L H- L% %L H- L% pL LH%', 'SL sm ml SP sm mt tq qj SL'],
    ['%L@1 A@1 L% %LA L% pH pL HLH%', 'SL bl SP bt tp pq qk SL'],
    ['%L@1 A@1.000000001 L%', 'SL bl SL'],
    ['%L > H- L% > H% >', 'SL sm mt th SL'],
    ['%L H-@1 A@1 L%', 'SL sm al SL'],
    ['%L A %LA@2 %L@3 H-', 'SL sa az SP bz SP sm mz SL'],
    ['L%@1', 'SL yl SL'],
    ['H%@1', 'SL yh SL'],
    ['%L A H- L%', 'SL sa ? ml SL'],
    ['FL@1 FH', 'SL FL FH SL'],
    ['%L L%@1 %L@3 L%', 'SL sl PZ yz PZ sl SL', spans([1.1, 2], [2.3, 2.9])],
    ['', 'SL'],
  ]

  test.each(cases)('of %s are %s', (tones, units, pauses) => {
    expect(
      prosodicUnits(pointsOf(tones), 9, pauses)
        .map(({ text }) => text)
        .join(' '),
    ).toBe(units)
  })

  test('are all among these cases', () => {
    expect(new Set(cases.flatMap(([, units]) => units.split(' ')))).toEqual(new Set([...PROSODIC_UNITS, NO_UNIT]))
  })

  test('take the edges of a filler from the pauses, and the end of a phrase from its extender', () => {
    const pauses = spans([0, 0.5], [1.1, 1.4], [2.6, 3])
    expect(rows(prosodicUnits(pointsOf('FL@0.7 %L@1.5 L%@2 >@2.5'), 3, pauses))).toEqual([
      '0 0.5 SL',
      '0.5 1.1 FL',
      '1.1 1.5 PZ',
      '1.5 2.5 sl',
      '2.5 3 SL',
    ])
  })
})

test('any tones give phrases without overlap, and units that tile the recording', async () => {
  const texts = [...shippedVocabulary('x-jtobi-tones').labels.map(({ text }) => text), '', 'oops', 'L%%L', 'L%HL%']
  const time = fc.integer({ min: -2, max: 55 }).map((tenths) => tenths / 10)
  const points = fc.array(fc.tuple(time, fc.constantFrom(...texts)), { maxLength: 30, size: 'max' })
  await fc.assert(
    fc.property(points, fc.array(fc.tuple(time, time), { maxLength: 4 }), (drawn, pauses) => {
      const tones = drawn.toSorted(([a], [b]) => a - b).map(([start, text]) => ({ start, end: start, text }))
      const units = prosodicUnits(tones, 5, spans(...pauses))
      expect([...units.map(({ start }) => start), 5]).toEqual([0, ...units.map(({ end }) => end)])
      expect(
        units.filter(({ start, end, text }) => end <= start || ![...PROSODIC_UNITS, NO_UNIT].includes(text)),
      ).toEqual([])
      const edges = accentPhrases(tones).flatMap(({ start, end }) => [start, end])
      expect(edges.filter((edge, index) => !Number.isFinite(edge) || edge < edges[index - 1] - 1e-9)).toEqual([])
    }),
    { seed: 1, numRuns: 500 },
  )
})
