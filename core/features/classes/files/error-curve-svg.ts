import type { TrainingStep } from '../../../methods/classes/inventory.ts'
import { element } from '../../../output/figures/markup.ts'
import { printed } from '../../../output/figures/numbers.ts'
import {
  bottomTicks,
  gridLines,
  leftTicks,
  linearScale,
  roundTicks,
  type Scale,
  type Tick,
} from '../../../output/figures/axes.ts'
import {
  across,
  band,
  COLOURS,
  down,
  figure,
  label,
  lines,
  shortened,
  uprightLabel,
  type Point,
} from '../../../output/figures/drawing.ts'

const WIDTH = 520
const PLOT = { left: 54, right: 504, top: 10, bottom: 260 }
const LEGEND = { top: 312, rowHeight: 16, columnWidth: 228 }

/** Runs differ in dash as well as colour, so that they survive printing in grey. */
const DASHES = [undefined, '7 3', '2 2', '7 2 2 2', '12 3']

/** Up to this many classes, the axis is linear and each step has a marker and an error bar. */
const FEW_CLASSES = 16

interface ErrorPoint {
  classes: number
  error: number
  interval: number
}

/** Validation error against the number of classes, with 95 % intervals, for any number of runs. */
export function errorCurveSvg(runs: { name: string; history: TrainingStep[] }[], unit: 'cents' | 'hz'): string {
  const curves = runs.map(({ history }) => pointsOf(history, unit))
  const points = curves.flat()
  const highest = points.reduce((most, { error, interval }) => Math.max(most, error + interval), 0)
  const errorRange = [0, highest > 0 ? 1.05 * highest : 1]
  const y = linearScale(errorRange, [PLOT.bottom, PLOT.top])
  const errorTicks = roundTicks(errorRange, 7, y)
  const { x, ticks } = classAxis(points.reduce((most, { classes }) => Math.max(most, classes), 1))
  const legend = runs.length > 1 ? runs.flatMap(({ name }, run) => legendEntry(name, run)) : []
  return figure(
    'Validation error against the number of classes',
    WIDTH,
    LEGEND.top - 10 + (runs.length > 1 ? Math.ceil(runs.length / 2) * LEGEND.rowHeight + 4 : 0),
    gridLines(errorTicks, PLOT.left, PLOT.right),
    lines([down(PLOT.left, PLOT.top, PLOT.bottom), across(PLOT.bottom, PLOT.left, PLOT.right)], {
      'stroke-width': 0.6,
    }),
    leftTicks(errorTicks, PLOT.left, 10),
    bottomTicks(ticks, PLOT.bottom, 10),
    uprightLabel(`Mean RMS error (${unit === 'hz' ? 'Hz' : 'cents'}), with 95 % interval`, [
      14,
      (PLOT.top + PLOT.bottom) / 2,
    ]),
    label('Number of classes', [(PLOT.left + PLOT.right) / 2, PLOT.bottom + 33], { 'text-anchor': 'middle' }),
    curves.flatMap((curve, run) => drawRun(curve, run, x, (error) => y(Math.max(0, error)))),
    legend,
  )
}

function pointsOf(history: TrainingStep[], unit: 'cents' | 'hz'): ErrorPoint[] {
  return history
    .map(({ classes, rmsHz, rmsHzInterval, rmsCents, rmsCentsInterval }) =>
      unit === 'hz'
        ? { classes, error: rmsHz, interval: rmsHzInterval }
        : { classes, error: rmsCents, interval: rmsCentsInterval },
    )
    .filter(({ error, interval }) => Number.isFinite(error) && Number.isFinite(interval))
}

/** Error falls about equally with each doubling, so a long run is drawn on a logarithmic axis. */
function classAxis(mostClasses: number): { x: Scale; ticks: Tick[] } {
  const span = [PLOT.left + 12, PLOT.right - 8]
  if (mostClasses <= FEW_CLASSES) {
    const x = linearScale([1, mostClasses], span)
    return { x, ticks: roundTicks([1, mostClasses], FEW_CLASSES, x, 1) }
  }
  const doublings = Math.log2(mostClasses)
  const scale = linearScale([0, doublings], span)
  return {
    x: (classes) => scale(Math.log2(classes)),
    ticks: Array.from({ length: Math.floor(doublings) + 1 }, (_, power) => ({
      at: scale(power),
      text: printed(2 ** power),
    })),
  }
}

function inkOf(run: number): { stroke: string; 'stroke-width': number; 'stroke-dasharray'?: string } {
  return { stroke: COLOURS[run % COLOURS.length], 'stroke-width': 1.5, 'stroke-dasharray': DASHES[run % DASHES.length] }
}

function drawRun(points: ErrorPoint[], run: number, x: Scale, y: Scale): string[] {
  if (points.length === 0) return []
  const ink = inkOf(run)
  const [upper, centre, lower] = [1, 0, -1].map((side) =>
    points.map(({ classes, error, interval }): Point => [x(classes), y(error + side * interval)]),
  )
  if (points.length > FEW_CLASSES)
    return [band(upper, lower, { fill: ink.stroke, 'fill-opacity': 0.22 }), lines([centre], ink)]
  const cap = ([middle, level]: Point): Point[] => across(level, middle - 3, middle + 3)
  const bars = upper.flatMap((top, step) => [cap(top), [top, lower[step]], cap(lower[step])])
  return [
    lines([centre], ink),
    lines(bars, { stroke: ink.stroke, 'stroke-width': 0.8 }),
    ...centre.map(([cx, cy]) => element('circle', { cx, cy, r: 2.2, fill: ink.stroke })),
  ]
}

function legendEntry(name: string, run: number): string[] {
  const left = PLOT.left + (run % 2) * LEGEND.columnWidth
  const y = LEGEND.top + Math.floor(run / 2) * LEGEND.rowHeight
  return [
    lines([across(y, left, left + 27)], inkOf(run)),
    label(shortened(name, LEGEND.columnWidth - 40, 10), [left + 33, y + 3.5], { 'font-size': 10 }),
  ]
}
