import { resolve } from 'node:path'
import { writeCsv } from '../formats/csv.ts'
import { writeOutputs } from './files/write-output.ts'
import { fileCells, type Table } from './table.ts'

export function tableCsv(table: Table): string {
  const { columns, rows } = fileCells(table)
  return writeCsv(columns, rows)
}

/** Writes a result's table if a folder was given for it. @returns the files written */
export async function writeTable(out: string | undefined, file: string, table: () => Table): Promise<string[]> {
  return out === undefined ? [] : writeOutputs([[resolve(out, file), tableCsv(table())]])
}
