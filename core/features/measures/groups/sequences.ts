/** What one line of a figure of contours is made of: a token, or several side by side. */
import type { Span } from '../../../methods/annotation/xjtobi/spans.ts'
import { onScale, type F0Scale } from '../../../methods/measures/f0-scales.ts'
import { hertzAt, normalisedTimes } from '../../../methods/measures/voiced-contour.ts'
import type { Row, Token } from '../units/token.ts'

export const SEQUENCE_SPANS = ['word', 'phrase', 'recording'] as const
export type SequenceSpan = (typeof SEQUENCE_SPANS)[number]

/** Side by side, more would leave each too little room. */
export const MOST_SLOTS = 16
export const AROUND_POINT_SECONDS = 0.25

/** It spans its tokens. */
export interface Sequence extends Span {
  /** Those that name its group. The first is where real time starts. */
  rows: Row[]
  /** From the left. A missing neighbour, or a token that is left out, leaves its place empty. */
  slots: (Token | undefined)[]
  /** Tokens whose F0 is not to be drawn. */
  holes: Token[]
  /** How many of its rows are drawn. */
  kept: number
  /** Its values on the last axes, which a regrouping seldom changes. */
  drawn?: { key: string; values: number[] }
}

function sequenceOf(rows: Row[], tokens: (Token | undefined)[], isKept: (token: Token) => boolean): Sequence {
  const present = tokens.filter((token) => token !== undefined)
  const [first, last] = [present[0], present[present.length - 1]]
  const reach = first.point ? AROUND_POINT_SECONDS : 0
  return {
    start: Math.max(0, (first.span ?? first).start - reach),
    end: (last.span ?? last).end + reach,
    rows,
    slots: tokens.map((token) => (token && isKept(token) ? token : undefined)),
    holes: present.filter((token) => !isKept(token)),
    kept: rows.filter(({ token }) => isKept(token)).length,
    drawn: undefined,
  }
}

/** Each token, between so many of its neighbours on either side. */
function withNeighbours(rows: readonly Row[], count: number, isKept: (token: Token) => boolean): Sequence[] {
  return rows.map((row) => {
    const tokens: (Token | undefined)[] = [row.token]
    for (let step = 0; step < count; step++) {
      tokens.unshift(tokens[0]?.before)
      tokens.push(tokens.at(-1)?.after)
    }
    return sequenceOf([row], tokens, isKept)
  })
}

/** The chosen tokens of each word, phrase or recording, in their order. */
function along(rows: readonly Row[], span: SequenceSpan, isKept: (token: Token) => boolean): Sequence[] {
  const holderOf = (row: Row): unknown => (span === 'recording' ? row.recordingId : row.token[span]?.holder)
  return [...Map.groupBy(rows, holderOf)].flatMap(([holder, all]) => {
    const own = all.slice(0, MOST_SLOTS)
    const tokens = own.map(({ token }) => token)
    return holder === undefined ? [] : sequenceOf(own, tokens, isKept)
  })
}

interface Arrangement {
  along?: SequenceSpan
  neighbours: number
  keepsFlagged: boolean
}

interface Arranged {
  sequences: Sequence[]
  /** For their flags. */
  leftOut: number
}

const lastArranged = new WeakMap<readonly Row[], { key: string; arranged: Arranged }>()

export function sequencesOf(rows: readonly Row[], how: Arrangement): Arranged {
  const [key, last] = [JSON.stringify(how), lastArranged.get(rows)]
  if (last?.key === key) return last.arranged
  function isKept({ point, pitch: { flag } }: Token): boolean {
    if (flag === 'overlap') return false
    // The contour around a point is there even if the point itself is unvoiced.
    if (point) return how.keepsFlagged || flag !== 'octave-jump'
    return !flag || (how.keepsFlagged && flag !== 'unvoiced')
  }
  const all = how.along ? along(rows, how.along, isKept) : withNeighbours(rows, how.neighbours, isKept)
  const leftOut = rows.filter(({ token }) => !isKept(token)).length
  const arranged = { sequences: all.filter(({ kept }) => kept > 0), leftOut }
  lastArranged.set(rows, { key, arranged })
  return arranged
}

/** So many points for each slot, and an empty one between two slots, which keeps their lines apart. */
export function inNormalisedTime({ rows, slots }: Sequence, count: number, points: number, scale: F0Scale): number[] {
  const values: number[] = []
  for (let slot = 0; slot < count; slot++) {
    const token = slots.at(slot)
    const times = token?.span && normalisedTimes(token.span, points)
    if (slot > 0) values.push(NaN)
    for (let point = 0; point < points; point++)
      values.push(times ? onScale(scale, hertzAt(token.source.contour, times[point]), rows[0].level) : NaN)
  }
  return values
}

export function originOf({ rows: [{ token }] }: Sequence): number {
  return (token.span ?? token).start
}

/** @param offsets seconds from the start of the first row's measured part */
export function inRealTime(sequence: Sequence, offsets: number[], scale: F0Scale): number[] {
  const { start, end, holes } = sequence
  const [origin, { token, level }] = [originOf(sequence), sequence.rows[0]]
  return offsets.map((offset) => {
    const time = origin + offset
    const isWithin = time >= start && time < end && !holes.some((hole) => hole.start <= time && time < hole.end)
    return isWithin ? onScale(scale, hertzAt(token.source.contour, time), level) : NaN
  })
}
