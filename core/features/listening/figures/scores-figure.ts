import type { BestWorstScores } from '../../../methods/listening/best-worst.ts'
import type { TestPlan } from '../../../methods/listening/design.ts'
import type { Comparison, Rating, Scores } from '../../../methods/listening/score.ts'
import type { Interval } from '../../../methods/numerics/binomial.ts'
import type { Figure, Series } from '../../../output/figures/figure.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { msg, type Message, type Text } from '../../../output/message.ts'
import { P_VALUE } from '../table-cells.ts'
import type { Naming } from '../tables.ts'
import { discriminationFigure, identificationFigure } from './curve-figures.ts'

const [ROW_HEIGHT, BAR_HEIGHT, NAME_WIDTH] = [66, 22, 540]
/** From the middle of a bar to that of a line of text above or below it. */
const BESIDE = BAR_HEIGHT / 2 + 9

const percentText = (share: number | null): string => (share === null ? '–' : `${printed(100 * share, 1)} %`)
const pStatement = (p: number): string => (p < P_VALUE.least ? `p < ${P_VALUE.least}` : `p = ${printed(p, 3)}`)

/** A point with its interval, and a bar that leads up to it. */
function estimate(y: number, value: number | null, interval: Interval | null, factor = 1): Series[] {
  if (value === null) return []
  const series: Series[] = [{ kind: 'bar', x: [0, factor * value], y, thickness: BAR_HEIGHT, colour: 'blue' }]
  if (interval)
    series.push({ kind: 'interval', x: [factor * interval[0], factor * interval[1]], y: [y, y], width: 1.3 })
  return [...series, { kind: 'points', x: [factor * value], y: [y], radius: 3.5 }]
}

function nameAbove(y: number, text: Text, after?: string): Series {
  return { kind: 'text', x: 0, y, text, after, mostWidth: NAME_WIDTH, shift: [0, -BESIDE] }
}

/** A line for each name, since two long ones may differ only near their ends. */
function preferenceRow({ conditions, tally, share, interval }: Comparison, y: number, named: Naming): Series[] {
  const end = { kind: 'text', x: 100, y } as const
  const after = `: ${tally.second} (${percentText(share === null ? null : 1 - share)})`
  const series: Series[] = [
    nameAbove(y, named(conditions[0]), `: ${tally.first} (${percentText(share)})`),
    { ...end, text: named(conditions[1]), after, mostWidth: NAME_WIDTH, anchor: 'end', shift: [0, BESIDE] },
    { kind: 'line', x: [50, 50], y: [y - 0.2, y + 0.2], width: 0.7, dash: [3, 2] },
  ]
  if (share !== null) series.push({ kind: 'bar', x: [100 * share, 100], y, thickness: BAR_HEIGHT, colour: 'orange' })
  if (tally.p !== null) series.push({ ...end, text: pStatement(tally.p), shift: [10, 0] })
  if (tally.ties > 0)
    series.push({ ...end, text: msg('no preference: {n}', { n: tally.ties }), size: 10, shift: [10, 13] })
  return [...series, ...estimate(y, share, interval, 100)]
}

function ratingRow({ condition, mean, interval }: Rating, y: number, top: number, named: Naming): Series[] {
  return [
    nameAbove(y, named(condition)),
    ...estimate(y, mean, interval),
    { kind: 'text', x: top, y, text: mean === null ? '–' : printed(mean, 2), shift: [10, 0] },
  ]
}

function bestWorstFigure(
  plan: TestPlan,
  { sets, best, worst }: BestWorstScores,
  named: Naming,
  counts: Message,
): Figure {
  const ends = [
    { counts: best, shift: -0.02, colour: 'blue', name: msg('Improved (best)') },
    { counts: worst, shift: 0.24, colour: 'orange', name: msg('Degraded (worst)') },
  ] as const
  const series = plan.conditions.flatMap((condition, row): Series[] => [
    nameAbove(row, named(condition)),
    ...ends.flatMap(({ counts, shift, ...ink }): Series[] => {
      const [x, y] = [(100 * counts[row]) / Math.max(1, sets), row + shift]
      const text = percentText(sets > 0 ? x / 100 : null)
      return [
        { kind: 'bar', x: [0, x], y, thickness: 15, ...ink },
        { kind: 'text', x, y, text, shift: [6, 0] },
      ]
    }),
  ])
  const title = msg('Share of the sets that differ (%)')
  return {
    ...{ title, heading: plan.question, panels: [{ series }], notes: [counts] },
    x: { title, range: [0, 100] },
    y: { range: [2.5, -0.5], ticks: [] },
    panelHeight: 3 * ROW_HEIGHT,
    rightMargin: 60,
  }
}

export function scoresFigure(plan: TestPlan, scores: Scores, named: Naming = String): Figure {
  const counts = {
    answers: msg('{count} answer | {count} answers', { count: printed(scores.answers) }),
    listeners: msg('{count} listener | {count} listeners', { count: printed(scores.listeners.length) }),
  }
  const [{ layout }, note] = [plan, msg('{answers} from {listeners}', counts)]
  if (layout && scores.curves) return identificationFigure(plan, layout, scores.curves, note)
  if (layout && scores.discrimination) return discriminationFigure(plan, layout, scores.discrimination, note)
  return scores.bestWorst
    ? bestWorstFigure(plan, scores.bestWorst, named, note)
    : barsFigure(plan, scores, named, counts)
}

/** A bar for each pair of conditions or, in a similarity rating, for each condition. */
function barsFigure(
  { design, question, scale }: TestPlan,
  scores: Scores,
  named: Naming,
  counts: Record<'answers' | 'listeners', Message>,
): Figure {
  const rates = design === 'similarity'
  const top = rates ? scale.length - 1 : 100
  const rows = rates
    ? scores.ratings.map((it, row) => ratingRow(it, row, top, named))
    : scores.comparisons.map((it, row) => preferenceRow(it, row, named))
  const foot = rows.length - 0.5
  const end = { kind: 'text', y: foot, size: 10, mostWidth: 200 } as const
  const ends: Series[] = [
    { ...end, x: 0, text: scale[0] ?? '', shift: [0, 27] },
    { ...end, x: top, text: scale.at(-1) ?? '', shift: [0, 27], anchor: 'end' },
  ]
  const title = rates ? msg('Mean rating') : msg('Share of the stated preferences (%)')
  const note = msg(
    '{answers} from {listeners}. Whiskers: 95 % interval ({method}), taking the answers as independent.',
    { ...counts, method: rates ? msg('Student’s t') : 'Clopper–Pearson' },
  )
  return {
    title,
    heading: question,
    x: { title, range: [0, top], whole: true },
    y: { range: [foot, -0.5], ticks: [] },
    panels: [{ series: [...rows.flat(), ...(rates ? ends : [])] }],
    panelHeight: ROW_HEIGHT * rows.length,
    rightMargin: 116,
    notes: [note],
  }
}
