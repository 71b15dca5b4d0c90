import type { Correction } from '../methods/pitch/corrections.ts'
import type { FrameClass } from '../methods/pitch/track.ts'
import { checksumOf } from './checksum.ts'
import type { Project } from './project.ts'

export function readCorrections(project: Project, recordingId: number, first = 0, pastLast = Infinity): Correction[] {
  const rows = project.sql<[number, number, FrameClass | null]>(
    'SELECT frame, f0_hz, frame_class FROM corrections WHERE recording_id = ? AND frame >= ? AND frame < ? ORDER BY frame',
  )
  return rows
    .raw()
    .all(recordingId, first, pastLast)
    .map(([frame, f0Hz, frameClass]) => (frameClass ? { frame, f0Hz, frameClass } : { frame, f0Hz }))
}

/** @returns the corrections that were there */
export function replaceCorrections(
  project: Project,
  recordingId: number,
  { first, pastLast, after }: { first: number; pastLast: number; after: Correction[] },
): Correction[] {
  const before = readCorrections(project, recordingId, first, pastLast)
  project
    .sql('DELETE FROM corrections WHERE recording_id = ? AND frame >= ? AND frame < ?')
    .run(recordingId, first, pastLast)
  const insert = project.sql('INSERT INTO corrections (recording_id, frame, f0_hz, frame_class) VALUES (?, ?, ?, ?)')
  for (const { frame, f0Hz, frameClass } of after) insert.run(recordingId, frame, f0Hz, frameClass ?? null)
  const [added, removed] = [after, before].map((rows) =>
    checksumOf(rows, ({ frame, f0Hz, frameClass = '' }) => `${frame} ${f0Hz} ${frameClass}`),
  )
  project
    .sql('UPDATE recordings SET corrections_checksum = corrections_checksum + ? WHERE id = ?')
    .run(added - removed, recordingId)
  return before
}
