import { resolve } from 'node:path'
import { writeOutputs } from './files/write-output.ts'
import { writeCsv } from '../formats/csv.ts'

/** Writes a result's table if a folder was given for it. @returns the files written */
export async function writeTable(
  out: string | undefined,
  file: string,
  columns: string[],
  rows: () => (string | number)[][],
): Promise<string[]> {
  if (out === undefined) return []
  return writeOutputs([[resolve(out, file), writeCsv(columns, rows())]])
}
