/** Mean contours of groups, with their confidence bands. */
import { extent } from 'd3-array'
import type { F0Scale } from '../../methods/measures/f0-scales.ts'
import type { Basis, Estimate } from '../../methods/measures/group-means.ts'
import { msg, type Message, type Text } from '../message.ts'
import type { Axis, Ink, Panel, Series } from './figure.ts'
import { NORMALISED_TIME } from './series.ts'

export interface MeanContour {
  name?: Text
  ink: Ink
  estimates: Estimate[]
  pick?: number
}

export const INTERVAL_NOTES: Record<Basis, Message> = {
  speakers: msg('Means of the speakers’ means, with 95 % t intervals across speakers. A lone speaker has no interval.'),
  tokens: msg('Means with 95 % t intervals across tokens, which hold for that speaker only.'),
}

/** With one degree of freedom t is 12.7, and the bands would cover the whole figure. */
const LEAST_SPEAKERS = 3

/** The interval of a lone speaker lies across tokens, if there is one at all. */
const hasBand = ({ speakers }: Estimate): boolean => speakers === 1 || speakers >= LEAST_SPEAKERS

export function bandNote(basis: Basis, estimates: Estimate[]): Message {
  if (basis === 'tokens') return INTERVAL_NOTES.tokens
  return estimates.some(({ speakers }) => speakers >= LEAST_SPEAKERS)
    ? msg('Means of the speakers’ means, with 95 % t intervals across speakers where there are three or more.')
    : msg('Means of the speakers’ means. Two speakers are too few for a band.')
}

export const SCALE_UNITS: Record<F0Scale, Text> = {
  hz: 'Hz',
  st: msg('st re 100 Hz'),
  'speaker-st': msg('st re speaker’s mean'),
  z: msg('speaker z-score'),
}

export const TIME_AXES = {
  normalised: { ...NORMALISED_TIME, title: msg('Normalised time (%)') },
  aroundPoint: { title: msg('Time from the point (ms)') },
} satisfies Record<string, Axis>

/** So that a level tone does not look like a rise. */
const LEAST_SPAN: Record<F0Scale, number> = { hz: 30, st: 4, 'speaker-st': 4, z: 1.2 }

/** The bands come first, so that none covers a line. */
export function meanContourSeries(x: number[], contours: MeanContour[]): Series[] {
  const bands = contours.map(({ ink: { colour }, estimates }): Series => {
    const [low, high] = (['low', 'high'] as const).map((end) => estimates.map((it) => (hasBand(it) ? it[end] : NaN)))
    return { kind: 'band', x, low, high, colour, opacity: 0.16 }
  })
  const lines = contours.map(({ name, ink, estimates, pick }): Series => ({
    ...{ kind: 'line', x, y: estimates.map(({ mean }) => mean) },
    ...{ ...ink, width: 2, name, pick },
  }))
  return [...bands, ...lines]
}

/** Holds every line. A band from a few speakers may be so wide as to flatten them, and is then cut off. */
function rangeOfLines(series: Series[], leastSpan: number): number[] {
  const ends = (values: number[]): number[] => extent(values.filter(Number.isFinite)).map((end) => end ?? 0)
  const lines = series.flatMap((it) => (it.kind === 'line' ? Array.from(it.y) : []))
  const bands = series.flatMap((it) => (it.kind === 'band' ? [...it.low, ...it.high] : []))
  const [[low, high], [lowest, highest]] = [ends(lines), ends([...lines, ...bands])]
  const room = Math.max(leastSpan, high - low) / 2
  const [from, to] = [Math.max(lowest, low - room), Math.min(highest, high + room)]
  const reach = Math.max(leastSpan, 1.1 * (to - from)) / 2
  return [(from + to) / 2 - reach, (from + to) / 2 + reach]
}

export function f0Axis(scale: F0Scale, panels: Panel[]): Axis {
  const range = rangeOfLines(
    panels.flatMap(({ series }) => series),
    LEAST_SPAN[scale],
  )
  return { title: msg('{title} ({unit})', { title: 'F0', unit: SCALE_UNITS[scale] }), range, grid: true }
}
