/** The tables of a listening test. */
import { namedIn, type BestWorstScores } from '../../methods/listening/best-worst.ts'
import {
  conditionName,
  preferredIn,
  ratedIn,
  REFERENCE,
  trialCount,
  trialsPerRound,
} from '../../methods/listening/design.ts'
import type { Answer, TestItem, TestPlan } from '../../methods/listening/design.ts'
import type { Scores, Tally } from '../../methods/listening/score.ts'
import { rounded } from '../../output/figures/numbers.ts'
import { msg, type Text } from '../../output/message.ts'
import { tableOf, type Column, type RowAttributes, type Table } from '../../output/table.ts'
import { discriminationTables, folderAnswersTable, identificationTables, type FolderTables } from './folder/tables.ts'
import { figure, P_VALUE, SHARE } from './table-cells.ts'

export type Naming = (condition: string) => Text

const outOf = (part: number, all: number): Text => msg('{part} of {all}', { part, all })

export function itemsTable(items: TestItem[], attributes?: RowAttributes<TestItem>): Table {
  return tableOf(
    items,
    [
      ['item', (_, index) => index + 1, { title: msg('Item') }],
      ['recording', 'recording', { title: msg('Recording') }],
      ['speaker', 'speaker', { title: msg('Speaker') }],
      ['start', ({ start }) => rounded(start), { title: msg('Start'), unit: 's', decimals: 2 }],
      ['end', ({ end }) => rounded(end), { title: msg('End'), unit: 's', decimals: 2 }],
    ],
    attributes,
  )
}

export function answersTable(
  plan: TestPlan,
  items: TestItem[],
  answers: Answer[],
  attributes: RowAttributes<TestItem>,
): Table {
  if (plan.layout) return folderAnswersTable(plan, plan.layout, answers)
  const named = (condition?: number): string => (condition === undefined ? '' : conditionName(plan, condition))
  const roundOf = ({ position }: Answer): number => Math.floor(position / trialsPerRound(plan)) + 1
  const heard = new Set<string>()
  function isRepeat(answer: Answer): boolean {
    const { listener, item, a, b } = answer
    heard.add(JSON.stringify([listener, roundOf(answer), item, a, b]))
    return heard.has(JSON.stringify([listener, roundOf(answer), item, b, a]))
  }
  function judgement(): Column<Answer>[] {
    if (plan.design === 'best-worst')
      return [
        ['c', ({ c }) => named(c)],
        ['best', (it) => named(namedIn(it).best)],
        ['worst', (it) => named(namedIn(it).worst)],
      ]
    if (plan.design === 'similarity')
      return [
        ['repeat', isRepeat],
        ['condition', (it) => named(ratedIn(it))],
        ['rating', 'choice'],
      ]
    return [
      ['repeat', isRepeat],
      ['choice', ({ choice }) => ['A', 'B', 'none'][choice]],
      ['preferred', (it) => named(preferredIn(it))],
    ]
  }
  return tableOf(
    answers,
    [
      'listener',
      ['trial', ({ position }) => position + 1],
      ['item', ({ item }) => item + 1],
      ['recording', ({ item }) => items[item].recording],
      ['speaker', ({ item }) => items[item].speaker],
      ['start_s', ({ item }) => rounded(items[item].start)],
      ['end_s', ({ item }) => rounded(items[item].end)],
      ['reference', () => named(REFERENCE)],
      ['a', ({ a }) => named(a)],
      ['b', ({ b }) => named(b)],
      ...judgement(),
      'replays',
      ['response_s', ({ responseSeconds }) => rounded(responseSeconds)],
      ['answered_at', 'answeredAt'],
      ['round', roundOf],
    ],
    { ...attributes, of: ({ item }) => attributes.of(items[item]) },
  )
}

function pairColumns({ design }: TestPlan, named: Naming): Column<{ conditions: string[]; tally: Tally }>[] {
  const tie = design === 'xab' ? msg('No preference') : msg('Rated alike')
  return [
    ['first', ({ conditions }) => named(conditions[0]), { title: msg('First') }],
    ['second', ({ conditions }) => named(conditions[1]), { title: msg('Second') }],
    ['for_first', ({ tally }) => tally.first, { title: msg('For the first') }],
    ['for_second', ({ tally }) => tally.second, { title: msg('For the second') }],
    ['ties', ({ tally }) => tally.ties, design !== 'ab' && { title: tie }],
    ['p', ({ tally }) => figure(tally.p), { title: 'p', ...P_VALUE }],
  ]
}

function comparisonsTable(plan: TestPlan, { comparisons }: Scores, named: Naming): Table {
  return tableOf(comparisons, [
    ...pairColumns(plan, named),
    ['p_holm', ({ adjustedP }) => figure(adjustedP), comparisons.length > 1 && { title: 'p (Holm)', ...P_VALUE }],
    ['share_first', ({ share }) => figure(share), { title: msg('Share of the first'), ...SHARE }],
    ['share_low', ({ interval }) => figure(interval?.[0]), { title: msg('95 % interval from'), ...SHARE }],
    ['share_high', ({ interval }) => figure(interval?.[1]), { title: msg('95 % interval to'), ...SHARE }],
    ['listeners_for_first', ({ byListener }) => byListener.first, { title: msg('Listeners for the first') }],
    ['listeners_for_second', ({ byListener }) => byListener.second, { title: msg('Listeners for the second') }],
    ['listeners_tied', ({ byListener }) => byListener.ties, { title: msg('Listeners tied') }],
    ['listeners_p', ({ byListener }) => figure(byListener.p), { title: msg('p by listener'), ...P_VALUE }],
  ])
}

function ratingsTable({ scale }: TestPlan, { ratings }: Scores, named: Naming): Table {
  return tableOf(ratings, [
    ['condition', ({ condition }) => named(condition), { title: msg('Condition') }],
    ['mean', ({ mean }) => figure(mean), { title: msg('Mean rating'), decimals: 2 }],
    ['mean_low', ({ interval }) => figure(interval?.[0]), { title: msg('95 % interval from'), decimals: 2 }],
    ['mean_high', ({ interval }) => figure(interval?.[1]), { title: msg('95 % interval to'), decimals: 2 }],
    ...scale.map((text, point): Column<Scores['ratings'][number]> => [
      `rated_${point}`,
      ({ counts }) => counts[point],
      { title: `${point}: ${text}` },
    ]),
  ])
}

/** A row for each listener and pair or, in a similarity rating, each listener and condition. */
function listenersTable(plan: TestPlan, { listeners, comparisons }: Scores, named: Naming): Table {
  const ofListener: Column<Scores['listeners'][number]>[] = [
    ['listener', 'name', { title: msg('Listener') }],
    'answers',
    'finished',
    ['progress', ({ answers }) => outOf(answers, trialCount(plan)), { title: msg('Answers'), onlyShown: true }],
    ['replays', 'replays', { title: msg('Replays') }],
    ['repeated', ({ repeats }) => repeats.pairs, plan.swappedRepeats && { title: msg('Swapped repeats') }],
    ['consistent', ({ repeats }) => repeats.consistent, plan.swappedRepeats && { title: msg('Same when swapped') }],
  ]
  if (plan.layout) return tableOf(listeners, ofListener)
  if (plan.design === 'similarity') {
    const rows = listeners.flatMap((it) => it.meanRatings.map((mean, at) => ({ ...it, mean, at })))
    return tableOf(rows, [
      ...ofListener,
      ['condition', ({ at }) => named(plan.conditions[at]), { title: msg('Condition') }],
      ['mean', ({ mean }) => figure(mean), { title: msg('Mean rating'), decimals: 2 }],
    ])
  }
  const rows = listeners.flatMap((it) => it.tallies.map((tally, at) => ({ ...it, ...comparisons[at], tally })))
  return tableOf(rows, [
    ...ofListener,
    ['chose_a', ({ sides }) => sides?.a, plan.design !== 'best-worst' && { title: msg('Chose A') }],
    ['chose_b', ({ sides }) => sides?.b, plan.design !== 'best-worst' && { title: msg('Chose B') }],
    ...pairColumns(plan, named),
  ])
}

/** Laid out as the paper's Table 2. */
function bestWorstTable({ conditions }: TestPlan, { sets, same, ...counts }: BestWorstScores, named: Naming): Table {
  const rows = [
    { end: 'best', text: msg('Improved (best)') },
    { end: 'worst', text: msg('Degraded (worst)') },
  ] as const
  return tableOf(rows, [
    ['judged', 'end'],
    ['naturalness', 'text', { title: msg('Judged'), onlyShown: true }],
    ['sets', () => sets, { title: msg('Sets that differ') }],
    ...conditions.map((name, at): Column<(typeof rows)[number]> => [
      `share_${name}`,
      ({ end }) => figure(counts[end][at] / sets),
      { title: named(name), ...SHARE },
    ]),
    ['same_pairs', () => same.pairs, { title: msg('Identical pairs') }],
    ['same_share', ({ end }) => figure(same[end] / same.pairs), { title: msg('Named though identical'), ...SHARE }],
  ])
}

export type ScoreTables = Record<'ratings' | 'comparisons' | 'listeners', Table> & FolderTables & { bestWorst?: Table }

export function scoreTables(plan: TestPlan, scores: Scores, named: Naming = String): ScoreTables {
  const { layout } = plan
  return {
    ratings: ratingsTable(plan, scores, named),
    comparisons: comparisonsTable(plan, scores, named),
    listeners: listenersTable(plan, scores, named),
    bestWorst: scores.bestWorst && bestWorstTable(plan, scores.bestWorst, named),
    ...(layout && scores.curves && identificationTables(plan, layout, scores.curves)),
    ...(layout && scores.discrimination && discriminationTables(layout, scores.discrimination)),
  }
}

/** The table that answers the test's question. */
export function summaryTable({ design }: TestPlan, tables: ScoreTables): Table {
  const own = tables.bestWorst ?? tables.discrimination ?? tables.crossovers ?? tables.responses
  return own ?? (design === 'similarity' ? tables.ratings : tables.comparisons)
}

/** The summary of each group of items, one below the other. */
export function groupsTable(
  plan: TestPlan,
  groups: { value: string; scores: Scores }[],
  named: Naming = String,
): Table {
  const tables = groups.map(({ scores }) => summaryTable(plan, scoreTables(plan, scores, named)))
  return {
    columns: [{ key: 'group', title: msg('Group') }, ...(tables.at(0)?.columns ?? [])],
    rows: tables.flatMap(({ rows }, index) => rows.map((row) => [groups[index].value || null, ...row])),
  }
}
