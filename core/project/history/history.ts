/**
 * The history is a log that only grows: undoing adds an entry of inverse changes. So every state that a recording was
 * ever in can be reached by inverting its log back to it.
 */
import { settingsOf } from '../../methods/annotation/edits/change.ts'
import { PROGRAM } from '../../methods/annotation/origin.ts'
import { applyChanges, type Change } from './apply-changes.ts'
import { followVersions } from '../merging/follow-versions.ts'
import type { Project } from '../project.ts'
import { tierHeadsOf } from '../tiers.ts'
import { newUid } from '../uid.ts'
import { english, isMessage, type Text } from '../../output/message.ts'

/** Opens the batch of drafts for several recordings, which can also be undone one by one. */
export const LOOSE_BATCH = 'each-'

export interface Authorship {
  labeller: string
  description: Text
  /** Shared by the entries of one edit to several recordings, which are undone together. */
  batch?: string
}

/** What an edit concerns, where that is not one recording. */
export type Subject = 'speakers' | 'removal' | 'pronunciations' | `inventory ${number}`

export interface HistoryEntry extends Omit<Authorship, 'batch'> {
  id: number
  uid: string
  recordingId: number | null
  time: string
  /** An undo or redo has the description and the origin of its edit. */
  kind: 'edit' | 'undo' | 'redo'
  /** Where its changes came from. The program's are no step of undo. */
  origin: 'person' | 'file' | 'program'
  batch: string | null
}

export const ENTRY_COLUMNS =
  'id, uid, recording_id AS recordingId, time, labeller, description, message, kind, origin, batch'

/** An entry as its row has it: the description in English, and as JSON too where it was given as a message. */
export type EntryRow<Entry extends HistoryEntry> = Entry & { message: string | null }

export function entryOf<Entry extends HistoryEntry>({ message, ...entry }: EntryRow<Entry>): Entry {
  return { ...entry, description: message ? (JSON.parse(message) as Text) : entry.description } as unknown as Entry
}

/** The columns `description` and `message`. */
const columnsOf = (text: Text): [string, string | null] => [
  english(text),
  isMessage(text) ? JSON.stringify(text) : null,
]

/** @returns the entry's id */
export function log(
  project: Project,
  place: number | Subject,
  { kind, origin, labeller, description, batch }: Authorship & Pick<HistoryEntry, 'kind' | 'origin'>,
  changes: readonly object[],
): number {
  const [recordingId, subject] = typeof place === 'number' ? [place, null] : [null, place]
  const isStep = kind === 'edit' && origin !== 'program'
  if (isStep) {
    const close = "UPDATE history SET stack = NULL WHERE recording_id IS ? AND stack = 'redo' AND subject IS ?"
    project.sql(close).run(recordingId, subject)
    // Made again after other work, a removal would take that work with it.
    project.sql(close).run(null, 'removal')
  }
  const id = project.insert(
    `INSERT INTO history (uid, recording_id, subject, time, labeller, description, message, kind, origin, batch, stack, turn, changes)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, 0, ?)`,
    ...[newUid(), recordingId, subject, new Date().toISOString(), labeller, ...columnsOf(description)],
    ...[kind, origin, batch ?? null, isStep ? 'undo' : null, JSON.stringify(changes)],
  )
  if (isStep) project.sql('UPDATE history SET turn = id WHERE id = ?').run(id)
  return id
}

export function retitleEdit(project: Project, entryId: number, description: Text): void {
  project.sql('UPDATE history SET description = ?, message = ? WHERE id = ?').run(...columnsOf(description), entryId)
}

export function changesOf<Logged = Change>(project: Project, entryId: number): Logged[] {
  const changes = project.sql<string>('SELECT changes FROM history WHERE id = ?').pluck().get(entryId)
  return JSON.parse(changes ?? '[]') as Logged[]
}

export function hasHistory(project: Project, recordingId: number): boolean {
  return project.sql('SELECT 1 FROM history WHERE recording_id = ?').get(recordingId) !== undefined
}

/** A computed tier whose items are edited gets an owner, so that no analysis replaces it. */
function adoptions(project: Project, recordingId: number, changes: readonly Change[], owner: string | null): Change[] {
  return tierHeadsOf(project, recordingId)
    .filter(
      ({ id, computedFrom }) => computedFrom !== null && changes.some((it) => it.kind === 'items' && it.tierId === id),
    )
    .map((head) => ({
      kind: 'tier',
      tierId: head.id,
      before: settingsOf(head),
      after: settingsOf({ ...head, computedFrom: null, owner: head.apart ? head.owner : owner }),
    }))
}

function ownedBy(labeller: string, change: Change): Change {
  const isNewTier = change.kind === 'tier' && !change.before
  return isNewTier && change.after
    ? { ...change, after: { ...change.after, owner: change.after.owner ?? labeller } }
    : change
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
    const owned = changes.map((change) => ownedBy(by.labeller, change))
    const made = applyChanges(project, recordingId, owned, by.labeller)
    const all = [...made, ...applyChanges(project, recordingId, adoptions(project, recordingId, made, by.labeller))]
    all.push(...followVersions(project, recordingId, made))
    log(project, recordingId, { ...by, kind: 'edit', origin: 'person' }, all)
    return all
  })
}

/**
 * Labels that files bring to a recording of the project, as one step of undo. For use in a transaction.
 * @param sourceOf names the file that gives a tier, by the tier's id in `changes`
 */
export function commitFromFiles(
  project: Project,
  recordingId: number,
  changes: readonly Change[],
  by: Authorship,
  sourceOf: (tierId: number) => string | undefined,
): Change[] {
  if (changes.length === 0) return []
  const made = applyChanges(project, recordingId, changes)
  const adopted = applyChanges(project, recordingId, adoptions(project, recordingId, made, null))
  const sources = changes.flatMap((given, index) => {
    const real = made[index]
    return 'tierId' in given && 'tierId' in real ? [[real.tierId, sourceOf(given.tierId)]] : []
  })
  const id = log(project, recordingId, { ...by, kind: 'edit', origin: 'file' }, [...made, ...adopted])
  project.sql('UPDATE history SET sources = ? WHERE id = ?').run(JSON.stringify(Object.fromEntries(sources)), id)
  return made
}

/**
 * The program's own changes, which undo passes over. They are logged only once a history has begun, which would not
 * replay without them. @returns them as made
 */
export function commitComputed(
  project: Project,
  recordingId: number,
  changes: readonly Change[],
  description: Text,
): Change[] {
  if (changes.length === 0) return []
  return project.transaction(() => {
    const made = applyChanges(project, recordingId, changes, PROGRAM)
    if (hasHistory(project, recordingId))
      log(project, recordingId, { labeller: PROGRAM, description, kind: 'edit', origin: 'program' }, made)
    return made
  })
}

/** The program's own changes, as a part of the edit just made. For use in its transaction. @returns them as made */
export function extendLastEdit(project: Project, recordingId: number, changes: readonly Change[]): Change[] {
  const [entry] = readHistory(project, recordingId, 1)
  if (changes.length === 0) return []
  const made = applyChanges(project, recordingId, changes, PROGRAM)
  const all = [...changesOf(project, entry.id), ...made]
  project.sql('UPDATE history SET changes = ? WHERE id = ?').run(JSON.stringify(all), entry.id)
  return made
}

/** Newest first. */
export function readHistory(project: Project, recordingId: number, limit: number): HistoryEntry[] {
  return project
    .sql<EntryRow<HistoryEntry>>(`SELECT ${ENTRY_COLUMNS} FROM history WHERE recording_id = ? ORDER BY id DESC LIMIT ?`)
    .all(recordingId, limit)
    .map(entryOf)
}
