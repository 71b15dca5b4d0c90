/** An axis's range, scale and ticks, and how it is drawn. */
import { extent } from 'd3-array'
import { scaleLinear, scaleLog } from 'd3-scale'
import { english, type Text } from '../message.ts'
import { across, down, label, lines, shortened } from './drawing.ts'
import { xValuesOf, type Axis, type Series, type Values } from './figure.ts'
import { printed } from './numbers.ts'
import { roundTicks } from './ticks.ts'

export interface Tick {
  /** In pixels along the axis. */
  at: number
  text: string
  note?: string
  /** Where the number of a bottom tick hangs from; by default its middle. */
  anchor?: 'start' | 'end'
}

export type Scale = (value: number) => number

export const WIDEST_TICK_TEXT = 84
const TICK_LENGTH = 3
const SPARE_SHARE = 0.05
/** In pixels. On a logarithmic axis the upper numbers would run into each other. */
const LEAST_TICK_DISTANCE = 8

function valuesOf(series: Series, side: 'x' | 'y'): Values[] {
  if (series.kind === 'band') return side === 'x' ? [xValuesOf(series, series.low.length)] : [series.low, series.high]
  if (series.kind === 'line' && side === 'x') return [xValuesOf(series, series.y.length)]
  const values = series[side] ?? []
  return [typeof values === 'number' ? [values] : values]
}

/** The axis's own range, or else one that holds the series. */
export function rangeOf(axis: Axis, series: Series[], side: 'x' | 'y'): number[] {
  if (axis.range) return axis.range
  const [forth, back] = axis.logarithmic ? [Math.log, Math.exp] : [Number, Number]
  const values = series.flatMap((it) => valuesOf(it, side).flatMap((part) => Array.from(part, (value) => forth(value))))
  const [low = 0, high = 0] = extent([...values.filter(Number.isFinite), ...(axis.fromZero ? [0] : [])])
  const reach = (Math.max(axis.leastSpan ?? 0, (1 + 2 * SPARE_SHARE) * (high - low)) || 1) / 2
  const ends = [(low + high) / 2 - reach, (low + high) / 2 + reach].map((end) => back(end))
  return axis.fromZero && low === 0 ? [0, ends[1]] : ends
}

export function scaleOf({ logarithmic }: Axis, range: number[], pixels: number[]): Scale {
  return (logarithmic ? scaleLog : scaleLinear)(range, pixels)
}

/** @param most how many round numbers there is room for */
export function ticksOf(axis: Axis, range: number[], scale: Scale, most: number, word = english): Tick[] {
  const worded = (text?: Text): string | undefined => text && word(text)
  if (axis.ticks) return axis.ticks.map((it) => ({ at: scale(it.value), text: word(it.text), note: worded(it.note) }))
  const { values, decimals } = roundTicks(Math.min(...range), Math.max(...range), most)
  return values
    .filter((value) => !axis.whole || Number.isInteger(value))
    .map((value) => ({ at: scale(value), text: printed(value, axis.whole ? 0 : decimals) }))
    .reduce<Tick[]>(
      (kept, tick) =>
        Math.abs((kept.at(-1)?.at ?? Infinity) - tick.at) < LEAST_TICK_DISTANCE ? kept : [...kept, tick],
      [],
    )
}

/** Tick marks and their numbers, on one side of the vertical line at `x`. */
export function sideTicks(ticks: Tick[], x: number, fontSize: number, side: 'left' | 'right' = 'left'): string[] {
  const outwards = side === 'left' ? -1 : 1
  const marks = ticks.map(({ at }) => across(at, x, x + outwards * TICK_LENGTH))
  const lettering = { 'text-anchor': side === 'left' ? 'end' : 'start', 'font-size': fontSize }
  const edge = x + outwards * (TICK_LENGTH + 2)
  return [
    lines(marks, { 'stroke-width': 0.6 }),
    ...ticks.flatMap(({ at, text, note }) => [
      label(shortened(text, WIDEST_TICK_TEXT, fontSize), [edge, note ? at - 1 : at + 0.35 * fontSize], lettering),
      note ? label(note, [edge, at + fontSize], { ...lettering, 'font-size': fontSize - 1, opacity: 0.75 }) : '',
    ]),
  ]
}

/** Tick marks and their numbers, below the horizontal line at `y`. */
export function bottomTicks(ticks: Tick[], y: number, fontSize: number): string[] {
  const marks = ticks.map(({ at }) => down(at, y, y + TICK_LENGTH))
  return [
    lines(marks, { 'stroke-width': 0.6 }),
    ...ticks.map(({ at, text, anchor }) =>
      label(text, [at, y + TICK_LENGTH + 1 + fontSize], { 'text-anchor': anchor ?? 'middle', 'font-size': fontSize }),
    ),
  ]
}
