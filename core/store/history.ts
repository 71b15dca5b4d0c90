/**
 * Each recording's history is a log that only grows: undoing adds an entry of inverse changes. So every state that the
 * recording was ever in can be reached by inverting the log back to it.
 */
import { inverted, settingsOf } from '../annotation/edits/change.ts'
import { UserError } from '../errors.ts'
import { applyChanges, type Change } from './apply-changes.ts'
import type { Project } from './project.ts'
import { tierHeadsOf } from './tiers.ts'

export interface Authorship {
  labeller: string
  description: string
  /** Shared by the entries of one edit to several recordings, which are undone together. */
  batch?: string
}

export interface HistoryEntry extends Omit<Authorship, 'batch'> {
  id: number
  recordingId: number
  time: string
  /** An undo or redo has the description of its edit. */
  kind: 'edit' | 'undo' | 'redo'
  batch: string | null
}

export type Direction = 'undo' | 'redo'

const SELECT_ENTRIES = 'SELECT id, recording_id AS recordingId, time, labeller, description, kind, batch FROM history'

function log(
  project: Project,
  recordingId: number,
  kind: HistoryEntry['kind'],
  by: Authorship,
  changes: Change[],
): void {
  project.insert(
    `INSERT INTO history (recording_id, time, labeller, description, kind, batch, stack, changes)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
    ...[recordingId, new Date().toISOString(), by.labeller, by.description, kind, by.batch ?? null],
    kind === 'edit' ? 'undo' : null,
    JSON.stringify(changes),
  )
}

function changesOf(project: Project, entryId: number): Change[] {
  return JSON.parse(
    project.sql<string>('SELECT changes FROM history WHERE id = ?').pluck().get(entryId) ?? '[]',
  ) as Change[]
}

function logEdit(project: Project, recordingId: number, by: Authorship, changes: Change[]): void {
  project.sql("UPDATE history SET stack = NULL WHERE recording_id = ? AND stack = 'redo'").run(recordingId)
  log(project, recordingId, 'edit', by, changes)
}

function hasHistory(project: Project, recordingId: number): boolean {
  return project.sql('SELECT 1 FROM history WHERE recording_id = ?').get(recordingId) !== undefined
}

/** A computed tier whose items a person edits becomes theirs, so that no analysis replaces it. */
function adoptions(project: Project, recordingId: number, changes: readonly Change[]): Change[] {
  return tierHeadsOf(project, recordingId)
    .filter(
      ({ id, computedFrom }) => computedFrom !== null && changes.some((it) => it.kind === 'items' && it.tierId === id),
    )
    .map((head) => ({
      kind: 'tier',
      tierId: head.id,
      before: settingsOf(head),
      after: settingsOf({ ...head, computedFrom: null }),
    }))
}

/** A person's edit, as one transaction and one step of undo. @returns the changes as they were made */
export function commitEdit(
  project: Project,
  recordingId: number,
  changes: readonly Change[],
  by: Authorship,
): Change[] {
  if (changes.length === 0) return []
  return project.transaction(() => {
    const made = applyChanges(project, recordingId, changes)
    const all = [...made, ...applyChanges(project, recordingId, adoptions(project, recordingId, made))]
    logEdit(project, recordingId, by, all)
    return all
  })
}

/** The program's own changes. They are logged only once a history has begun, which would not replay without them. */
export function commitComputed(
  project: Project,
  recordingId: number,
  changes: readonly Change[],
  description: string,
  batch?: string,
): void {
  if (changes.length === 0) return
  project.transaction(() => {
    const made = applyChanges(project, recordingId, changes)
    if (hasHistory(project, recordingId))
      logEdit(project, recordingId, { labeller: 'Tonewright', description, batch }, made)
  })
}

/** The program's own changes, as a part of the edit just made. For use in its transaction. @returns them as made */
export function extendLastEdit(project: Project, recordingId: number, changes: readonly Change[]): Change[] {
  const entry = nextStep(project, 'undo', recordingId)
  if (!entry || changes.length === 0) return []
  const made = applyChanges(project, recordingId, changes)
  const all = [...changesOf(project, entry.id), ...made]
  project.sql('UPDATE history SET changes = ? WHERE id = ?').run(JSON.stringify(all), entry.id)
  return made
}

/** The edit that would be undone or redone next: in one recording or, without one, anywhere. */
export function nextStep(project: Project, direction: Direction, recordingId?: number): HistoryEntry | undefined {
  const where = recordingId === undefined ? '' : 'AND recording_id = :recordingId'
  const order = direction === 'undo' ? 'DESC' : 'ASC'
  return project
    .sql<HistoryEntry>(`${SELECT_ENTRIES} WHERE stack = :direction ${where} ORDER BY id ${order} LIMIT 1`)
    .get({ direction, recordingId })
}

export function batchEntry(project: Project, batch: string): HistoryEntry | undefined {
  return project.sql<HistoryEntry>(`${SELECT_ENTRIES} WHERE batch = ?`).get(batch)
}

export interface Step {
  /** For each recording that was stepped. */
  changes: Map<number, Change[]>
  /** Recordings of the same batch that have been edited since, and so were left as they are. */
  leftAlone: number
}

export function takeStep(project: Project, direction: Direction, entry: HistoryEntry, labeller: string): Step {
  return project.transaction(() => {
    const batch = project.sql<HistoryEntry>(`${SELECT_ENTRIES} WHERE stack = ? AND (id = ? OR batch = ?)`)
    const step: Step = { changes: new Map(), leftAlone: 0 }
    for (const { id, recordingId, description } of batch.all(direction, entry.id, entry.batch)) {
      if (nextStep(project, direction, recordingId)?.id !== id) {
        step.leftAlone++
        continue
      }
      const original = changesOf(project, id)
      const made = applyChanges(project, recordingId, direction === 'undo' ? inverted(original) : original)
      project.sql('UPDATE history SET stack = ? WHERE id = ?').run(direction === 'undo' ? 'redo' : 'undo', id)
      log(project, recordingId, direction, { labeller, description }, made)
      step.changes.set(recordingId, made)
    }
    return step
  })
}

/** Newest first. */
export function readHistory(project: Project, recordingId: number, limit: number): HistoryEntry[] {
  return project
    .sql<HistoryEntry>(`${SELECT_ENTRIES} WHERE recording_id = ? ORDER BY id DESC LIMIT ?`)
    .all(recordingId, limit)
}

/** Goes back to the state just after an entry, or before the first for 0. That is itself an edit, and can be undone. */
export function restoreState(project: Project, recordingId: number, entryId: number, labeller: string): Change[] {
  return project.transaction(() => {
    const since = project
      .sql<HistoryEntry>(`${SELECT_ENTRIES} WHERE recording_id = ? AND id >= ? ORDER BY id`)
      .all(recordingId, entryId)
    if (entryId !== 0 && since.shift()?.id !== entryId)
      throw new UserError(`The recording’s history has no entry ${entryId}.`)
    const made = applyChanges(project, recordingId, inverted(since.flatMap(({ id }) => changesOf(project, id))))
    const description = entryId === 0 ? 'Restore the first state' : `Restore state ${entryId}`
    if (made.length > 0) logEdit(project, recordingId, { labeller, description }, made)
    return made
  })
}
