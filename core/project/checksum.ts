import { crc32 } from 'node:zlib'

/**
 * A sum over the rows, which can therefore follow an edit without the rest being read, and which comes back to its old
 * value when the edit is undone.
 */
export function checksumOf<Row>(rows: readonly Row[], textOf: (row: Row) => string): number {
  return rows.reduce((sum, row) => sum + crc32(textOf(row)), 0)
}
