import { expect, test } from 'vitest'
import { accentPhrases } from '../accent-phrases.ts'
import { draftLabels } from './draft-labels.ts'
import { expectTones, HAT, texts, type Knots } from './testing/drafts.ts'
import { htsPhones, intervals, points, trackThrough } from './testing/utterance.ts'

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
