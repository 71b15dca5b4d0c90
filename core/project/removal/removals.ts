/** Removals of recordings and results, as steps of undo. */
import { rmSync } from 'node:fs'
import { msg } from '../../output/message.ts'
import { log, type Authorship } from '../history/history.ts'
import { LostEditError } from '../history/lost-edit.ts'
import type { Project } from '../project.ts'
import type { ResultKind } from '../results.ts'
import { newUid } from '../uid.ts'
import { takeOutRecordings } from './remove-recordings.ts'
import { keepResults, putBackResults } from './removed-results.ts'
import { readRemovedRows, removedRowsPath, writeRemovedRows, type RemovedRows } from './removed-rows.ts'
import { putBackRecordings } from './return-recordings.ts'

/** The two sides say whether the rows are in the project. */
export interface RemovalChange {
  kind: 'removal'
  /** `recordings`, or a result's. */
  table: string
  ids: number[]
  /** Names the file that holds them meanwhile. */
  file: string
  before: boolean
  after: boolean
}

function kindOf({ resultKinds }: Project, table: string): ResultKind {
  const kind = resultKinds.find((it) => it.table === table)
  if (!kind) throw new Error(`No feature stores results in ${table}`)
  return kind
}

function takeOut(project: Project, { table, ids }: RemovalChange, rows: RemovedRows): void {
  if (table === 'recordings') return takeOutRecordings(project, ids, rows)
  keepResults(rows, kindOf(project, table), ids)
  if (project.sql(`DELETE FROM ${table} WHERE id = ?`).run(ids[0]).changes === 0)
    throw new LostEditError(msg('What that edit removed is no longer in the project.'))
}

function putBack(project: Project, { table }: RemovalChange, rows: RemovedRows): void {
  if (table === 'recordings') return putBackRecordings(project, rows)
  putBackResults(project, rows, kindOf(project, table))
}

/** For use in a transaction, after which `finishRemoval` is due. */
export function applyRemoval(project: Project, change: RemovalChange): void {
  if (change.after) readRemovedRows(project, change.file, (rows) => putBack(project, change, rows))
  else writeRemovedRows(project, change.file, (rows) => takeOut(project, change, rows))
}

export function finishRemoval(project: Project, { table, file, after }: RemovalChange): void {
  if (after) rmSync(removedRowsPath(project, file), { force: true })
  else if (table === 'recordings') project.compact()
}

/** @param check runs first, in the same transaction, and may throw to stop it */
export function remove(
  project: Project,
  table: RemovalChange['table'],
  ids: number[],
  by: Required<Authorship>,
  check?: () => void,
): void {
  const change: RemovalChange = { kind: 'removal', table, ids, file: newUid(), before: true, after: false }
  project.transaction(() => {
    check?.()
    applyRemoval(project, change)
    log(project, 'removal', { ...by, kind: 'edit', origin: 'person' }, [change])
  })
  finishRemoval(project, change)
}
