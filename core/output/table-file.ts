import { resolve } from 'node:path'
import { CsvBytes } from '../formats/csv-bytes.ts'
import { writeCsv } from '../formats/csv.ts'
import { writeOutputs } from './files/write-output.ts'
import { english } from './message.ts'
import { columnReaders, fileCells, type Column, type RowAttributes, type Table } from './table.ts'

export function tableCsv(table: Table): string {
  const { columns, rows } = fileCells(table)
  return writeCsv(columns, rows)
}

/** The CSV of the `tableOf` these rows, for so many that the table itself would take too long to make. */
export function rowsCsv<Row>(
  rows: Iterable<Row>,
  definitions: Column<NoInfer<Row>>[],
  attributes?: RowAttributes<NoInfer<Row>>,
): Uint8Array {
  const columns = columnReaders(definitions, attributes).filter(({ heading }) => !heading.onlyShown)
  const decimals = columns.map(({ heading }) => heading.fileDecimals)
  const csv = new CsvBytes()
  for (const { heading } of columns) csv.text(heading.key)
  csv.endRow()
  let index = 0
  for (const row of rows) {
    for (let at = 0; at < columns.length; at++) {
      const value = columns[at].read(row, index)
      if (typeof value === 'number' || typeof value === 'boolean') csv.number(Number(value), decimals[at])
      else csv.text(english(value ?? ''))
    }
    csv.endRow()
    index++
  }
  return csv.bytes
}

/** Writes a result's table if a folder was given for it. @returns the files written */
export async function writeTable(out: string | undefined, file: string, table: () => Table): Promise<string[]> {
  return out === undefined ? [] : writeOutputs([[resolve(out, file), tableCsv(table())]])
}
