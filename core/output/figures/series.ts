/** Series and axes that several features draw. */
import { msg, type Text } from '../message.ts'
import { PAPER_COLOURS, type Axis, type Colour, type Ink, type Series, type Values } from './figure.ts'
import { printed } from './numbers.ts'

const COLOURS = Object.keys(PAPER_COLOURS) as Colour[]
const DASHES = [undefined, [7, 3], [2, 2], [7, 2, 2, 2], [12, 3]]

/** More would crowd a curve with markers and error bars. */
export const MOST_MARKED_POINTS = 16

export const NORMALISED_TIME: Axis = {
  title: msg('Time (% of the unit)'),
  range: [0, 100],
  ticks: [0, 50, 100].map((value) => ({ value, text: String(value) })),
}

/** Curves differ in dash as well as colour, so that they survive printing in grey. */
export function nthInk(index: number): Ink {
  return { colour: COLOURS[index % COLOURS.length], dash: DASHES[index % DASHES.length], width: 1.5 }
}

/** A mean contour in normalised time, over a band of one standard deviation to either side. */
export function meanContour(mean: Values, sd: Values, convert: (value: number) => number = Number): Series[] {
  if (mean.length === 0) return []
  const [low, y, high] = [-1, 0, 1].map((side) => Array.from(mean, (value, at) => convert(value + side * sd[at])))
  return [
    { kind: 'band', low, high, colour: 'blue', name: msg('± 1 SD') },
    { kind: 'line', y, colour: 'blue', width: 2, name: msg('Mean') },
  ]
}

/** For a panel's `details`. */
export function countAndDuration(count: number, meanSeconds: number): string[] {
  return [`n = ${printed(count)}`, ...(count > 0 ? [`${printed(1000 * meanSeconds)} ms`] : [])]
}

export interface Estimate {
  x: number
  y: number
  /** Half the interval, where there is one. */
  margin?: number
}

/** A line through estimates. A few have markers and error bars, and many have a band. */
export function curve(estimates: Estimate[], ink: Ink, name?: Text): Series[] {
  const { colour } = ink
  const [x, y] = [estimates.map((it) => it.x), estimates.map((it) => it.y)]
  const bounded = estimates.flatMap(({ x, y, margin }) => (margin ? { x, low: y - margin, high: y + margin } : []))
  const line: Series = { kind: 'line', x, y, ...ink, name }
  if (estimates.length > MOST_MARKED_POINTS) {
    const [x, low, high] = (['x', 'low', 'high'] as const).map((part) => bounded.map((it) => it[part]))
    return [{ kind: 'band', x, low, high, colour }, line]
  }
  const bars = bounded.map(({ x, low, high }): Series => ({ kind: 'interval', x: [x, x], y: [low, high], colour }))
  return [line, ...bars, { kind: 'points', x, y, colour }]
}

export const LOGARITHMIC_HZ: Axis = { title: msg('F0 (Hz, logarithmic)'), logarithmic: true, grid: true }
