/** Searches in a tier's items, which are in time order. */
import type { Item } from './tier.ts'

/** The index of the first item that passes `test`, which must fail for a run of items and then pass for all the rest. */
export function firstIndexWhere<Entry>(items: readonly Entry[], test: (item: Entry) => boolean): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (test(items[middle])) high = middle
    else low = middle + 1
  }
  return low
}

/** The interval that holds `time` (the later of two that meet there), or the nearest. -1 in an empty tier. */
export function intervalIndexAt(items: readonly Item[], time: number): number {
  return Math.min(items.length - 1, Math.max(0, firstIndexWhere(items, ({ start }) => start > time) - 1))
}

/** The item whose start is nearest to `time`. -1 in an empty tier. */
export function nearestStartIndex(items: readonly Item[], time: number): number {
  const after = firstIndexWhere(items, ({ start }) => start >= time)
  if (after === 0 || after === items.length) return Math.min(after, items.length - 1)
  return time - items[after - 1].start < items[after].start - time ? after - 1 : after
}
