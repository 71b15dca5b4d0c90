import { expect, it } from 'vitest'
import { choiceOfExtremes } from './blind-test.ts'
import { CHOSE_A, CHOSE_B, NO_PREFERENCE, ratedIn, type Pair } from './design.ts'
import { scoreAnswers } from './score.ts'
import { planOf, scriptedAnswers } from './testing/scripted.ts'

const lower = ({ a, b }) => (a < b ? CHOSE_A : CHOSE_B)

it('tells a scripted preference from a scripted habit of pressing A', () => {
  const plan = planOf({ swappedRepeats: true })
  const { comparisons, listeners } = scoreAnswers(
    plan,
    scriptedAnswers(plan, lower, () => CHOSE_A),
  )
  // 1 + 16 + 120 + 560 + 1820 of the 65,536 sequences have four or fewer.
  expect(comparisons).toMatchObject([
    {
      conditions: ['one', 'two'],
      tally: { first: 12, second: 4, ties: 0, p: expect.closeTo((2 * 2517) / 65536, 12) },
      share: 0.75,
      byListener: { first: 1, second: 0, ties: 1, p: 1 },
    },
  ])
  expect(listeners).toMatchObject([
    { finished: true, replays: 8, sides: { a: 4, b: 4 }, repeats: { pairs: 4, consistent: 4 } },
    { sides: { a: 8, b: 0 }, repeats: { pairs: 4, consistent: 0 } },
  ])
})

it('shows scripted answers of no preference and leaves them out of the test, pair by pair', () => {
  const plan = planOf({ design: 'xab', items: 6, conditions: ['one', 'two', 'three'] })
  const script = (trial) => (trial.item === 0 || trial.a + trial.b === 3 ? NO_PREFERENCE : lower(trial))
  const { comparisons } = scoreAnswers(plan, scriptedAnswers(plan, script))
  const decided = { tally: { first: 5, second: 0, ties: 1 }, share: 1, adjustedP: expect.closeTo(4 / 32, 12) }
  expect(comparisons).toMatchObject([decided, decided, { tally: { ties: 6, p: null }, share: null, interval: null }])
})

it('averages scripted ratings, and pairs them by listener and item for the sign test', () => {
  const plan = planOf({ design: 'similarity', items: 5 })
  const table = [
    [2, 2, 2, 1, 2],
    [1, 0, 2, 2, 0],
  ]
  const answers = scriptedAnswers(plan, (trial) => table[ratedIn(trial)][trial.item])
  const { ratings, comparisons, listeners } = scoreAnswers(plan, answers)
  // The standard error is 0.2, and t for four degrees of freedom 2.776.
  expect(ratings[0]).toEqual({
    condition: 'one',
    counts: [0, 1, 4],
    mean: 1.8,
    interval: [expect.closeTo(1.2447, 4), 2],
  })
  expect(comparisons[0].tally).toEqual({ first: 3, second: 1, ties: 1, p: expect.closeTo(10 / 16, 12) })
  expect(listeners[0].meanRatings).toEqual([1.8, 1])

  const begun = scoreAnswers(plan, answers.slice(0, 1))
  expect(begun.comparisons[0]).toMatchObject({ tally: { ties: 0, p: null }, byListener: { ties: 0 } })
  expect(begun.ratings.map(({ interval }) => interval)).toEqual([null, null])
  expect(begun.listeners[0].finished).toBe(false)
})

it('counts the best and the worst as the paper’s table does, with identical sounds apart', () => {
  const identicalPairs: Pair[][] = [
    [],
    [[0, 1]],
    [
      [0, 1],
      [0, 2],
      [1, 2],
    ],
    [],
  ]
  const plan = planOf({ design: 'best-worst', conditions: ['one', 'two', 'three'], identicalPairs })
  const named = [{ best: 0, worst: 2 }, { best: 1 }, { worst: 0 }, {}]
  const answers = scriptedAnswers(plan, ({ item, a, b, c }) => {
    const [best, worst] = [named[item].best, named[item].worst].map((it) => [a, b, c].indexOf(it))
    return choiceOfExtremes({ best, worst })
  })
  const { bestWorst, comparisons } = scoreAnswers(plan, answers)
  expect(bestWorst).toEqual({ sets: 3, best: [1, 1, 0], worst: [0, 0, 1], same: { pairs: 4, best: 1, worst: 2 } })
  expect(comparisons[0].tally).toMatchObject({ first: 1, second: 2, ties: 1 })
})

it('pairs each trial with its own swapped repeat in every round', () => {
  const plan = planOf({ swappedRepeats: true, rounds: 3, practice: 2 })
  const { listeners } = scoreAnswers(plan, scriptedAnswers(plan, lower))
  expect(listeners).toMatchObject([{ finished: true, answers: 24, repeats: { pairs: 12, consistent: 12 } }])
})
