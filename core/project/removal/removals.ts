/** Removals of recordings and results, as steps of undo. */
import { rmSync } from 'node:fs'
import { freeName } from '../../methods/annotation/free-name.ts'
import { log, type Authorship } from '../history/history.ts'
import { LostEditError } from '../history/lost-edit.ts'
import type { Project } from '../project.ts'
import { takeOutRecordings } from './remove-recordings.ts'
import { readRemovedRows, removedRowsPath, writeRemovedRows, type RemovedRows } from './removed-rows.ts'
import { keepResults, putBackResult, type ResultTable } from './removed-results.ts'
import { putBackRecordings } from './return-recordings.ts'
import { newUid } from '../uid.ts'
import { msg } from '../../output/message.ts'

/** The two sides say whether the rows are in the project. */
export interface RemovalChange {
  kind: 'removal'
  table: 'recordings' | ResultTable
  ids: number[]
  /** Names the file that holds them meanwhile. */
  file: string
  before: boolean
  after: boolean
}

function takeOut(project: Project, { table, ids }: RemovalChange, rows: RemovedRows): void {
  if (table === 'recordings') return takeOutRecordings(project, ids, rows)
  keepResults(rows, table, ids)
  if (project.sql(`DELETE FROM ${table} WHERE id = ?`).run(ids[0]).changes === 0)
    throw new LostEditError(msg('What that edit removed is no longer in the project.'))
}

function putBack(project: Project, { table, ids }: RemovalChange, rows: RemovedRows): void {
  if (table === 'recordings') return putBackRecordings(project, rows)
  const isTaken = (name: string): boolean =>
    project.sql(`SELECT 1 FROM ${table} WHERE name = ?`).get(name) !== undefined
  putBackResult(rows, table, ids[0], (name) => freeName(name, isTaken))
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
