/** A file cannot say who made a label or that it is a draft, and may round its times. Labels that the project knows get all that back. */
import { firstIndexWhere } from '../../../methods/annotation/find-items.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { ExportedTier } from '../../../formats/label-manifest.ts'

/** ELAN counts whole milliseconds, and holds points of one time a millisecond apart. */
const ELAN_SECONDS = 0.00051
/** Other programs keep at least microseconds. */
const OTHER_SECONDS = 1e-6

export const precisionOf = (format: string): number => (format.startsWith('ELAN') ? ELAN_SECONDS : OTHER_SECONDS)

export function draftsIn({ drafts = {} }: ExportedTier): Item[] {
  return Object.entries(drafts).flatMap(([by, labels]) =>
    labels.map(([start, end, text, confidence]): Item => ({
      start,
      end,
      text,
      draft: true,
      by,
      ...(confidence === undefined ? {} : { confidence }),
    })),
  )
}

const keyOf = ({ start, end, text }: Item): string => `${start} ${end} ${text}`

/** @param known the first of equal labels counts */
export function inherited(items: Item[], known: Item[], precision: number): Item[] {
  const times = [...new Set(known.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b)
  const labels = new Map(known.toReversed().map((item) => [keyOf(item), item]))
  function exact(time: number): number {
    const after = firstIndexWhere(times, (it) => it >= time)
    const near = times.slice(Math.max(0, after - 1), after + 1).filter((it) => Math.abs(it - time) <= precision)
    return near.sort((a, b) => Math.abs(a - time) - Math.abs(b - time)).at(0) ?? time
  }

  let shared: number | undefined
  return items.map((item, index) => {
    const placed = { ...item, start: exact(item.start), end: exact(item.end) }
    const isSpread = item.start === item.end && item.start - items[index - 1]?.start <= 2 * precision
    const atShared =
      isSpread && shared !== undefined ? labels.get(keyOf({ ...item, start: shared, end: shared })) : undefined
    const same = labels.get(keyOf(placed)) ?? atShared
    const label = same && (item.context ?? same.context) === same.context ? same : placed
    shared = label.start
    return label
  })
}
