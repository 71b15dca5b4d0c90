/** Sets of times, each as spans in rising order that do not touch. */
import { firstIndexWhere } from '../annotation/find-items.ts'
import { spokenItems } from '../annotation/syllables/pauses.ts'
import type { Item } from '../annotation/tier.ts'

/** In seconds. */
export interface Span {
  start: number
  end: number
}

/** Spans in any order. Those that lie no more than `gapSeconds` apart become one. */
export function union(spans: readonly Span[], gapSeconds = 0): Span[] {
  const set: Span[] = []
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = set.at(-1)
    if (end <= start) continue
    if (last && start - last.end <= gapSeconds) last.end = Math.max(last.end, end)
    else set.push({ start, end })
  }
  return set
}

/** The spans of the set that share some time with `span`. */
export function spansMeeting(set: readonly Span[], { start, end }: Span): Span[] {
  return set.slice(
    firstIndexWhere(set, (it) => it.end > start),
    firstIndexWhere(set, (it) => it.start >= end),
  )
}

export const meets = (set: readonly Span[], span: Span): boolean => spansMeeting(set, span).length > 0

export function intersection(a: readonly Span[], b: readonly Span[]): Span[] {
  return a.flatMap((span) =>
    spansMeeting(b, span).map(({ start, end }) => ({
      start: Math.max(start, span.start),
      end: Math.min(end, span.end),
    })),
  )
}

export function difference(a: readonly Span[], b: readonly Span[]): Span[] {
  const gaps = [...b, undefined].map((next, at) => ({
    start: b[at - 1]?.end ?? -Infinity,
    end: next?.start ?? Infinity,
  }))
  return intersection(a, gaps)
}

export function widened(set: readonly Span[], seconds: number): Span[] {
  return union(set.map(({ start, end }) => ({ start: start - seconds, end: end + seconds })))
}

export const secondsIn = (set: readonly Span[]): number => set.reduce((total, { start, end }) => total + end - start, 0)

/** Where intervals have labels that are no pauses. */
export const labelledTime = (items: readonly Item[]): Span[] => union(spokenItems(items))
