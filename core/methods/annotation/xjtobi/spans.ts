import { firstIndexWhere } from '../find-items.ts'

export interface Span {
  start: number
  end: number
}

/** In time order, with those that touch or overlap made one. */
export function mergeSpans(spans: readonly Span[]): Span[] {
  const merged: Span[] = []
  for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
    const last = merged.at(-1)
    if (last && start <= last.end) last.end = Math.max(last.end, end)
    else merged.push({ start, end })
  }
  return merged
}

/** The index of the first of the merged spans that ends at or after `time`. */
export function firstReaching(merged: readonly Span[], time: number): number {
  return firstIndexWhere(merged, ({ end }) => end >= time)
}

/** Whether any of the merged spans meets the stretch from `start` to `end`. */
export function anyMeets(merged: readonly Span[], start: number, end: number): boolean {
  const index = firstReaching(merged, start)
  return index < merged.length && merged[index].start <= end
}

export function spanAt(time: number): Span {
  return { start: time, end: time }
}

export function middleOf({ start, end }: Span): number {
  return (start + end) / 2
}

/** Of spans in time order, those whose middles lie in `outer`. */
export function centredIn<Inner extends Span>(spans: readonly Inner[], outer: Span): Inner[] {
  const firstFrom = (time: number): number => firstIndexWhere(spans, (span) => middleOf(span) >= time)
  return spans.slice(firstFrom(outer.start), firstFrom(outer.end))
}

/** Spans in time order, made one wherever the gap between them is shorter than `gapSeconds`. */
export function joinAcrossGaps(spans: readonly Span[], gapSeconds: number): Span[] {
  const joined: Span[] = []
  for (const { start, end } of spans) {
    const last = joined.at(-1)
    if (last && start - last.end < gapSeconds) last.end = Math.max(last.end, end)
    else joined.push({ start, end })
  }
  return joined
}
