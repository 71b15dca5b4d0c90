import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { accentPhrases } from '../accent-phrases.ts'
import { draftLabels } from './draft-labels.ts'
import { HAT, problemsOf } from './testing/drafts.ts'
import { htsPhones, intervals, points, trackThrough } from './testing/utterance.ts'

test('tiers without accent phrases give nothing', () => {
  const track = trackThrough(HAT)
  const context =
    'x^sil-ao+th=er@1_2/A:0_0_0/B:1-1-2@1-2&1-7#1-4$1-3!0-2;0-4|ao/C:0+0+2/D:0_0/E:content+2@1+5&1+2#0+3/F:in_1/G:0_0'
  const breaks = points(['1', 0.5], ['3', 1])
  expect(draftLabels({}, track)).toBeUndefined()
  expect(draftLabels({ phones: [{ start: 0, end: 1, text: 'ao', context }] }, track)).toBeUndefined()
  expect(draftLabels({ words: intervals(["don't", 0.5], ['go', 1]), breaks }, track)).toBeUndefined()
  expect(draftLabels({ words: intervals(["na'ra", 1]) }, track)).toBeUndefined()
  const ends = [0.2, 0.4, 0.6, 0.8, 1]
  const unmarked = {
    words: intervals(...ends.map((end): [string, number] => ['nara', end])),
    breaks: points(...ends.map((end): [string, number] => ['2', end])),
  }
  expect(draftLabels(unmarked, track)).toBeUndefined()
})

test('any phrases over any contour give a well-formed draft, with or without given breaks', async () => {
  const hundredths = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max }).map((n) => n / 100)
  const phrase = fc.record({
    moras: fc.integer({ min: 1, max: 6 }),
    type: fc.nat(6),
    question: fc.boolean(),
    moraSeconds: fc.oneof(hundredths(3, 20), hundredths(3, 90)),
    pauseSeconds: fc.constantFrom(0, 0, 0.1, 1),
    index: fc.constantFrom('2', '2+p', '2+b', '2+bp', '3'),
  })
  const heights = fc.array(fc.integer({ min: 0, max: 12 }), { minLength: 2, maxLength: 40, size: 'max' })
  const gaps = fc.array(fc.tuple(hundredths(0, 400), hundredths(1, 80)), { maxLength: 8 })
  await fc.assert(
    fc.asyncProperty(
      fc.array(phrase, { minLength: 1, maxLength: 5 }),
      heights,
      gaps,
      async (phrases, heights, gaps) => {
        const phones = htsPhones(phrases)
        const seconds = phones[phones.length - 1].end
        const track = trackThrough(
          heights.map((height, index) => [(seconds * index) / (heights.length - 1), height]),
          gaps.map(([start, length]) => [start, start + length]),
        )
        const free = draftLabels({ phones }, track) ?? { tones: [], breaks: [] }
        const given = free.breaks.map((item, index) => ({ ...item, text: phrases[index].index }))
        const led = draftLabels({ phones, breaks: given }, track)?.tones ?? []
        for (const [tones, breaks] of [
          [free.tones, free.breaks],
          [led, given],
        ]) {
          expect(problemsOf(tones, breaks, seconds)).toEqual([])
          expect(accentPhrases(tones).map(({ text }) => text.split(' ')[0])).toEqual(
            phrases.map(({ moras, type }) => (type > 0 && type < moras ? 'accented' : 'unaccented')),
          )
        }
      },
    ),
    { seed: 1, numRuns: 400 },
  )
})
