import { expect, test } from 'vitest'
import { draftLabels } from './draft-labels.ts'
import { expectTones, HAT, problemsOf, texts } from './testing/drafts.ts'
import { intervals, points, trackThrough } from './testing/utterance.ts'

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
