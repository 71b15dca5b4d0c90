import { resolve } from 'node:path'
import { writeAtomically } from '../../files/write-atomically.ts'
import { writeCsv } from '../../formats/csv.ts'

/** Writes a result's table if a folder was given for it. @returns the files written */
export async function writeTable(
  out: string | undefined,
  file: string,
  columns: string[],
  rows: () => (string | number)[][],
): Promise<string[]> {
  if (out === undefined) return []
  await writeAtomically(resolve(out, file), writeCsv(columns, rows()))
  return [resolve(out, file)]
}
