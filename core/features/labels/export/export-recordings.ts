/** Exports that write one file for each recording. */
import { join } from 'node:path'
import { UserError } from '../../../errors.ts'
import type { FileNote } from '../../../runtime/files/find-files.ts'
import { recordingStems } from '../../../output/files/output-names.ts'
import { writeOutput } from '../../../output/files/write-output.ts'
import type { Job } from '../../../runtime/job-board.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import type { Project } from '../../../project/project.ts'
import { listRecordings, type Recording } from '../../../project/recordings.ts'
import { readTiers } from '../../../project/tiers.ts'
import { withManifest } from './export-manifest.ts'
import {
  CSV_FORMAT,
  ELAN_FORMAT,
  F0_FORMAT,
  PITCH_TIER_FORMAT,
  TEXTGRID_FORMAT,
  type RecordingFormat,
} from './recording-formats.ts'

export interface ExportReport {
  files: string[]
  skipped: FileNote[]
  warnings?: FileNote[]
}

/** The recordings to write. Their files have the names that an export of all would give them. */
export type Choice = (recording: Recording) => boolean

export const RECORDING_FORMATS = {
  textgrid: TEXTGRID_FORMAT,
  f0: F0_FORMAT,
  elan: ELAN_FORMAT,
  csv: CSV_FORMAT,
  pitchtier: PITCH_TIER_FORMAT,
} satisfies Record<string, RecordingFormat>

export async function exportRecordings(
  project: Project,
  format: RecordingFormat,
  out: string,
  job: Job,
  isWanted: Choice = () => true,
): Promise<ExportReport> {
  const recordings = listRecordings(project)
  const names = recordingStems(recordings)
  const paths = names.map((name) => join(out, name + format.extension))

  const report: Required<ExportReport> = { files: [], skipped: [], warnings: [] }
  let hasContent = false
  await withManifest(project, out, async (noteExported) => {
    for await (const [recording, index] of inTurn(job, 'Writing files', recordings)) {
      if (!isWanted(recording)) continue
      const [path, tiers] = [paths[index], format.holdsLabels ? readTiers(project, recording.id) : []]
      const written = format.content(project, recording, path, tiers)
      if (written === undefined) {
        report.skipped.push({ path: recording.audioPath, reason: format.lacking })
        continue
      }
      const { content, warnings } = typeof written === 'string' ? { content: written, warnings: [] } : written
      hasContent = true
      if (!(await writeOutput(path, content))) continue
      if (format.holdsLabels) noteExported(path, content, recording, tiers)
      report.files.push(path)
      report.warnings.push(...warnings.map((reason) => ({ path, reason })))
    }
  })
  if (!hasContent) throw new UserError(`${project.path}: there is nothing to export. Import and analyse first.`)
  return report
}
