/**
 * A figure is plain data, which a feature builds once. `figureSvg` draws it for a file or the window, and the window's
 * ChartFigure draws one that is to be pointed at. Places are in the units of the axes, and sizes in pixels.
 */
import type { Text } from '../message.ts'

/** Told apart by colour-blind readers. The window has its own shade of each, for either theme. */
export const PAPER_COLOURS = {
  blue: '#1f7fc4',
  orange: '#d55e00',
  green: '#009e73',
  pink: '#d9418f',
  yellow: '#c99400',
  purple: '#6b3fd4',
}
export type Colour = keyof typeof PAPER_COLOURS

export interface Ink {
  /** By default that of the lettering. */
  colour?: Colour
  width?: number
  dash?: number[]
  opacity?: number
}

/** These two cross to the window as they are. */
export type Values = readonly number[] | Float32Array

interface Lettering {
  text: Text
  /** Follows `text`, and stays whole where that is cut to `mostWidth`. */
  after?: Text
  mostWidth?: number
  anchor?: 'middle' | 'end'
  size?: number
  /** To the right and downwards. */
  shift?: [number, number]
}

export type Shape =
  /** Without `x`, the values run evenly from 0 to 100, as a contour in normalised time does. NaN breaks a line. */
  | { kind: 'line'; x?: Values; y: Values }
  | { kind: 'band'; x?: Values; low: Values; high: Values }
  | { kind: 'points'; x: Values; y: Values; radius?: number }
  /** An error bar, upright or level. */
  | { kind: 'interval'; x: [number, number]; y: [number, number] }
  /** Bars and boxes are level, so that each has a row for its name. A box has five percentiles. */
  | { kind: 'bar' | 'box'; x: Values; y: number; thickness: number }
  /** Across the whole panel. */
  | { kind: 'rule'; x?: number; y?: number }
  | ({ kind: 'text'; x: number; y: number } & Lettering)

/** The legend lists each `name` once. A click on a line or a point in the window gives its `pick`. */
export type Series = Shape & Ink & { name?: Text; pick?: number }

export interface Axis {
  /** With the unit. */
  title?: Text
  /** From the left or the foot. By default it holds all the series, with a little to spare. */
  range?: number[]
  /** For the default range. */
  fromZero?: boolean
  leastSpan?: number
  logarithmic?: boolean
  /** The axis counts something, so its ticks are whole numbers. */
  whole?: boolean
  /** By default round numbers. `note` is a second line, beside a vertical axis. With no ticks, no axis is drawn. */
  ticks?: { value: number; text: Text; note?: Text }[]
  /** A faint line at each tick. */
  grid?: boolean
}

export interface Panel {
  title?: Text
  /** Right of the title. */
  aside?: Text
  /** Under the title. On a crowded sheet, the first takes the place of `aside`. */
  details?: Text[]
  /** In place of the figure's axis, whose title stays. */
  x?: Axis
  y?: Axis
  /** From the back. */
  series: Series[]
}

export interface Figure {
  /** For those who cannot see the figure. */
  title: Text
  /** Printed above it. */
  heading?: Text
  /** The panels share these. */
  x: Axis
  y: Axis
  panels: Panel[]
  /** Printed below it. */
  notes?: Text[]
  /** By default a journal's page, with columns and heights that suit the number of panels. */
  width?: number
  columns?: number
  panelHeight?: number
  /** Room for text beyond the panels' right edge. */
  rightMargin?: number
}

export const xValuesOf = (series: { x?: Values }, length: number): Values =>
  series.x ?? Array.from({ length }, (_, point) => (100 * point) / Math.max(1, length - 1))
