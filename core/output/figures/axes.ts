import { printed } from './numbers.ts'
import { across, down, label, lines } from './drawing.ts'

export interface Tick {
  /** In pixels along the axis. */
  at: number
  text: string
  /** Where the number of a bottom tick hangs from; by default its middle. */
  anchor?: 'start' | 'end'
}

export type Scale = (value: number) => number

const TICK_LENGTH = 3

/** An empty domain maps to the middle. */
export function linearScale([low, high]: number[], [from, to]: number[]): Scale {
  return (value) => from + (to - from) * (high > low ? (value - low) / (high - low) : 0.5)
}

/** At most `most` + 1 ticks between the bounds, 1, 2 or 5 times a power of ten apart. */
export function roundTicks([low, high]: number[], most: number, scale: Scale, leastStep = 0.001): Tick[] {
  const rough = Math.max((high - low) / most, leastStep)
  const power = 10 ** Math.floor(Math.log10(rough))
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10)
  const first = Math.ceil(low / step)
  const decimals = Math.max(0, -Math.floor(Math.log10(step)))
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step).map(
    (value) => ({ at: scale(value), text: printed(value, decimals) }),
  )
}

/** Tick marks and their numbers, left of the vertical line at `x`. */
export function leftTicks(ticks: Tick[], x: number, fontSize: number): string[] {
  const marks = ticks.map(({ at }) => across(at, x - TICK_LENGTH, x))
  const lettering = { 'text-anchor': 'end', 'font-size': fontSize }
  return [
    lines(marks, { 'stroke-width': 0.6 }),
    ...ticks.map(({ at, text }) => label(text, [x - TICK_LENGTH - 2, at + 0.35 * fontSize], lettering)),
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

/** A faint horizontal line at each tick. */
export function gridLines(ticks: Tick[], left: number, right: number): string {
  const rules = ticks.map(({ at }) => across(at, left, right))
  return lines(rules, { 'stroke-width': 0.5, 'stroke-opacity': 0.14 })
}
