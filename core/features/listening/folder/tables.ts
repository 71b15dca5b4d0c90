/** The tables of identification and AX. */
import { attributeKeys } from '../../../methods/annotation/attributes.ts'
import type { Rate } from '../../../methods/listening/d-prime.ts'
import { DIFFERENT, trialsPerRound, type Answer, type TestPlan } from '../../../methods/listening/design.ts'
import type { Discrimination, Sensitivity } from '../../../methods/listening/discrimination.ts'
import type { Boundary, ResponseCurve } from '../../../methods/listening/identification.ts'
import type { ListenerMean } from '../../../methods/listening/listener-mean.ts'
import type { LogisticFit } from '../../../methods/listening/logistic-curve.ts'
import { hasNumericSteps, type SoundLayout } from '../../../methods/listening/sound-layout.ts'
import { sum } from '../../../methods/numerics/statistics.ts'
import { rounded } from '../../../output/figures/numbers.ts'
import { msg, type Message, type Text } from '../../../output/message.ts'
import { tableOf, type Cell, type Column, type Look, type Table } from '../../../output/table.ts'
import { stepTitle, stepUnit } from '../figures/step-title.ts'
import { figure, SHARE } from '../table-cells.ts'

const OUTCOMES: Record<LogisticFit['outcome'], Message> = {
  fitted: msg('Fitted'),
  beyond: msg('No crossover within the steps'),
  abrupt: msg('Abrupt: too steep for a slope'),
  none: msg('One answer only'),
}

/** A number is a cell of its own kind, which sorts as one and which a spreadsheet does not take for a formula. */
const cellOf = (value: string): Cell => (String(Number(value)) === value ? Number(value) : value || null)

/** Enough decimals to tell a hundredth of the steps' range. */
export function stepDecimals(steps: string[]): number {
  const range = Math.max(...steps.map(Number)) - Math.min(...steps.map(Number))
  return range > 0 ? Math.min(8, Math.max(0, 2 - Math.floor(Math.log10(range)))) : 2
}

function seriesColumn(layout: SoundLayout): Column<{ series: string }> {
  return ['series', 'series', layout.within.length > 0 && { title: msg('Series') }]
}

/** The columns of the table of conditions, for the sound that `soundOf` finds in a row. */
function conditionColumns<Row>(layout: SoundLayout, keys: string[], soundOf: (row: Row) => number): Column<Row>[] {
  return layout.columns.map((title, at) => [keys[at], (row) => cellOf(layout.values[soundOf(row)][at]), { title }])
}

export function soundsTable({ conditions }: TestPlan, layout: SoundLayout): Table {
  return tableOf(
    conditions.map((file, sound) => ({ file, sound })),
    [
      ['sound', ({ sound }) => sound + 1, { title: msg('Sound') }],
      ['file', 'file', { title: msg('File') }],
      ...conditionColumns<{ sound: number }>(
        layout,
        attributeKeys(layout.columns, ['sound', 'file']),
        (it) => it.sound,
      ),
    ],
  )
}

export function folderAnswersTable(plan: TestPlan, layout: SoundLayout, answers: Answer[]): Table {
  const [perRound, { conditions }] = [trialsPerRound(plan), plan]
  const isAx = plan.design === 'ax'
  const heard: Exclude<Column<Answer>, string>[] = isAx
    ? [
        ['a', ({ a }) => conditions[a]],
        ['x', ({ b }) => conditions[b]],
        ['pair', ({ a, b }) => (a === b ? 'same' : 'different')],
        ['answer', ({ choice }) => (choice === DIFFERENT ? 'different' : 'same')],
        ['correct', ({ a, b, choice }) => (a !== b) === (choice === DIFFERENT)],
      ]
    : [
        ['file', ({ a }) => conditions[a]],
        ['answer', ({ choice }) => plan.scale[choice]],
      ]
  const own: Exclude<Column<Answer>, string>[] = [
    ['listener', 'listener'],
    ['trial', ({ position }) => position + 1],
    ['round', ({ position }) => Math.floor(position / perRound) + 1],
    ...heard,
    ['replays', 'replays'],
    ['response_s', ({ responseSeconds }) => rounded(responseSeconds)],
    ['answered_at', 'answeredAt'],
  ]
  const ofSound = (prefix: string, side: 'a' | 'b'): Column<Answer>[] => {
    const keys = attributeKeys(
      layout.columns.map((name) => prefix + name),
      own.map(([key]) => key),
    )
    return conditionColumns<Answer>(layout, keys, (it) => it[side])
  }
  return tableOf(answers, [...own, ...(isAx ? [...ofSound('a_', 'a'), ...ofSound('x_', 'b')] : ofSound('', 'a'))])
}

function meanColumns<Row>(key: string, title: Text, decimals: number, of: (row: Row) => ListenerMean): Column<Row>[] {
  return [
    [key, (row) => figure(of(row).mean), { title, decimals }],
    [`${key}_low`, (row) => figure(of(row).interval?.[0]), { title: msg('95 % interval from'), decimals }],
    [`${key}_high`, (row) => figure(of(row).interval?.[1]), { title: msg('95 % interval to'), decimals }],
    ['listeners', (row) => of(row).listeners, { title: msg('Listeners counted') }],
  ]
}

export type FolderTables = Partial<Record<'crossovers' | 'responses' | 'discrimination' | 'listeners', Table>>

export function identificationTables({ scale }: TestPlan, layout: SoundLayout, curves: ResponseCurve[]): FolderTables {
  const steps = curves.flatMap(({ series, steps }) => steps.map((step) => ({ series, ...step })))
  const isOrdered = hasNumericSteps(layout)
  const responses = tableOf(steps, [
    seriesColumn(layout),
    ['step', ({ value }) => cellOf(value), { title: stepTitle(layout) }],
    ['answers', ({ counts }) => sum(counts), { title: msg('Answers') }],
    ...scale.flatMap((answer, choice): Column<(typeof steps)[number]>[] => [
      [`count_${answer}`, ({ counts }) => counts[choice]],
      [`share_${answer}`, ({ counts }) => figure(counts[choice] / sum(counts)), { title: answer, ...SHARE }],
    ]),
    [
      'd_prime',
      ({ dPrime }) => figure(dPrime),
      isOrdered && scale.length === 2 && { title: msg('d′ from the step before'), decimals: 2 },
    ],
  ])
  if (!isOrdered) return { responses }

  const decimals = stepDecimals(steps.map(({ value }) => value))
  const perStep: Look = { decimals: Math.max(2, 4 - decimals) }
  const fitColumns: Column<LogisticFit & Pick<Boundary, 'between'> & { series: string }>[] = [
    seriesColumn(layout),
    ['first', ({ between }) => between[0], scale.length > 2 && { title: msg('First') }],
    ['second', ({ between }) => between[1], scale.length > 2 && { title: msg('Second') }],
    'outcome',
    ['curve', ({ outcome }) => OUTCOMES[outcome], { title: msg('Curve'), onlyShown: true }],
    ['crossover', ({ crossover }) => figure(crossover), { title: msg('Crossover'), unit: stepUnit(layout), decimals }],
    ['crossover_low', ({ interval }) => figure(interval?.[0]), { title: msg('Crossover from'), decimals }],
    ['crossover_high', ({ interval }) => figure(interval?.[1]), { title: msg('Crossover to'), decimals }],
    ['slope', ({ slope }) => figure(slope), { title: msg('Slope (log odds per unit)'), ...perStep }],
    ['slope_se', ({ slopeError }) => figure(slopeError), { title: msg('Standard error of the slope'), ...perStep }],
  ]
  const boundaries = curves.flatMap(({ series, boundaries }) => boundaries.map((it) => ({ series, ...it })))
  const own = boundaries.flatMap(({ series, between, byListener }) =>
    byListener.map((it) => ({ series, between, ...it })),
  )
  return {
    crossovers: tableOf(boundaries, [
      ...fitColumns,
      ...meanColumns<Boundary>('mean_crossover', msg('Listeners’ mean crossover'), decimals, (it) => it.meanCrossover),
    ]),
    responses,
    listeners: tableOf(own, [['listener', 'listener', { title: msg('Listener') }], ...fitColumns]),
  }
}

const shareOf = ({ yes, trials }: Rate): number => figure(yes / trials)

export function discriminationTables(layout: SoundLayout, pairs: Discrimination[]): FolderTables {
  const columns: Column<Sensitivity & Pick<Discrimination, 'series' | 'values'>>[] = [
    seriesColumn(layout),
    ['first', ({ values }) => cellOf(values[0]), { title: msg('First'), unit: stepUnit(layout) }],
    ['second', ({ values }) => cellOf(values[1]), { title: msg('Second') }],
    ['different_trials', ({ hits }) => hits.trials, { title: msg('Different pairs') }],
    ['hit_rate', ({ hits }) => shareOf(hits), { title: msg('Hits'), ...SHARE }],
    ['same_trials', ({ falseAlarms }) => falseAlarms.trials, { title: msg('Same pairs') }],
    ['false_alarm_rate', ({ falseAlarms }) => shareOf(falseAlarms), { title: msg('False alarms'), ...SHARE }],
    ['d_prime', ({ dPrime }) => figure(dPrime), { title: msg('d′ (differencing)'), decimals: 2 }],
    ['d_prime_independent', ({ independentDPrime }) => figure(independentDPrime)],
    ['z_difference', ({ zDifference }) => figure(zDifference)],
  ]
  const own = pairs.flatMap(({ series, values, byListener }) => byListener.map((it) => ({ series, values, ...it })))
  return {
    discrimination: tableOf(pairs, [
      ...columns,
      ...meanColumns<Discrimination>('mean_d_prime', msg('Listeners’ mean d′'), 2, (it) => it.meanDPrime),
    ]),
    listeners: tableOf(own, [['listener', 'listener', { title: msg('Listener') }], ...columns]),
  }
}
