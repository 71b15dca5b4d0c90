/** The rows that make up a result. */
import { freeName } from '../../methods/annotation/free-name.ts'
import type { Project } from '../project.ts'
import type { ResultKind } from '../results.ts'
import type { RemovedRows, Row } from './removed-rows.ts'

export const CHOSEN = '(SELECT value FROM json_each(:ids))'

export function keepResults(rows: RemovedRows, { table, parts }: ResultKind, ids: number[]): void {
  rows.keep(table, `id IN ${CHOSEN}`, ids)
  for (const [part, condition] of Object.entries(parts)) rows.keep(part, condition, ids)
}

/** Under another name, if a result made since has taken its own. `isWanted` chooses among the rows of all its tables. */
export function putBackResults(
  project: Project,
  rows: RemovedRows,
  { table, parts }: ResultKind,
  isWanted: (row: Row, table: string) => boolean = () => true,
): void {
  const isTaken = (name: string): boolean => project.has(table, 'name', name)
  rows.putBack(table, (row) => isWanted(row, table) && { ...row, name: freeName(String(row.name), isTaken) })
  for (const part of Object.keys(parts)) rows.putBack(part, (row) => isWanted(row, part) && row)
}
