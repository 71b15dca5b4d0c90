/** The horizontal axis of mean contours, and each sequence's values along it. */
import { median } from 'd3-array'
import type { F0Scale } from '../../../methods/measures/f0-scales.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import type { Axis, Series } from '../../../output/figures/figure.ts'
import { TIME_AXES } from '../../../output/figures/mean-contours.ts'
import { msg } from '../../../output/message.ts'
import type { Group } from './grouping.ts'
import { inNormalisedTime, inRealTime, originOf, type Sequence } from './sequences.ts'

const MOST_REAL_TIMES = 50
/** Of a slot's width, at either side. */
const SLOT_MARGIN = 0.03
const RULE = { kind: 'rule', width: 0.6, opacity: 0.45 } as const

export interface TimeAxis {
  axis: Axis
  x: number[]
  rules: Series[]
  valuesOf(sequence: Sequence, scale: F0Scale): number[]
  /** For the table. Undefined for the gap between two slots. */
  placeOf(index: number): { unit?: number; point?: number; ms?: number } | undefined
}

/** The most, among the groups, of what half of a group's sequences reach. Beyond that no mean is drawn. */
function reachOf(groups: Group<Sequence>[], lengthOf: (sequence: Sequence) => number): number {
  return Math.max(0, ...groups.map(({ members }) => median(members, lengthOf) ?? 0))
}

/** @param neighbours how many slots lie before the token itself, if that is what the slots are */
export function normalisedAxis(groups: Group<Sequence>[], points: number, neighbours: number): TimeAxis {
  const isLonger = groups.some(({ members }) => members.some(({ slots }) => slots.length > 1))
  const count = isLonger ? Math.ceil(reachOf(groups, ({ slots }) => slots.length)) : 1
  const unitOf = (slot: number): number => (neighbours > 0 ? slot - neighbours : slot + 1)
  const places = Array.from({ length: count * (points + 1) - 1 }, (_, index) => ({
    slot: Math.floor(index / (points + 1)),
    point: index % (points + 1),
  }))
  const x = places.map(({ slot, point }) => {
    const share = Math.min(1, point / (points - 1))
    return count === 1 ? 100 * share : slot + SLOT_MARGIN + (1 - 2 * SLOT_MARGIN) * share
  })
  const slots = Array.from({ length: count }, (_, slot) => slot)
  const textOf = (unit: number): string => (neighbours > 0 && unit > 0 ? `+${unit}` : String(unit).replace('-', '−'))
  const sideBySide: Axis = {
    title: msg('Units side by side, each in normalised time'),
    range: [0, count],
    ticks: slots.map((slot) => ({ value: slot + 0.5, text: textOf(unitOf(slot)) })),
  }
  return {
    axis: count === 1 ? TIME_AXES.normalised : sideBySide,
    x,
    rules: slots.slice(1).map((slot) => ({ ...RULE, x: slot })),
    valuesOf: (sequence, scale) => inNormalisedTime(sequence, count, points, scale),
    placeOf: (index) =>
      places[index].point < points ? { unit: unitOf(places[index].slot), point: places[index].point + 1 } : undefined,
  }
}

export function realAxis(groups: Group<Sequence>[], arePoints: boolean): TimeAxis {
  const before = reachOf(groups, (it) => originOf(it) - it.start)
  const after = reachOf(groups, (it) => it.end - originOf(it))
  const step = STEP_SECONDS * Math.max(2, Math.ceil((before + after) / MOST_REAL_TIMES / STEP_SECONDS - 1e-6))
  const [first, last] = [-before, after].map((seconds) => Math.round(seconds / step))
  const offsets = Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step)
  const x = offsets.map((seconds) => Math.round(1000 * seconds) + 0)
  return {
    axis: arePoints ? TIME_AXES.aroundPoint : { title: msg('Time from the start of the measured part (ms)') },
    x,
    rules: first < 0 ? [{ ...RULE, x: 0 }] : [],
    valuesOf: (sequence, scale) => inRealTime(sequence, offsets, scale),
    placeOf: (index) => ({ ms: x[index] }),
  }
}
