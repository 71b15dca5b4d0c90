/** Results name speakers, corpora, attributes and recordings inside their JSON. */
import type { Project } from '../project.ts'

/** A text inside a JSON column. */
export interface NamedPlace {
  table: string
  column: string
  id: number
  path: string
  name: string
}

/** The column of the result's table, the part of its JSON to search, and the key that a name has there if it has one. */
type Search = [column: string, root: string, key?: string]

export type NameSearches = Partial<Record<'speaker' | 'corpus' | 'attribute' | 'recording', Search[]>>

function searchesFor({ resultKinds }: Project, named: keyof NameSearches): [table: string, ...Search][] {
  return resultKinds.flatMap(({ table, names }) =>
    (names[named] ?? []).map((search): [string, ...Search] => [table, ...search]),
  )
}

export function putName(project: Project, { table, column, id, path, name }: NamedPlace): void {
  project.sql(`UPDATE ${table} SET ${column} = json_set(${column}, ?, ?) WHERE id = ?`).run(path, name, id)
}

export function namesInResults(project: Project, kind: 'attribute'): string[] {
  return searchesFor(project, kind).flatMap(([table, column, root]) =>
    project.sql<string>(`SELECT atom FROM ${table} t, json_tree(t.${column}, ?) WHERE type = 'text'`).pluck().all(root),
  )
}

/** @returns the places, with the name that they had */
export function renameInResults(
  project: Project,
  kind: 'speaker' | 'corpus' | 'attribute',
  from: string,
  to: string,
): NamedPlace[] {
  const places = searchesFor(project, kind).flatMap(([table, column, root, key = null]) => {
    const rows = project.sql<{ id: number; path: string }>(`
      SELECT t.id, fullkey AS path FROM ${table} t, json_tree(t.${column}, :root) node
      WHERE node.type = 'text' AND atom = :from AND (:key IS NULL OR key = :key)`)
    return rows.all({ root, from, key }).map((row) => ({ ...row, table, column, name: from }))
  })
  for (const place of places) putName(project, { ...place, name: to })
  return places
}

/** @returns the places, with the name that they had */
export function renameRecordingsInResults(
  project: Project,
  recordingIds: number[],
  nameOf: (recordingId: number) => string,
): NamedPlace[] {
  return searchesFor(project, 'recording').flatMap(([table, column, root]) => {
    const rows = project.sql<{ id: number; path: string; name: string; recordingId: number }>(`
      SELECT t.id, fullkey || '.recording' AS path, node.value ->> 'recording' AS name,
        node.value ->> 'recordingId' AS recordingId
      FROM ${table} t, json_tree(t.${column}, ?) node
      WHERE CASE WHEN node.type = 'object' THEN node.value ->> 'recordingId' END IN (SELECT value FROM json_each(?))`)
    return rows.all(root, JSON.stringify(recordingIds)).map(({ recordingId, ...row }) => {
      putName(project, { ...row, table, column, name: nameOf(recordingId) })
      return { ...row, table, column }
    })
  })
}
