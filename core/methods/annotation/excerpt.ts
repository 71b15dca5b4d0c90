import { firstIndexWhere } from './find-items.ts'
import type { Tier } from './tier.ts'

/** What is left of an interval that merely grazes an excerpt is no label. */
const SLIVER_SECONDS = 0.001

/** The part of a tier from `start` to `end`, with times counted from `start`. Points on either edge belong to it. */
export function tierExcerpt({ name, type, items }: Tier, start: number, end: number): Tier {
  let first = firstIndexWhere(items, (item) => item.start >= start)
  while (first > 0 && items[first - 1].end > start) first--
  const pastLast = firstIndexWhere(items, (item) => item.start > end)
  const within = (time: number): number => Math.min(end, Math.max(start, time)) - start
  const kept = items.slice(first, pastLast).flatMap((item) => {
    const moved = { ...item, start: within(item.start), end: within(item.end) }
    const isWhole = item.start >= start && item.end <= end
    return isWhole || moved.end - moved.start >= SLIVER_SECONDS ? moved : []
  })
  return { name, type, items: kept }
}
