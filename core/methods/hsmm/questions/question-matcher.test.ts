import * as fc from 'fast-check'
import { expect, it } from 'vitest'
import { answers, questionMatcher } from './question-matcher.ts'

/** By the definition, a character at a time. */
function matches([first, ...rest]: string[], label: string[]): boolean {
  if (first === undefined) return label.length === 0
  if (first === '*') return matches(rest, label) || (label.length > 0 && matches([first, ...rest], label.slice(1)))
  return label.length > 0 && (first === '?' || first === label[0]) && matches(rest, label.slice(1))
}

it('matches as the definition of a pattern says', async () => {
  // ə and ɩ share a column of the automaton.
  const letters = ['a', 'a', 'b', '.', '\\', '-', 'ə', 'ɩ', '𝄞']
  const text = (units: string[], maxLength: number): fc.Arbitrary<string> =>
    fc.string({ unit: fc.constantFrom(...units), maxLength })
  const pattern = fc.oneof(
    text([...letters, '*', '*', '*', '?', '?'], 6),
    text(letters, 2).map((it) => `*${it}*`),
  )
  const lists = fc.array(fc.array(pattern, { maxLength: 3 }), { maxLength: 70, size: 'max' })
  const property = fc.property(lists, fc.array(text(letters, 7)), (lists, labels) => {
    const questions = lists.map((patterns) => ({ name: 'q', patterns }))
    const matcher = questionMatcher(questions)
    for (const label of labels) {
      const truths = lists.map((patterns) => patterns.some((it) => matches([...it], [...label])))
      expect(matcher(label)).toEqual(truths.flatMap((isTrue, index) => (isTrue ? index : [])))
      expect(questions.map((question) => answers(question, label))).toEqual(truths)
    }
  })
  await fc.assert(property, { seed: 3, numRuns: 150 })
})

it('looks at all of a long pattern, and never backtracks through many stars', () => {
  const long = 'abcdefghijklmnopqrstuvwxyz'
  const matcher = questionMatcher([`*${long}*`, `${'*a'.repeat(60)}*b`].map((it) => ({ name: 'q', patterns: [it] })))
  expect([long, long.slice(0, -1), 'a'.repeat(900), `${'a'.repeat(900)}b`].map(matcher)).toEqual([[0], [], [], [1]])
})
