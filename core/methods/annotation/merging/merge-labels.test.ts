import { describe, expect, it } from 'vitest'
import { seededRandom } from '../../numerics/random.ts'
import { dealRecordings } from './deal.ts'
import { mergeLabels } from './merge-labels.ts'

/** `0 a 1 _ 2` is a from 0 to 1 and a blank from 1 to 2; `1:H` is a point. A question mark ends a draft. */
function parse(text: string) {
  const label = (word) => ({ text: word.replace(/_|\?$/, ''), ...(word.endsWith('?') && { draft: true as const }) })
  const words = text.split(' ').filter(Boolean)
  if (text === '' || text.includes(':'))
    return words.map((it) => it.split(':')).map(([time, word]) => ({ start: +time, end: +time, ...label(word) }))
  return words.flatMap((word, at) => (at % 2 ? { start: +words[at - 1], end: +words[at + 1], ...label(word) } : []))
}

describe('merging labels', () => {
  it.each([
    ['neighbours reworded', '0 a 1 b 2', '0 x 1 b 2', '0 a 1 y 2', '0 x 1 y 2', 0],
    ['one label reworded twice', '0 a 1 b 2', '0 x 1 b 2', '0 y 1 z 2', '0 x 1 z 2', 1],
    ['the same edit twice', '0 a 1 b 2', '0 x 1 b 2', '0 x 1 z 2', '0 x 1 z 2', 0],
    ['two boundaries of a label', '0 a 1 b 2 c 3', '0 a 1.1 b 2 c 3', '0 a 1 b 2.1 c 3', '0 a 1.1 b 2.1 c 3', 0],
    ['one boundary moved twice', '0 a 1 b 2', '0 a 1.1 b 2', '0 a 0.9 b 2', '0 a 1.1 b 2', 1],
    ['boundaries that would cross', '0 a 1 b 2 c 3', '0 a 1.8 b 2 c 3', '0 a 1 b 1.2 c 3', '0 a 1.8 b 2 c 3', 1],
    ['two parts of one blank', '0 _ 9', '0 _ 1 a 2 _ 9', '0 _ 5 b 6 _ 9', '0 _ 1 a 2 _ 5 b 6 _ 9', 0],
    ['one part of a blank', '0 _ 9', '0 _ 1.1 a 1.9 _ 9', '0 _ 1 b 2 _ 9', '0 _ 1.1 a 1.9 _ 9', 1],
    ['a join and a rewording', '0 a 1 b 2', '0 ab 2', '0 a 1 y 2', '0 ab 2', 1],
    ['points far apart', '1:H', '1:H 2:L', '3:L', '2:L 3:L', 0],
    ['points added close together', '', '1:H', '1.03:L', '1:H', 1],
    ['one event marked twice', '', '1:H', '1.08:H', '1:H', 1],
    ['close points, each edited once', '1:H 1.02:L', '1.02:L', '1:H 1.02:M', '1.02:M', 0],
    ['points at one time', '1:H 1:L', '1:M 1:L', '1:H 1:X', '1:M 1:X', 0],
    ['a point moved and reworded', '1:H', '1.3:H', '1:L', '1.3:L', 0],
    ['a point moved twice', '1:H', '1.3:H', '0.7:H', '1.3:H', 1],
    ['a point removed and reworded', '1:H', '', '1:L', '', 1],
    ['a draft accepted and reworded', '1:H?', '1:H', '1:L', '1:H', 1],
    ['a draft replaced twice', '1:H?', '1:M?', '1:L?', '1:M?', 1],
    ['a draft made anew and reworded', '1:H?', '1.01:M?', '1:L', '1:L', 0],
  ])('%s', (_, base, first, second, expected, differences) => {
    const type = `${base} ${first}`.includes(':') ? 'point' : 'interval'
    for (const isSwapped of [false, true]) {
      let asked = 0
      const sides = isSwapped ? [second, first] : [first, second]
      const merged = mergeLabels(type, [base, ...sides].map(parse), () => (asked++, Number(isSwapped)))
      expect([merged, asked]).toEqual([parse(expected), differences])
    }
  })
})

it('deals each speaker evenly, with the overlap asked for', () => {
  const cards = Array.from({ length: 100 }, (_, id) => ({ id, speaker: `s${id % 4}`, seconds: 2 + (id % 3) }))
  const hands = dealRecordings(cards, 3, 0.2, seededRandom(1))
  const counts = Object.values(Object.groupBy(hands.flat(), ({ id }) => id)).map((copies) => copies?.length)
  expect([1, 3].map((copies) => counts.filter((count) => count === copies).length)).toEqual([80, 20])
  const seconds = hands.map((hand) => hand.reduce((sum, card) => sum + card.seconds, 0))
  expect(Math.max(...seconds) - Math.min(...seconds)).toBeLessThanOrEqual(4)
  for (const own of hands.flatMap((hand) => [...Map.groupBy(hand, ({ speaker }) => speaker).values()]))
    expect(own.length).toBeOneOf([10, 11, 12, 13])
})
