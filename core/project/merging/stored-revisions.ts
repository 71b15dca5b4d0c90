import { deflateSync, inflateSync } from 'node:zlib'
import type { Delta } from '../../methods/annotation/merging/delta.ts'
import type { Revision } from '../../methods/annotation/merging/revisions.ts'
import type { Project } from '../project.ts'

type Row = [uid: string, parents: string, labeller: string | null, time: string, isBlind: number, delta: Buffer]

/** Most deltas are one short edit, and setting up zlib for each takes longer than all else that a merge does with it. */
const LONGEST_PLAIN = 2000
const OPENING_BRACE = 0x7b

const packed = (json: string): Buffer =>
  json.length > LONGEST_PLAIN ? deflateSync(json, { level: 1 }) : Buffer.from(json)
const unpacked = (bytes: Buffer): string => (bytes[0] === OPENING_BRACE ? bytes : inflateSync(bytes)).toString()

export function readRevisions(project: Project, recordingId: number): Revision[] {
  const rows = project.sql<Row>(
    'SELECT uid, parents, labeller, time, is_blind, delta FROM revisions WHERE recording_id = ?',
  )
  return rows
    .raw()
    .all(recordingId)
    .map(([uid, parents, labeller, time, isBlind, delta]) => ({
      uid,
      labeller,
      time,
      isBlind: isBlind === 1,
      parents: JSON.parse(parents) as string[],
      delta: JSON.parse(unpacked(delta)) as Delta,
    }))
}

/** Those that are stored already stay as they are. */
export function storeRevisions(project: Project, recordingId: number, revisions: Iterable<Revision>): void {
  const stored = new Set(project.sql('SELECT uid FROM revisions WHERE recording_id = ?').pluck().all(recordingId))
  const insert = project.sql('INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?)')
  for (const { uid, parents, labeller, time, isBlind, delta } of revisions) {
    if (stored.has(uid)) continue
    insert.run(
      recordingId,
      uid,
      JSON.stringify(parents),
      labeller,
      time,
      Number(isBlind),
      packed(JSON.stringify(delta)),
    )
  }
}

/** Of one recording. Inflating checks a long delta's checksum. */
export function areRevisionsWhole(rows: [uid: string, parents: string, delta: Buffer][]): boolean {
  const uids = new Set(rows.map(([uid]) => uid))
  try {
    return rows.every(
      ([, parents, delta]) =>
        (delta[0] === OPENING_BRACE ? JSON.parse(delta.toString()) : inflateSync(delta)) &&
        (JSON.parse(parents) as string[]).every((uid) => uids.has(uid)),
    )
  } catch {
    return false
  }
}
