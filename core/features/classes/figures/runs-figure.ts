import type { TrainingStep } from '../../../methods/classes/inventory.ts'
import type { Axis, Figure } from '../../../output/figures/figure.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { curve, MOST_MARKED_POINTS, nthInk, type Estimate } from '../../../output/figures/series.ts'
import { msg, type Message, type Text } from '../../../output/message.ts'

export interface Run {
  name: Text
  history: TrainingStep[]
  stability?: { classes: number; index: number }[]
}

export const RUN_MEASURES = ['cents', 'hz', 'silhouette', 'stability', 'growth'] as const
export type RunMeasure = (typeof RUN_MEASURES)[number]

const CLASSES = msg('Number of classes')
const ERROR = msg('Validation error against the number of classes')

const MEASURES: Record<RunMeasure, { title?: Message; axis: Message; of(run: Run): Estimate[] }> = {
  cents: {
    title: ERROR,
    axis: msg('Mean RMS error (cents)'),
    of: ({ history }) => history.map((step) => ({ x: step.classes, y: step.rmsCents, margin: step.rmsCentsInterval })),
  },
  hz: {
    title: ERROR,
    axis: msg('Mean RMS error (Hz)'),
    of: ({ history }) => history.map((step) => ({ x: step.classes, y: step.rmsHz, margin: step.rmsHzInterval })),
  },
  silhouette: {
    axis: msg('Mean silhouette'),
    of: ({ history }) => history.map(({ classes, silhouette }) => ({ x: classes, y: silhouette ?? NaN })),
  },
  stability: {
    axis: msg('Adjusted Rand index'),
    of: ({ stability = [] }) => stability.map(({ classes, index }) => ({ x: classes, y: index })),
  },
  growth: { axis: CLASSES, of: ({ history }) => history.map(({ classes }, step) => ({ x: step + 1, y: classes })) },
}

/** Error falls about equally with each doubling, so a long run is drawn on a logarithmic axis. */
function classAxis(most: number): Axis {
  if (most <= MOST_MARKED_POINTS) return { title: CLASSES, whole: true, range: [0.7, most + 0.3] }
  const powers = Array.from({ length: Math.floor(Math.log2(most)) + 1 }, (_, power) => 2 ** power)
  const ticks = powers.map((value) => ({ value, text: printed(value) }))
  return { title: CLASSES, logarithmic: true, range: [0.92, 1.06 * most], ticks }
}

/** A measure of any number of runs against the number of classes or, for `growth`, that number against the step. */
export function runsFigure(runs: Run[], measure: RunMeasure): Figure {
  const { axis, title = axis, of } = MEASURES[measure]
  const curves = runs.map((run) => of(run).filter(({ y }) => Number.isFinite(y)))
  const last = curves.flat().reduce((most, { x }) => Math.max(most, x), 2)
  const series = curves.flatMap((it, run) => curve(it, nthInk(run), runs.length > 1 ? runs[run].name : undefined))
  return {
    title,
    x: measure === 'growth' ? { title: msg('Step'), whole: true, range: [0.7, last + 0.3] } : classAxis(last),
    y: { title: axis, fromZero: true, grid: true, whole: measure === 'growth' },
    panels: [{ series }],
    notes: title === ERROR ? [msg('Bars and bands: 95 % intervals.')] : [],
    width: 520,
    panelHeight: 250,
  }
}
