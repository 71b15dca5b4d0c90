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
  let [low, high] = [0, merged.length]
  while (low < high) {
    const middle = (low + high) >>> 1
    if (merged[middle].end >= time) high = middle
    else low = middle + 1
  }
  return low
}

/** Whether any of the merged spans meets the stretch from `start` to `end`. */
export function anyMeets(merged: readonly Span[], start: number, end: number): boolean {
  const index = firstReaching(merged, start)
  return index < merged.length && merged[index].start <= end
}

export function spanAt(time: number): Span {
  return { start: time, end: time }
}
