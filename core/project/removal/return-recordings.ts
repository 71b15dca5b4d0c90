/** Undoes a removal of recordings. Imports, analyses and trainings may have come between, but no edit that needs them. */
import { freeName } from '../../methods/annotation/free-name.ts'
import { UserError } from '../../errors.ts'
import { putName, type NamedPlace } from './names-in-results.ts'
import type { Project } from '../project.ts'
import { deleteRecordings, MODEL_TABLES, OWN_TABLES } from './remove-recordings.ts'
import { putBackResult } from './removed-results.ts'
import type { RemovedRows } from './removed-rows.ts'
import { extendSetting } from '../settings.ts'
import { msg } from '../../output/message.ts'

function has(project: Project, table: string, column: string, value: unknown): boolean {
  return project.sql(`SELECT 1 FROM ${table} WHERE ${column} = ?`).get(value) !== undefined
}

/** The same audio, imported again since, would otherwise be in the project twice. */
function dropReimported(project: Project, rows: RemovedRows): void {
  const find = project.sql<{ id: number; name: string }>(`
    SELECT id, name FROM recordings WHERE id > :lastId
      AND (uid = :uid OR (audio_path = :audio_path AND audio_hash = :audio_hash AND channel = :channel))`)
  const lastId = rows.value<number>('lastId')
  const twins = [...rows.rows('recordings')].flatMap((row) => find.all({ ...row, lastId }))
  const edits = project.sql("SELECT 1 FROM history WHERE recording_id = ? AND stack = 'undo'")
  const edited = twins.find(({ id }) => edits.get(id))
  if (edited)
    throw new UserError(
      msg('{name} has been imported again and edited since. Undo those edits first.', { name: edited.name }),
    )
  if (twins.length > 0)
    deleteRecordings(
      project,
      twins.map(({ id }) => id),
    )
}

function putBackOwners(project: Project, rows: RemovedRows): void {
  const isTaken = (name: string): boolean => has(project, 'speakers', 'name', name)
  const returned = new Set<unknown>()
  rows.putBack('speakers', (row) => {
    if (has(project, 'speakers', 'id', row.id)) return false
    returned.add(row.id)
    return { ...row, name: freeName(String(row.name), isTaken) }
  })
  rows.putBack('registers', (row) => returned.has(row.speaker_id) && row)
  rows.putBack('corpora', (row) => !has(project, 'corpora', 'name', row.name) && row)
}

function putBackInventories(project: Project, rows: RemovedRows): void {
  const deleted = rows.value<number[]>('deletedInventories')
  const isTaken = (name: string): boolean => has(project, 'inventories', 'name', name)
  for (const id of [...rows.rows('inventories')].map((row) => Number(row.id))) {
    const state = project.sql<number>('DELETE FROM inventories WHERE id = ? RETURNING current_state').pluck().get(id)
    // One that is neither there nor was deleted with the recordings has been learnt again.
    if (state === undefined && !deleted.includes(id)) continue
    putBackResult(rows, 'inventories', id, (name) => freeName(name, isTaken))
    project.sql('UPDATE inventories SET current_state = coalesce(?, current_state) WHERE id = ?').run(state ?? null, id)
    project
      .sql("UPDATE history SET stack = NULL WHERE stack = 'redo' AND subject = ? AND turn > ?")
      .run(`inventory ${id}`, rows.value('lastEntry'))
  }
}

export function putBackRecordings(project: Project, rows: RemovedRows): void {
  dropReimported(project, rows)
  putBackOwners(project, rows)
  const corpusNames = new Map([...rows.rows('corpora')].map(({ id, name }) => [id, name]))
  const corpusId = project.sql<number>('SELECT id FROM corpora WHERE name = ?').pluck()
  rows.putBack('recordings', (row) => ({ ...row, corpus_id: corpusId.get(corpusNames.get(row.corpus_id)) ?? null }))
  for (const table of [...OWN_TABLES, 'items', 'settings']) rows.putBack(table)
  for (const table of MODEL_TABLES)
    rows.putBack(table, (row) => has(project, 'model_sets', 'id', row.model_set_id) && row)
  putBackInventories(project, rows)
  for (const place of rows.value<NamedPlace[]>('names')) putName(project, place)
  extendSetting(project, 'f0Files', rows.value<string[]>('f0Files'))
}
