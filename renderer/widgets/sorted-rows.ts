import type { Table } from '../../core/output/table.ts'
import { say } from '../i18n/messages.ts'

export interface SortOrder {
  key: string
  direction: 'ascending' | 'descending'
}

const COLLATOR = new Intl.Collator(undefined, { numeric: true })

/** The places of a table's rows, in order. Missing values come last either way. */
export function sortedRows({ columns, rows }: Table, order?: SortOrder): number[] {
  const column = columns.findIndex(({ key }) => key === order?.key)
  if (column < 0) return [...rows.keys()]
  const sign = order?.direction === 'descending' ? -1 : 1
  const values = rows.map(({ [column]: cell }) => (cell !== null && typeof cell === 'object' ? say(cell) : cell))
  return [...rows.keys()].sort((one, other) => {
    const [a, b] = [values[one], values[other]]
    if (a === null || b === null) return Number(a === null) - Number(b === null)
    return sign * (typeof a === 'number' && typeof b === 'number' ? a - b : COLLATOR.compare(String(a), String(b)))
  })
}
