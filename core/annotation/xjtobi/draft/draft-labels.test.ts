import * as fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { checkLabels } from '../../check-labels.ts'
import type { Problem } from '../../problem.ts'
import type { Item } from '../../tier.ts'
import { accentPhrases } from '../accent-phrases.ts'
import { shippedVocabulary } from '../testing/labels.ts'
import { draftLabels } from './draft-labels.ts'
import { htsPhones, intervals, points, trackThrough } from './testing/utterance.ts'

type Knots = [number, number][]

const texts = (items: Item[] = []): string => items.map(({ text }) => text).join(' ')

function expectTones(tones: Item[] = [], expected: [string, number][]): void {
  expect(texts(tones)).toBe(expected.map(([text]) => text).join(' '))
  for (const [index, [text, time]] of expected.entries()) {
    expect(Math.abs(tones[index].start - time), `${text} at ${tones[index].start}`).toBeLessThan(0.03)
  }
}

function problemsOf(tones: Item[], breaks: Item[], seconds: number): Problem[] {
  return checkLabels(
    [
      {
        id: 1,
        name: 'tone',
        type: 'point',
        role: 'tone',
        items: tones,
        vocabulary: shippedVocabulary('x-jtobi-tones'),
      },
      {
        id: 2,
        name: 'break',
        type: 'point',
        role: 'break',
        items: breaks,
        vocabulary: shippedVocabulary('x-jtobi-breaks'),
      },
    ],
    seconds,
  )
}

/** Seven moras, falling after the fourth, which ends at 0.6 s. */
const HAT: Knots = [
  [0, 2],
  [0.06, 2],
  [0.28, 8],
  [0.66, 7.5],
  [0.85, 1],
  [1.05, 0],
]

describe('from HTS labels', () => {
  const phones = htsPhones([{ moras: 7, type: 4 }])

  test('tones sit on the turning points, not on the moras', () => {
    const draft = draftLabels({ phones }, trackThrough(HAT))
    expectTones(draft?.tones, [
      ['%L', 0.06],
      ['H-', 0.28],
      ['A', 0.66],
      ['L%', 1.05],
    ])
    expect(texts(draft?.breaks)).toBe('3')
    expect(draft?.tones.concat(draft.breaks).every((item) => item.draft)).toBe(true)
  })

  test('the jump after a voiceless consonant and the bridge across it are no peaks', () => {
    const knots: Knots = [...HAT.slice(0, 3), [0.45, 7.8], [0.48, 14], [0.5, 10], [0.515, 7.7], ...HAT.slice(3)]
    const draft = draftLabels({ phones }, trackThrough(knots, [[0.45, 0.5]]))
    expectTones(draft?.tones, [
      ['%L', 0.06],
      ['H-', 0.28],
      ['A', 0.66],
      ['L%', 1.05],
    ])
  })

  test('a devoiced accented mora has its A in the next voiced stretch', () => {
    expect(draftLabels({ phones }, trackThrough(HAT, [[0.44, 0.68]]))?.tones[2].start).toBeCloseTo(0.695, 2)
  })

  test('missing F0 is marked x, and a missing fall ?', () => {
    expect(texts(draftLabels({ phones }, trackThrough(HAT, [[0, 2]]))?.tones)).toBe('%Lx Ax L%x')
    expect(
      texts(
        draftLabels(
          { phones },
          trackThrough([
            [0, 3],
            [1.05, 3],
          ]),
        )?.tones,
      ),
    ).toBe('%L A? L%')
  })

  test.each([0, 7])('type %i of seven moras has no A', (type) => {
    expect(texts(draftLabels({ phones: htsPhones([{ moras: 7, type }]) }, trackThrough(HAT))?.tones)).toBe('%L H- L%')
  })

  test('a late accent peak in the last mora is no movement', () => {
    const track = trackThrough([
      [0, 0],
      [0.15, 1],
      [0.24, 6],
      [0.3, 2],
    ])
    expect(texts(draftLabels({ phones: htsPhones([{ moras: 2, type: 1 }]) }, track)?.tones)).toBe('%L A L%')
  })

  test.each<[string, Knots, [string, number][]]>([
    [
      'H%',
      [
        [0.93, 0],
        [1.2, 7],
      ],
      [
        ['L%', 0.93],
        ['H%', 1.2],
      ],
    ],
    [
      'LH%',
      [
        [0.9, 0],
        [1.07, 0],
        [1.2, 7],
      ],
      [
        ['L%', 0.9],
        ['pL', 1.07],
        ['LH%', 1.2],
      ],
    ],
    [
      'HL%',
      [
        [0.92, 0],
        [1.05, 5],
        [1.2, 0],
      ],
      [
        ['L%', 0.92],
        ['pH', 1.05],
        ['HL%', 1.2],
      ],
    ],
    [
      'HLH%',
      [
        [0.9, 0],
        [1, 6],
        [1.1, 1],
        [1.2, 5],
      ],
      [
        ['L%', 0.9],
        ['pH', 1],
        ['pL', 1.1],
        ['HLH%', 1.2],
      ],
    ],
  ])('finds %s', (_, ending, expected) => {
    const track = trackThrough([[0, 2], [0.35, 8], ...ending])
    const draft = draftLabels({ phones: htsPhones([{ moras: 4, type: 1, moraSeconds: 0.3 }]) }, track)
    expectTones(draft?.tones.slice(2), expected)
  })

  test.each([
    [5, 0, '2 3'],
    [5, 0.2, '2+p 3'],
    [10, 0, '3 3'],
    [5, 1, '3 3'],
  ])('a second peak of %i semitones after %f s of pause gives %s', (peak, pauseSeconds, indices) => {
    const at = 0.6 + pauseSeconds
    const track = trackThrough([
      [0, 2],
      [0.3, 8],
      [0.59, 1],
      [at + 0.04, 0],
      [at + 0.3, peak],
      [at + 0.6, 0],
    ])
    const draft = draftLabels(
      {
        phones: htsPhones([
          { moras: 4, type: 2, pauseSeconds },
          { moras: 4, type: 2 },
        ]),
      },
      track,
    )
    expect(texts(draft?.breaks)).toBe(indices)
    expect(draft?.tones[2].start === draft?.tones[3].start).toBe(pauseSeconds === 0)
  })

  test('a word tier adds 1 inside the phrase', () => {
    const words = intervals(['花', 0.3], ['など', 1.05])
    expect(texts(draftLabels({ phones, words }, trackThrough(HAT))?.breaks)).toBe('1 3')
  })

  test('a break tier overrules the phrasing of the labels', () => {
    const draft = draftLabels({ phones, breaks: points(['2', 0.3], ['3', 1.05]) }, trackThrough(HAT))
    expect(texts(accentPhrases(draft?.tones ?? []))).toBe('unaccented accented')
    expect(draft?.breaks).toEqual([])
  })
})

describe('from words and breaks', () => {
  const breaks = points(['3', 1.05])

  test.each(["yamanoo'kunjiwa", 'ヤマノオ’クニワ'])('reads the accent of %s', (word) => {
    const draft = draftLabels({ words: intervals([word, 1.05]), breaks }, trackThrough(HAT))
    expectTones(draft?.tones, [
      ['%L', 0.06],
      ['H-', 0.28],
      ['A', 0.66],
      ['L%', 1.05],
    ])
  })

  test.each([
    { moras: intervals(['to', 0.5], ['H', 0.7], ['ka', 0.9], ['N', 1.05]) },
    { phones: intervals(['<cl>,t', 0.3], ['oH', 0.7], ['k', 0.8], ['a', 0.9], ['N', 1.05]) },
  ])('times the accented mora by a finer tier', (finer) => {
    const draft = draftLabels({ ...finer, words: intervals(["to'HkaN", 1.05]), breaks }, trackThrough(HAT, [[0, 2]]))
    expect(draft?.tones[1].start).toBeCloseTo(0.495, 3)
  })

  test('fillers get one tone, and fragments none', () => {
    const words = intervals(['eH', 0.3], ['ko', 0.45], ["na'ra", 0.9], ['aH', 1.2])
    const given = points(['<F', 0], ['F<D', 0.3], ['D', 0.45], ['3<F', 0.9], ['F', 1.2])
    const track = trackThrough([
      [0, 0],
      [0.45, 0],
      [0.62, 5],
      [0.89, 0],
      [0.93, 8],
      [1.2, 8],
    ])
    const tones = draftLabels({ words, breaks: given }, track)?.tones ?? []
    expect(texts(tones)).toBe('FL %L A L% FH')
    expect(problemsOf(tones, given, 1.2)).toEqual([])
  })
})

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
