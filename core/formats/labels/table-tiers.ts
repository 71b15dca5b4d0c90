/** Makes tiers of a table's rows. */
import { roleByName } from '../../methods/annotation/role-names.ts'
import type { Item, Tier, TierRole } from '../../methods/annotation/tier.ts'
import { unguarded } from '../csv.ts'
import { withoutZeroFraction } from './label-columns.ts'
import type { Header } from './table-columns.ts'
import { cellOf, type TimedRow } from './table-times.ts'

/** From the smallest unit to the largest. */
const UNITS: (TierRole | undefined)[] = ['phone', 'mora', 'syllable', 'word', 'phrase']
const NO_VALUE = /^(NA|#N\/A)?$/

const sizeOf = (heading = ''): number => UNITS.indexOf(roleByName(heading)?.role)

/** Praat's Down to Table, saved with tabs, has a question mark for an empty label. */
export const isPraatTable = ({ headings }: Header): boolean =>
  /^(line )?tmin (tier )?text tmax$/.test(headings.join(' '))

/** A row for each phone repeats its word, which is one interval. A word that is all of its row stands alone. */
function joinRepeats(items: Item[], smaller: Item[]): Item[] {
  const joined: Item[] = []
  items.forEach((item, row) => {
    const last = joined.at(-1)
    if (last?.text === item.text && last.end === item.start && item.text !== smaller[row].text) last.end = item.end
    else joined.push({ ...item })
  })
  return joined
}

/** A tier for each name in the column of tiers, and for each column of labels. Column -1 gives empty labels. */
export function tiersOf(header: Header, rows: TimedRow[], labelColumns: number[]): Tier[] {
  const { headings, columns } = header
  const blank = isPraatTable(header) && header.separator === '\t' ? '?' : ''
  const typeOf = (row: TimedRow): string => cellOf(header, row, 'type').trim()
  // Blanks round a name or a label are layout, except in an exported table, which states the types of its tiers.
  const textOf = (row: TimedRow, column = -1): string => {
    const text = unguarded((typeOf(row) ? row.cells[column] : row.cells[column]?.trim()) ?? '')
    if (text === blank) return ''
    return column === columns.text || column === columns.tier ? text : withoutZeroFraction(text)
  }
  const sizes = labelColumns.map((column) => sizeOf(headings[column]))
  const smallest = sizes.indexOf(Math.min(...sizes.filter((size) => size >= 0)))

  const keyOf = (row: TimedRow): string => `${typeOf(row)} ${textOf(row, columns.tier)}`
  return [...Map.groupBy(rows, keyOf).values()].flatMap((unsorted) => {
    const ofTier = labelColumns.length > 1 ? unsorted.toSorted((a, b) => a.start - b.start) : unsorted
    const stated = typeOf(ofTier[0])
    const isPoints = stated ? stated === 'point' : ofTier.every(({ start, end }) => end === start)
    const all = labelColumns.map((column) =>
      ofTier.map((row): Item => ({ start: row.start, end: isPoints ? row.start : row.end, text: textOf(row, column) })),
    )
    return labelColumns.flatMap((column, index): Tier[] => {
      const [named, heading] = [textOf(ofTier[0], columns.tier), headings[column] ?? 'labels']
      const isMain = labelColumns.length === 1 || column === columns.text
      const name = columns.tier === undefined ? heading : isMain ? named : `${named} ${heading}`
      const whole = !isPoints && sizes[index] > sizes[smallest] ? joinRepeats(all[index], all[smallest]) : all[index]
      // Among several columns, an empty cell only means that the row is another column's.
      const items = isMain ? whole : whole.filter(({ text }) => !NO_VALUE.test(text))
      return items.length > 0 ? [{ name, type: isPoints ? 'point' : 'interval', items }] : []
    })
  })
}
