import { bottomTicks, gridLines, leftTicks, linearScale, roundTicks } from '../../../core/output/figures/axes.ts'
import {
  across,
  band,
  down,
  figure,
  label,
  lines,
  shortened,
  textWidth,
  uprightLabel,
  type Point,
} from '../../../core/output/figures/drawing.ts'
import type { Attributes } from '../../../core/output/figures/markup.ts'
import { SPREAD_INK } from '../../../core/output/figures/panel-sheet.ts'

const MARGIN = { left: 44, right: 12, top: 6, bottom: 32 }
const LINE_HEIGHT = 18

export interface Series {
  name: string
  /** Unbroken stretches, in the units of the axes. */
  runs: Point[][]
  ink: Attributes
}

interface Axis {
  title: string
  range: number[]
  /** Between ticks. */
  leastStep?: number
}

export interface LinePlot {
  title: string
  x: Axis
  y: Axis
  series: Series[]
  /** The upper and lower edge of an area behind the lines. */
  spread?: [Point[], Point[]]
}

/** Holds all the values with a little to spare, and is at least `leastSpan` wide. */
export function rangeAround(values: number[], leastSpan: number): number[] {
  if (values.length === 0) return [0, leastSpan]
  const [low, high] = [Math.min, Math.max].map((pick) => values.reduce((kept, value) => pick(kept, value)))
  const reach = Math.max(leastSpan, 1.1 * (high - low)) / 2
  return [(low + high) / 2 - reach, (low + high) / 2 + reach]
}

/** Where a share of the horizontal axis lies, as a share of the whole figure's width. */
export function shareAcross(share: number, width: number): number {
  return (MARGIN.left + share * (width - MARGIN.left - MARGIN.right)) / width
}

function legend(series: Series[], y: number): string[] {
  let left = MARGIN.left
  return series.flatMap(({ name, ink }) => {
    const entry = [lines([across(y, left, left + 20)], ink), label(name, [left + 25, y + 3.5], { 'font-size': 10 })]
    left += 38 + textWidth(name, 10)
    return entry
  })
}

/** `standsAlone` adds the title and the legend, which the window gives around the plot. */
export function linePlotSvg(plot: LinePlot, width: number, height: number, standsAlone = false): string {
  const extra = standsAlone ? LINE_HEIGHT : 0
  const [left, right, top, bottom] = [
    MARGIN.left,
    width - MARGIN.right,
    MARGIN.top + extra,
    height - MARGIN.bottom - extra,
  ]
  const [x, y] = [linearScale(plot.x.range, [left, right]), linearScale(plot.y.range, [bottom, top])]
  const placed = (run: Point[]): Point[] => run.map((point) => [x(point[0]), y(point[1])])
  const yTicks = roundTicks(plot.y.range, (bottom - top) / 18, y, plot.y.leastStep)
  return figure(
    plot.title,
    width,
    height,
    gridLines(yTicks, left, right),
    plot.spread ? band(placed(plot.spread[0]), placed(plot.spread[1]), SPREAD_INK.spread) : [],
    plot.series.map(({ runs, ink }) => lines(runs.map(placed), ink)),
    lines([down(left, top, bottom), across(bottom, left, right)], { 'stroke-width': 0.6 }),
    leftTicks(yTicks, left, 10),
    bottomTicks(roundTicks(plot.x.range, (right - left) / 45, x, plot.x.leastStep), bottom, 10),
    uprightLabel(plot.y.title, [10, (top + bottom) / 2]),
    label(plot.x.title, [(left + right) / 2, bottom + 28], { 'text-anchor': 'middle' }),
    standsAlone ? [label(shortened(plot.title, right - left, 11), [left, 13]), ...legend(plot.series, height - 8)] : [],
  )
}
