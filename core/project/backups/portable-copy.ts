import { posix } from 'node:path'
import { withDatabase } from './database-copy.ts'

/**
 * Makes a copy of a project forget where its files were. `place` takes each recording's stored audio path, and
 * gives the new ones in the same order. Label and F0 files keep only their names.
 */
export function makePortable<Placed extends { packedPath: string }>(
  copyPath: string,
  place: (audio: { storedPath: string; hash: string; speaker: string }[]) => Placed[],
): Promise<Placed[]> {
  return withDatabase(copyPath, (database) => {
    database.pragma('journal_mode = MEMORY')
    database.pragma('synchronous = OFF')
    const audio = database
      .prepare<[], { storedPath: string; hash: string; speaker: string; ids: string }>(
        `SELECT audio_path AS storedPath, min(audio_hash) AS hash, min(s.name) AS speaker, json_group_array(r.id) AS ids
         FROM recordings r JOIN speakers s ON s.id = speaker_id GROUP BY audio_path ORDER BY min(r.id)`,
      )
      .all()
    const placed = place(audio)
    const move = database.prepare('UPDATE recordings SET audio_path = ? WHERE id IN (SELECT value FROM json_each(?))')
    const labelFiles = database
      .prepare<[], { id: number; path: string; row: number }>(
        'SELECT recording_id AS id, path, rowid AS row FROM label_files ORDER BY rowid',
      )
      .all()
    const moveLabelFile = database.prepare('UPDATE label_files SET path = ? WHERE rowid = ?')
    database.function('file_name', (path: string) => posix.basename(path))
    database.transaction(() => {
      database.exec(`
        UPDATE tracks SET settings = json_set(settings, '$.imported.path', file_name(settings ->> '$.imported.path'))
        WHERE settings ->> '$.imported.path' IS NOT NULL`)
      audio.forEach(({ ids }, index) => move.run(placed[index].packedPath, ids))
      database.exec("DELETE FROM settings WHERE name = 'f0Files'")
      // These edits point into the folder of backups.
      database.exec("DELETE FROM history WHERE subject = 'removal'")
      database.exec('UPDATE label_files SET path = uid, folder = NULL')
      for (const files of Map.groupBy(labelFiles, ({ id, path }) => `${id} ${posix.basename(path)}`).values()) {
        files.forEach(({ row, path }, index) =>
          moveLabelFile.run(posix.join('labels', index > 0 ? String(index + 1) : '', posix.basename(path)), row),
        )
      }
    })()
    database.exec(`
      DELETE FROM registers WHERE speaker_id NOT IN (SELECT speaker_id FROM recordings);
      DELETE FROM speaker_attributes WHERE speaker_id NOT IN (SELECT speaker_id FROM recordings);
      DELETE FROM speakers WHERE id NOT IN (SELECT speaker_id FROM recordings)`)
    // The old paths would otherwise linger in the file's free space.
    database.exec('VACUUM')
    return placed
  })
}
