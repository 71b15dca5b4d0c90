/** The files that a recording's labels came from. */
import type { Project } from './project.ts'

export interface LabelFile {
  path: string
  hash: string
  /** Stays when the file moves or changes. */
  uid: string
  /** By `folderIdentityOf`. Null where the disk does not tell. */
  folder: string | null
  /** The second labeller whose tiers it holds. */
  owner: string | null
  /** This project wrote it, so it is nobody's original. */
  exported: boolean
}

export interface StoredLabelFile extends LabelFile {
  /** The edit that brought it has been undone, so it may be imported again. */
  isUndone: boolean
}

export function labelFilesOf(project: Project, recordingId: number): StoredLabelFile[] {
  const rows = project.sql<Omit<LabelFile, 'exported'> & { exported: number; isUndone: number }>(`
    SELECT path, hash, uid, folder, owner, exported, EXISTS (
      SELECT 1 FROM history WHERE batch = f.batch AND +recording_id = f.recording_id AND stack IS NOT 'undo') AS isUndone
    FROM label_files f WHERE recording_id = ?`)
  return rows.all(recordingId).map((row) => ({
    ...row,
    path: project.diskPath(row.path),
    exported: row.exported === 1,
    isUndone: row.isUndone === 1,
  }))
}

/** @param batch the edit that brings it, where that is how the recording comes to have the file at all */
export function saveLabelFile(project: Project, recordingId: number, file: LabelFile, batch?: string): void {
  project
    .sql('UPDATE OR REPLACE label_files SET path = ? WHERE recording_id = ? AND uid = ?')
    .run(project.storedPath(file.path), recordingId, file.uid)
  project
    .sql(
      `INSERT INTO label_files (recording_id, path, hash, uid, folder, owner, exported, batch)
       VALUES (:recordingId, :path, :hash, :uid, :folder, :owner, :exported, :batch)
       ON CONFLICT DO UPDATE SET hash = :hash, folder = :folder, owner = :owner, batch = coalesce(:batch, batch)`,
    )
    .run({
      ...file,
      recordingId,
      path: project.storedPath(file.path),
      exported: Number(file.exported),
      batch: batch ?? null,
    })
}
