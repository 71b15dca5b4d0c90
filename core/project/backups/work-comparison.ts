/**
 * Which work one copy of a project holds and another lacks. Counts cannot tell, since a restore lets two copies grow
 * apart and use the same ids. Only columns that every format has are read, and none that a migration rewrites.
 */
import { createHash } from 'node:crypto'
import type { Database } from 'better-sqlite3'
import { withDatabase } from './database-copy.ts'

export type WorkKind =
  | 'recordings'
  | 'tiers'
  | 'edits'
  | 'classEdits'
  | 'answers'
  | 'results'
  | 'analyses'
  | 'speakers'
  | 'attributes'
  | 'settings'

/** Only the kinds of which there is some. */
export type WorkCounts = Partial<Record<WorkKind, number>>

/** For each kind, the tables that hold it and the query that gives a row for each piece. */
const PIECES: [kind: WorkKind, table: string, query: string][] = [
  ['recordings', 'recordings', 'SELECT id, name, audio_hash, channel, speaker_id FROM recordings'],
  ['edits', 'history', 'SELECT id, time, description FROM history WHERE recording_id IS NOT NULL'],
  [
    'classEdits',
    'inventory_states',
    `SELECT i.created, s.position, s.description, s.classes, s.class_ids
     FROM inventory_states s JOIN inventories i ON i.id = s.inventory_id WHERE s.edited`,
  ],
  [
    'answers',
    'listening_answers',
    `SELECT l.name, a.position, a.choice, a.answered_at
     FROM listening_answers a JOIN listeners l ON l.id = a.listener_id`,
  ],
  ['results', 'inventories', 'SELECT name, created FROM inventories'],
  ['results', 'model_sets', 'SELECT name, created FROM model_sets'],
  ['results', 'listening_tests', 'SELECT name, created FROM listening_tests'],
  ['analyses', 'tracks', 'SELECT recording_id, settings, voiced_frames FROM tracks'],
  ['analyses', 'skeleton_fits', 'SELECT recording_id, fit FROM skeleton_fits'],
  ['speakers', 'speakers', 'SELECT id, name FROM speakers'],
  // The column came with that table.
  ['speakers', 'voice_prints', 'SELECT id FROM speakers WHERE is_one_voice'],
  [
    'speakers',
    'speakers',
    `SELECT id, chosen_floor_hz, chosen_ceiling_hz FROM speakers
     WHERE coalesce(chosen_floor_hz, chosen_ceiling_hz) IS NOT NULL`,
  ],
  ['speakers', 'registers', 'SELECT speaker_id, bottom_hz, top_hz FROM registers WHERE estimated_from IS NULL'],
  ['attributes', 'speaker_attributes', 'SELECT speaker_id, name, value FROM speaker_attributes'],
  ['attributes', 'recording_attributes', 'SELECT recording_id, name, value FROM recording_attributes'],
  [
    'settings',
    'settings',
    "SELECT name, value FROM settings WHERE name IN ('score', 'classifierDigest') OR name LIKE 'pronunciations %'",
  ],
  ['settings', 'vocabularies', 'SELECT name, definition FROM vocabularies'],
]

const LONGEST_PLAIN_FINGERPRINT = 200

export interface Work {
  fingerprints: Map<WorkKind, Set<string>>
  /** Apart from the rest, since an edit changes a tier without losing what it held. By recording and tier id. */
  tiers: Map<string, { recordingId: number; content: string; isComputed: boolean }>
  /** The fingerprint of each recording's latest edit. */
  lastEdits: Map<number, string>
}

function fingerprintOf(table: string, row: unknown[]): string {
  const text = JSON.stringify([table, ...row.map((value) => (Buffer.isBuffer(value) ? value.toString('hex') : value))])
  return text.length > LONGEST_PLAIN_FINGERPRINT ? createHash('sha256').update(text).digest('base64') : text
}

function workIn(database: Database): Work {
  const rowsOf = <Row extends unknown[]>(query: string): IterableIterator<Row> =>
    database.prepare<[], Row>(query).raw().iterate()
  const tables = new Set(database.prepare('SELECT name FROM sqlite_schema').pluck().all())
  if (!tables.has('recordings')) throw new Error('not a project')
  const work: Work = { fingerprints: new Map(), tiers: new Map(), lastEdits: new Map() }
  // An earlier format lacks some tables.
  for (const [kind, table, query] of PIECES.filter(([, table]) => tables.has(table))) {
    const fingerprints = work.fingerprints.get(kind) ?? new Set<string>()
    for (const row of rowsOf(query)) fingerprints.add(fingerprintOf(table, row))
    work.fingerprints.set(kind, fingerprints)
  }
  const tiers = "SELECT id, recording_id, checksum || ' ' || name, computed_from IS NOT NULL FROM tiers"
  for (const [id, recordingId, content, computed] of rowsOf<[number, number, string, number]>(tiers))
    work.tiers.set(`${recordingId} ${id}`, { recordingId, content, isComputed: computed === 1 })
  const lastEdits = `SELECT recording_id, max(id), time, description FROM history
                     WHERE recording_id IS NOT NULL GROUP BY recording_id`
  for (const [recordingId, ...edit] of rowsOf<[number, ...unknown[]]>(lastEdits))
    work.lastEdits.set(recordingId, fingerprintOf('history', edit))
  return work
}

/** Of a project or a backup of any format. Null for a file that cannot be read. */
export function readWork(path: string): Promise<Work | null> {
  return withDatabase(path, (database) => database.transaction(workIn)(database)).catch(() => null)
}

function tiersMissingFrom(other: Work, work: Work): number {
  const hasEdit = ({ fingerprints }: Work, edit: string): boolean => fingerprints.get('edits')?.has(edit) ?? false
  /** The other copy has gone on from this one's state of the recording, and its history leads back there. */
  function isContinued(recordingId: number): boolean {
    const [own, theirs] = [work, other].map(({ lastEdits }) => lastEdits.get(recordingId))
    return theirs !== undefined && !hasEdit(work, theirs) && (own === undefined || hasEdit(other, own))
  }
  return [...work.tiers].filter(([key, { recordingId, content, isComputed }]) => {
    const twin = other.tiers.get(key)
    return !isComputed && (!twin || (twin.content !== content && !isContinued(recordingId)))
  }).length
}

/** How much of `work` is not in `other`. */
export function workMissingFrom(other: Work, work: Work): WorkCounts {
  const [recordings, ...rest] = [...work.fingerprints].map(([kind, fingerprints]): [WorkKind, number] => {
    const theirs = other.fingerprints.get(kind)
    return [kind, [...fingerprints].filter((fingerprint) => !theirs?.has(fingerprint)).length]
  })
  const counts: [WorkKind, number][] = [recordings, ['tiers', tiersMissingFrom(other, work)], ...rest]
  return Object.fromEntries(counts.filter(([, count]) => count > 0))
}

export function holdsAllOf(holder: Work, work: Work): boolean {
  return Object.keys(workMissingFrom(holder, work)).length === 0
}
