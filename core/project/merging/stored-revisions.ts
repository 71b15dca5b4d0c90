import { deflateSync, inflateSync } from 'node:zlib'
import type { Delta } from '../../methods/annotation/merging/delta.ts'
import type { Revision } from '../../methods/annotation/merging/revisions.ts'
import type { Project } from '../project.ts'

type Row = [uid: string, parents: string, labeller: string | null, time: string, isBlind: number, delta: Buffer]

export function readRevisions(project: Project, recordingId: number): Revision[] {
  const rows = project.sql<Row>(
    'SELECT uid, parents, labeller, time, is_blind, delta FROM revisions WHERE recording_id = ?',
  )
  return rows
    .raw()
    .all(recordingId)
    .map(([uid, parents, labeller, time, isBlind, delta]) => ({
      ...{ uid, labeller, time, isBlind: isBlind === 1, parents: JSON.parse(parents) as string[] },
      delta: JSON.parse(inflateSync(delta).toString()) as Delta,
    }))
}

/** Those that are stored already stay as they are. */
export function storeRevisions(project: Project, recordingId: number, revisions: Iterable<Revision>): void {
  const find = project.sql('SELECT 1 FROM revisions WHERE recording_id = ? AND uid = ?')
  const insert = project.sql('INSERT INTO revisions VALUES (?, ?, ?, ?, ?, ?, ?)')
  for (const { uid, parents, labeller, time, isBlind, delta } of revisions) {
    if (find.get(recordingId, uid)) continue
    const packed = deflateSync(JSON.stringify(delta), { level: 1, memLevel: 5, chunkSize: 2048 })
    insert.run(recordingId, uid, JSON.stringify(parents), labeller, time, Number(isBlind), packed)
  }
}

/** Of one recording. Inflating checks a delta's checksum. */
export function areRevisionsWhole(rows: [uid: string, parents: string, delta: Buffer][]): boolean {
  const uids = new Set(rows.map(([uid]) => uid))
  try {
    return rows.every(
      ([, parents, delta]) => inflateSync(delta) && (JSON.parse(parents) as string[]).every((uid) => uids.has(uid)),
    )
  } catch {
    return false
  }
}
