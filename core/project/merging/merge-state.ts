/** What sharing and merging keep in a recording's row. The shapes of the changes are part of the project format. */
import type { Difference } from '../../methods/annotation/merging/work.ts'
import type { Project } from '../project.ts'
import { listRecordings, type Recording } from '../recordings.ts'

/** Opens the batch of a merge. */
export const MERGE_BATCH = 'merge-'

export type Stage = 'started' | 'done' | 'flagged'
export type Progress = [labeller: string, stage: Stage][]

export interface DifferencesChange {
  kind: 'differences'
  before: Difference[]
  after: Difference[]
}

/** Undoing it makes the recording forget the other copy's revisions, so that their loss is not passed on as an edit. */
export interface MergeChange {
  kind: 'merge'
  before: { heads: string[]; progress: Progress }
  after: { heads: string[]; progress: Progress }
}

function read<Value>(project: Project, column: string, recordingId: number): Value[] {
  const json = project.sql<string>(`SELECT ${column} FROM recordings WHERE id = ?`).pluck().get(recordingId)
  return JSON.parse(json ?? '[]') as Value[]
}

function write(project: Project, column: string, recordingId: number, values: unknown[]): void {
  project.sql(`UPDATE recordings SET ${column} = ? WHERE id = ?`).run(JSON.stringify(values), recordingId)
}

/** Most projects have none, and the window asks after every change. */
export function recordingsWith(project: Project, column: 'differences' | 'shares'): Recording[] {
  const ids = new Set(project.sql(`SELECT id FROM recordings WHERE ${column} != '[]'`).pluck().all())
  return ids.size === 0 ? [] : listRecordings(project).filter(({ id }) => ids.has(id))
}

export const readDifferences = (project: Project, id: number): Difference[] => read(project, 'differences', id)

/** @returns those that were there */
export function replaceDifferences(project: Project, id: number, differences: Difference[]): Difference[] {
  const before = readDifferences(project, id)
  write(project, 'differences', id, differences)
  return before
}

export const readProgress = (project: Project, id: number): Progress => read(project, 'progress', id)
export const writeProgress = (project: Project, id: number, progress: Progress): void =>
  write(project, 'progress', id, progress)

export const readShares = (project: Project, id: number): [labeller: string, time: string][] =>
  read(project, 'shares', id)

export function noteShare(project: Project, recordingIds: number[], labeller: string): void {
  const time = new Date().toISOString()
  project.transaction(() => {
    for (const id of recordingIds)
      write(project, 'shares', id, [...new Map(readShares(project, id)).set(labeller, time)])
  })
}
