/** Cuts a tier's versions and their consensus into spots, each of which is settled by one choice. */
import { alignItems } from '../agreement/align-items.ts'
import { isWithin, outside, type Stretch } from '../agreement/coverage.ts'
import { alignedRows, firstOf, labelledItems, plainLabel, spanOf, type Row } from '../agreement/places.ts'
import { firstIndexWhere, nearestStartIndex } from '../find-items.ts'
import type { Item, Tier } from '../tier.ts'

/** Points with one label that lie this near each other agree, as they do by default in the figures of agreement. */
export const POINT_TOLERANCE_SECONDS = 0.1
export const BOUNDARY_TOLERANCE_SECONDS = 0.02

export interface Version extends Tier {
  unworked: Stretch[]
}

/** One aligned point of each version, or the stretch between two boundaries that all versions share. */
export interface Spot extends Stretch {
  /** What each version has here. Null where its labeller has not worked. */
  versions: (Item[] | null)[]
  /** The consensus has `count` items here from `index`, which for intervals cover `span`. */
  held: { index: number; count: number; items: Item[]; span: Stretch }
}

const keyOf = ({ start, text }: Item): string => `${start} ${text}`

function pointSpots(versions: Version[], consensus: readonly Item[]): Spot[] {
  const worked = versions.map(({ items, unworked }) => outside(items, unworked, POINT_TOLERANCE_SECONDS))
  const rows = alignedRows(worked.map(labelledItems), 'point', POINT_TOLERANCE_SECONDS)
  type Point = NonNullable<(typeof rows)[0][0]>
  // A point that was taken from a version stays with that version's spot, whatever other point is nearer.
  const rowsWith = Map.groupBy(
    rows.flatMap((row) => row.flatMap((point) => (point ? { key: keyOf(point), row } : []))),
    ({ key }) => key,
  )
  const heldAt = new Map<Row<Point>, Point>()
  const loose = labelledItems(consensus).filter((point) => {
    const own = rowsWith.get(keyOf(point))?.find(({ row }) => !heldAt.has(row))
    if (own) heldAt.set(own.row, point)
    return !own
  })
  const free = new Map(rows.filter((row) => !heldAt.has(row)).map((row) => [firstOf(row) as Item, row]))
  const firsts = [...free.keys()].sort((a, b) => a.start - b.start)
  for (const { first, second } of alignItems(firsts, loose, 'point', POINT_TOLERANCE_SECONDS)) {
    const row = (first && free.get(first)) ?? []
    if (!first) rows.push(row)
    if (second) heldAt.set(row, second as Point)
  }
  const spots = rows.map((row): Spot => {
    const point = heldAt.get(row)
    const span = spanOf(row.length > 0 ? row : [point])
    const index = point?.index ?? firstIndexWhere(consensus, ({ start }) => start > span.end)
    return {
      ...span,
      versions: versions.map(({ unworked }, at) => {
        const own = row.at(at)
        return own ? [worked[at][own.index]] : isWithin(span, unworked, POINT_TOLERANCE_SECONDS) ? null : []
      }),
      held: { index, count: point ? 1 : 0, items: point ? [consensus[index]] : [], span },
    }
  })
  return spots.sort((a, b) => a.start - b.start)
}

/** A boundary between two blanks marks nothing. */
function withBlanksJoined(items: readonly Item[]): Item[] {
  const joined: Item[] = []
  for (const item of items) {
    const last = joined.at(-1)
    if (last && !plainLabel(last.text) && !plainLabel(item.text)) joined[joined.length - 1] = { ...last, end: item.end }
    else joined.push(item)
  }
  return joined
}

/** The indices of the first interval that reaches into a span, and of the one after the last. */
function reaching(items: readonly Item[], { start, end }: Stretch): [number, number] {
  return [firstIndexWhere(items, (it) => it.end > start), firstIndexWhere(items, (it) => it.start >= end)]
}

/** The boundary that stands for a cut at `time`, if there is one after the cut before. */
function boundaryNear(items: readonly Item[], time: number, after: number): number | undefined {
  const found = items.at(nearestStartIndex(items, time))?.start
  return found !== undefined && found > after && Math.abs(found - time) <= BOUNDARY_TOLERANCE_SECONDS + 1e-9
    ? found
    : undefined
}

function intervalSpots(versions: Version[], consensus: readonly Item[]): Spot[] {
  const lists = versions.map(({ items }) => withBlanksJoined(items))
  const all = [...lists.flat(), ...consensus]
  if (all.length === 0) return []
  const from = all.reduce((least, { start }) => Math.min(least, start), Infinity)
  const to = all.reduce((most, { end }) => Math.max(most, end), -Infinity)
  // Each cut has a time, and each version's own boundary there, with that of the consensus last.
  const everywhere = (time: number): { time: number; own: number[] } => ({ time, own: [...lists, 0].map(() => time) })
  const cuts = [everywhere(from)]
  for (const time of Float64Array.from(lists.flat(), ({ start }) => start).sort()) {
    const before = cuts[cuts.length - 1].own
    if (before.some((earlier) => earlier >= time)) continue
    const own = lists.map((items, at) => {
      const isUnseen = isWithin({ start: time, end: time }, versions[at].unworked, 0)
      return boundaryNear(items, time, before[at]) ?? (isUnseen ? time : NaN)
    })
    if (!own.some(Number.isNaN))
      cuts.push({ time, own: [...own, boundaryNear(consensus, time, before[lists.length]) ?? time] })
  }
  cuts.push(everywhere(to))
  return cuts.slice(1).map((cut, place): Spot => {
    const spanAt = (at: number): Stretch => ({ start: cuts[place].own[at], end: cut.own[at] })
    const [index, pastLast] = reaching(consensus, spanAt(lists.length))
    const items = withBlanksJoined(consensus.slice(index, pastLast))
    return {
      ...{ start: cuts[place].time, end: cut.time },
      versions: lists.map((own, at) =>
        isWithin(spanAt(at), versions[at].unworked, 0) ? null : own.slice(...reaching(own, spanAt(at))),
      ),
      held: { index, count: pastLast - index, items, span: spanAt(lists.length) },
    }
  })
}

/** In time order. */
export function spotsOf(versions: Version[], consensus: Tier): Spot[] {
  return (consensus.type === 'point' ? pointSpots : intervalSpots)(versions, consensus.items)
}

/** Whether two tiers say the same at a spot. */
export function areAlike(a: readonly Item[], b: readonly Item[]): boolean {
  const isAlike = ({ start, text }: Item, index: number): boolean =>
    plainLabel(text) === plainLabel(b[index].text) &&
    (index === 0 || Math.abs(start - b[index].start) <= BOUNDARY_TOLERANCE_SECONDS + 1e-9)
  return a.length === b.length && a.every(isAlike)
}

/** What a tier says at a spot: its labels, with the times of the boundaries between them. */
export function wordingOf(items: readonly Item[]): string {
  return items
    .map(({ start, text }, index) => `${index > 0 ? `[${start.toFixed(3)}] ` : ''}${plainLabel(text)}`.trim())
    .join(' ')
    .trim()
}
