/** The places at which labellers' tiers are compared: their aligned labels, or the words, moras or syllables. */
import { asPoints, edgeOfTone, type MarkTier } from '../as-points.ts'
import { firstIndexWhere, intervalIndexAt } from '../find-items.ts'
import { comparableLabel } from '../search/label-test.ts'
import type { Item, TierType } from '../tier.ts'
import { withoutTrigraphs } from '../trigraphs.ts'
import { alignItems } from './align-items.ts'
import type { Stretch } from './coverage.ts'

export const plainLabel = (text: string): string => comparableLabel(withoutTrigraphs(text))

/**
 * Without blanks, and each with its `index` in the tier. Points at one time are sorted by label, since the order in
 * which they were entered is no disagreement.
 */
export function labelledItems(items: readonly Item[]): (Item & { index: number })[] {
  return items
    .map(({ start, end, text }, index) => ({ start, end, text: plainLabel(text), index }))
    .filter(({ text }) => text !== '')
    .sort(inOrder)
}

const inOrder = (a: Item, b: Item): number =>
  a.start - b.start || a.end - b.end || Number(a.text > b.text) - Number(a.text < b.text)

/** One item at most from each labeller. */
export type Row<Entry extends Item = Item> = (Entry | undefined)[]

export const firstOf = <Entry extends Item>(row: Row<Entry>): Entry => row.find(Boolean) as Entry

export function spanOf(row: Row): Stretch {
  const items = row.filter((item) => item !== undefined)
  return { start: Math.min(...items.map(({ start }) => start)), end: Math.max(...items.map(({ end }) => end)) }
}

/** Every item once, in time order. Each labeller is aligned with the first item of each row that those before made. */
export function alignedRows<Entry extends Item>(lists: Entry[][], type: TierType, tolerance: number): Row<Entry>[] {
  let rows: Row<Entry>[] = []
  for (const [labeller, items] of lists.entries()) {
    const rowOf = new Map<Item | undefined, Row<Entry>>(rows.map((row) => [firstOf(row), row]))
    rows = alignItems(rows.map(firstOf).sort(inOrder), items, type, tolerance).map(({ first, second }) => [
      ...(rowOf.get(first) ?? Array<undefined>(labeller).fill(undefined)),
      second as Entry | undefined,
    ])
  }
  return rows
}

/**
 * The unit that holds a point, or else the nearest. A mark that ends a unit belongs to the one before if it lies just
 * past the boundary, and one that begins a unit likewise to the one after.
 */
function unitOf(units: readonly Item[], time: number, edge: 'start' | 'end' | undefined, tolerance: number): number {
  const after = firstIndexWhere(units, ({ start }) => start > time)
  const distance = ({ start, end }: Item): number => Math.max(0, start - time, time - end)
  const near = [after - 2, after - 1, after].filter((index) => index >= 0 && index < units.length)
  const least = (of: (unit: Item) => number): number => near.reduce((a, b) => (of(units[b]) <= of(units[a]) ? b : a))
  const atEdge = edge && least((unit) => Math.abs(unit[edge] - time))
  return edge && atEdge !== undefined && Math.abs(units[atEdge][edge] - time) <= tolerance ? atEdge : least(distance)
}

/** For each unit, the marks in it; or, from intervals that are no marks, the label at its middle. */
export function marksByUnit(tier: MarkTier, units: readonly Item[], tolerance: number): string[][] {
  const { role } = tier
  const endsUnit = role === 'break' || (role === 'prominence' && tier.type === 'interval')
  if (tier.type === 'interval' && role !== 'tone' && !endsUnit)
    return units.map(({ start, end }) => {
      const middle = (start + end) / 2
      const item = tier.items.at(intervalIndexAt(tier.items, middle))
      return item && item.start <= middle && middle <= item.end ? [plainLabel(item.text)].filter(Boolean) : []
    })
  const marks = units.map((): string[] => [])
  for (const { start, text } of units.length > 0 ? labelledItems(asPoints(tier)) : []) {
    // A point may hold several marks, as `H* L-L%` does.
    for (const mark of text.split(/\s+/))
      marks[unitOf(units, start, endsUnit ? 'end' : edgeOfTone(mark, tier), tolerance)].push(mark)
  }
  return marks
}
