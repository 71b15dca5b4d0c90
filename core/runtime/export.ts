/** What `export` can write. Each feature declares its own in its manifest. */
import { join } from 'node:path'
import { userErrorAt } from '../errors.ts'
import type { Selection } from '../methods/annotation/selection.ts'
import type { FileNote } from '../output/file-notes.ts'
import { recordingStems } from '../output/files/output-names.ts'
import { writeOutput } from '../output/files/write-output.ts'
import { msg, type Message } from '../output/message.ts'
import { sidesOf, withoutLaterSides } from '../project/dialogues/sides.ts'
import type { Project } from '../project/project.ts'
import { listRecordings, type Recording } from '../project/recordings.ts'
import type { CallContext } from './call.ts'
import type { Job } from './job-board.ts'
import type { MeasuredUnits } from './selection/measured-units.ts'
import { inTurn } from './stage-progress.ts'
import type { Need } from './updates.ts'

export interface ExportReport {
  files: string[]
  skipped: FileNote[]
  warnings?: FileNote[]
}

export interface ExportTarget {
  /** Of the result, where there may be several. */
  name?: string
  out: string
  /** The recordings to write. Their files have the names that an export of all would give them. */
  isWanted(recording: Recording): boolean
  selection: Selection
  /** Empty unless the export `takesUnits`. */
  units: MeasuredUnits
}

export interface Export {
  /** It writes one result, so recordings cannot be chosen. */
  isWhole?: true
  /** It is of a tier's items, so these can be chosen. */
  takesUnits?: true
  needs?: Need[]
  write(project: Project, target: ExportTarget, job: Job, context: CallContext): Promise<ExportReport>
}

export interface RecordingFile {
  content: string
  warnings?: Message[]
  onWritten?(): void
}

export interface RecordingFormat {
  extension: string
  /** Why a recording has no file. */
  whyNone: Message
  /** A dialogue has one file, which is asked for with its first side. */
  joinsSides?: boolean
  fileOf(recording: Recording, path: string): RecordingFile | undefined | Promise<RecordingFile | undefined>
}

/** Writes one file for each recording. */
export async function exportEach(
  project: Project,
  { out, isWanted }: ExportTarget,
  job: Job,
  format: RecordingFormat,
): Promise<ExportReport> {
  const recordings = format.joinsSides ? withoutLaterSides(listRecordings(project)) : listRecordings(project)
  const paths = recordingStems(recordings).map((name) => join(out, name + format.extension))
  const report: Required<ExportReport> = { files: [], skipped: [], warnings: [] }
  let hasContent = false
  for await (const [recording, index] of inTurn(job, msg('Writing files'), recordings)) {
    if (!(format.joinsSides ? sidesOf(project, recording) : [recording]).some(isWanted)) continue
    const path = paths[index]
    const file = await format.fileOf(recording, path)
    if (!file) report.skipped.push({ path: recording.audioPath, reason: format.whyNone })
    hasContent ||= file !== undefined
    if (!file || !(await writeOutput(path, file.content))) continue
    file.onWritten?.()
    report.files.push(path)
    report.warnings.push(...(file.warnings ?? []).map((reason) => ({ path, reason })))
  }
  if (!hasContent) throw userErrorAt(project.path, 'there is nothing to export. Import and analyse first.')
  return report
}
