/** The names of tiers and speakers in a table that was typed by hand. */
import { countsOf } from '../../methods/numerics/counts.ts'
import { msg, type Message } from '../../output/message.ts'
import { excerpt } from '../label-syntax.ts'
import type { Header, Row } from './table-columns.ts'
import { isPraatTable } from './table-tiers.ts'

/**
 * Gives a name that stands in several spellings (`word`, `Word.`) its commonest, in `rows`, and says so. In the tables
 * of Praat and ELAN such names are different tiers, unless they look the same.
 */
export function unifySpellings(header: Header, rows: Row[]): Message[] {
  const { columns, lines } = header
  if (columns.type !== undefined) return []
  const isTyped = lines > 0 && !isPraatTable(header)
  const keyOf = (name: string): string =>
    isTyped ? name.normalize('NFKC').toLowerCase().replace(/\.$/, '') : name.normalize('NFC')
  return [columns.tier, columns.speaker].flatMap((column) => {
    if (column === undefined) return []
    const nameIn = ({ cells }: Row): string => cells[column]?.trim() ?? ''
    const commonestLast = [...countsOf(rows.map(nameIn))].sort((a, b) => a[1] - b[1]).map(([name]) => name)
    const usual = new Map(commonestLast.map((name) => [keyOf(name), name]))
    const usualFor = (name: string): string => usual.get(keyOf(name)) ?? name
    for (const row of rows) row.cells[column] = usualFor(nameIn(row))
    return commonestLast
      .filter((name) => usualFor(name) !== name)
      .map((name) => msg('{name} was taken for {usual}', { name: excerpt(name), usual: excerpt(usualFor(name)) }))
  })
}
