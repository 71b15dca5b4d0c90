import type { CorrectionEdit } from '../../methods/pitch/pin-reach.ts'
import type { Change } from '../../project/history/apply-changes.ts'
import type { Project } from '../../project/project.ts'

/** The changes to a recording's F0 corrections that its history holds, oldest first. */
export function* readCorrectionEdits(project: Project, recordingId: number): Generator<CorrectionEdit> {
  const entries = project.sql<string>(
    `SELECT changes FROM history WHERE recording_id = ? AND instr(changes, '"corrections"') ORDER BY id`,
  )
  for (const changes of entries.pluck().all(recordingId))
    yield* (JSON.parse(changes) as Change[]).filter((change) => change.kind === 'corrections')
}
