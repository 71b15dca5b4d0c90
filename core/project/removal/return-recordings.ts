/** Undoes a removal of recordings. Imports, analyses and trainings may have come between, but no edit that needs them. */
import { userError } from '../../errors.ts'
import { freeName } from '../../methods/annotation/free-name.ts'
import type { Project } from '../project.ts'
import { extendSetting } from '../settings.ts'
import { putName, type NamedPlace } from './names-in-results.ts'
import { deleteRecordings, OWN_TABLES } from './remove-recordings.ts'
import type { RemovedRows } from './removed-rows.ts'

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
    throw userError('{name} has been imported again and edited since. Undo those edits first.', { name: edited.name })
  const ids = twins.map(({ id }) => id)
  if (ids.length === 0) return
  for (const kind of project.resultKinds) kind.takeOutRecordings?.(project, ids)
  deleteRecordings(project, ids)
}

function putBackOwners(project: Project, rows: RemovedRows): void {
  const isTaken = (name: string): boolean => project.has('speakers', 'name', name)
  const returned = new Set<unknown>()
  rows.putBack('speakers', (row) => {
    if (project.has('speakers', 'id', row.id)) return false
    returned.add(row.id)
    return { ...row, name: freeName(String(row.name), isTaken) }
  })
  for (const table of ['registers', 'speaker_attributes'])
    rows.putBack(table, (row) => returned.has(row.speaker_id) && row)
  rows.putBack('corpora', (row) => !project.has('corpora', 'name', row.name) && row)
}

export function putBackRecordings(project: Project, rows: RemovedRows): void {
  dropReimported(project, rows)
  putBackOwners(project, rows)
  const corpusNames = new Map([...rows.rows('corpora')].map(({ id, name }) => [id, name]))
  const corpusId = project.sql<number>('SELECT id FROM corpora WHERE name = ?').pluck()
  rows.putBack('recordings', (row) => ({ ...row, corpus_id: corpusId.get(corpusNames.get(row.corpus_id)) ?? null }))
  for (const table of [...OWN_TABLES, 'items', 'settings']) rows.putBack(table)
  for (const kind of project.resultKinds) kind.putBackRecordings?.(project, rows)
  for (const place of rows.value<NamedPlace[]>('names')) putName(project, place)
  extendSetting(project, 'f0Files', rows.value<string[]>('f0Files'))
}
