import { conditionName, preferredIn, ratedIn, REFERENCE } from '../../../methods/listening/design.ts'
import type { Answer, TestItem, TestPlan } from '../../../methods/listening/design.ts'
import type { Scores, Tally } from '../../../methods/listening/score.ts'
import { writeCsv } from '../../../formats/csv.ts'
import { rounded } from '../../../output/figures/numbers.ts'

type Cell = string | number

/** Six significant digits, which keep a very small p from becoming 0. */
const figure = (value?: number | null): Cell => (typeof value === 'number' ? Number(value.toPrecision(6)) : '')
const tallyCells = ({ first, second, ties, p }: Tally): Cell[] => [first, second, ties, figure(p)]

export function answersCsv(plan: TestPlan, items: TestItem[], answers: Answer[]): string {
  const named = (condition?: number): string => (condition === undefined ? '' : conditionName(plan, condition))
  const rates = plan.design === 'similarity'
  const heard = new Set<string>()
  const rows = answers.map((answer) => {
    const { listener, item, a, b, choice } = answer
    const { recording, speaker, start, end } = items[item]
    const isRepeat = heard.has(JSON.stringify([listener, item, b, a]))
    heard.add(JSON.stringify([listener, item, a, b]))
    return [
      ...[listener, answer.position + 1, item + 1, recording, speaker, rounded(start), rounded(end)],
      ...[named(REFERENCE), named(a), named(b), Number(isRepeat)],
      ...(rates ? [named(ratedIn(answer)), choice] : [['A', 'B', 'none'][choice], named(preferredIn(answer))]),
      ...[answer.replays, rounded(answer.responseSeconds), answer.answeredAt],
    ]
  })
  const columns = [
    ...['listener', 'trial', 'item', 'recording', 'speaker', 'start_s', 'end_s', 'reference', 'a', 'b', 'repeat'],
    ...(rates ? ['condition', 'rating'] : ['choice', 'preferred']),
    ...['replays', 'response_s', 'answered_at'],
  ]
  return writeCsv(columns, rows)
}

export function comparisonsCsv({ comparisons }: Scores): string {
  const columns = [
    ...['first', 'second', 'for_first', 'for_second', 'ties', 'p', 'p_holm', 'share_first', 'share_low', 'share_high'],
    ...['listeners_for_first', 'listeners_for_second', 'listeners_tied', 'listeners_p'],
  ]
  const rows = comparisons.map(({ conditions, tally, adjustedP, share, interval, byListener }) => [
    ...[...conditions, ...tallyCells(tally)],
    ...[adjustedP, share, interval?.[0], interval?.[1]].map(figure),
    ...tallyCells(byListener),
  ])
  return writeCsv(columns, rows)
}

export function ratingsCsv({ scale }: TestPlan, { ratings }: Scores): string {
  const columns = ['condition', 'mean', 'mean_low', 'mean_high', ...scale.map((_, point) => `rated_${point}`)]
  const rows = ratings.map(({ condition, mean, interval, counts }) => [
    condition,
    ...[mean, interval?.[0], interval?.[1]].map(figure),
    ...counts,
  ])
  return writeCsv(columns, rows)
}

/** A row for each listener and pair or, in a similarity rating, each listener and condition. */
export function listenersCsv({ design, conditions }: TestPlan, { listeners, comparisons }: Scores): string {
  const rates = design === 'similarity'
  const columns = [
    ...['listener', 'answers', 'finished', 'replays', 'repeated', 'consistent'],
    ...(rates
      ? ['condition', 'mean']
      : ['chose_a', 'chose_b', 'first', 'second', 'for_first', 'for_second', 'ties', 'p']),
  ]
  const rows = listeners.flatMap(({ name, answers, finished, replays, repeats, sides, tallies, meanRatings }) => {
    const own = sides
      ? tallies.map((tally, index) => [sides.a, sides.b, ...comparisons[index].conditions, ...tallyCells(tally)])
      : meanRatings.map((mean, index) => [conditions[index], figure(mean)])
    return own.map((cells) => [name, answers, Number(finished), replays, repeats.pairs, repeats.consistent, ...cells])
  })
  return writeCsv(columns, rows)
}
