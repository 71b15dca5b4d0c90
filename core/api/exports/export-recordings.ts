/** Exports that write one file for each recording. */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { isXJToBITones } from '../../annotation/derived-tiers.ts'
import { joinSimultaneousTones } from '../../annotation/xjtobi/tones.ts'
import { UserError } from '../../errors.ts'
import type { FileNote } from '../../files/find-files.ts'
import { outputNames } from '../../files/output-names.ts'
import { writeAtomically } from '../../files/write-atomically.ts'
import { writeF0Csv } from '../../formats/f0-csv.ts'
import { writeTextGrid } from '../../formats/textgrid-writer.ts'
import type { Job } from '../../jobs/job-board.ts'
import type { Project } from '../../store/project.ts'
import { labelFilesOf, listRecordings, type Recording } from '../../store/recordings.ts'
import { readTiers } from '../../store/tiers.ts'
import { readTrack } from '../../store/tracks.ts'

export interface ExportReport {
  files: string[]
  skipped: FileNote[]
  warnings?: FileNote[]
}

interface RecordingFormat {
  extension: string
  /** Why a recording has no content. */
  lacking: string
  content(project: Project, recording: Recording): string | undefined
}

export const RECORDING_FORMATS = {
  textgrid: {
    extension: '.TextGrid',
    lacking: 'has no tiers yet',
    content(project, { id, seconds }) {
      const tiers = readTiers(project, id).map((tier) =>
        tier.type === 'point' && isXJToBITones(tier) ? { ...tier, items: joinSimultaneousTones(tier.items) } : tier,
      )
      return tiers.length > 0 ? writeTextGrid(tiers, seconds) : undefined
    },
  },
  f0: {
    extension: '.f0.csv',
    lacking: 'has not been analysed yet',
    content(project, { id }) {
      const track = readTrack(project, id)
      return track && writeF0Csv(track)
    },
  },
} satisfies Record<string, RecordingFormat>

/** The files that labels were imported from are a person's originals, whatever has been done to them since. */
export function refuseOriginals(project: Project, recordings: Recording[], paths: string[]): void {
  const originals = new Set(recordings.flatMap(({ id }) => labelFilesOf(project, id).map(({ path }) => path)))
  const original = paths.find((path) => originals.has(path) && existsSync(path))
  if (original) throw new UserError(`${original}: labels were imported from this file. Export to another folder.`)
}

export async function exportRecordings(
  project: Project,
  format: RecordingFormat,
  out: string,
  job: Job,
): Promise<ExportReport> {
  const recordings = listRecordings(project)
  const names = outputNames(recordings.map(({ name, speaker }) => ({ name, group: speaker })))
  const paths = names.map((name) => join(out, name + format.extension))
  refuseOriginals(project, recordings, paths)

  const report: ExportReport = { files: [], skipped: [] }
  for (const [index, recording] of recordings.entries()) {
    job.report('Writing files', index / recordings.length)
    await job.breathe()
    const content = format.content(project, recording)
    if (content === undefined) {
      report.skipped.push({ path: recording.audioPath, reason: format.lacking })
      continue
    }
    await writeAtomically(paths[index], content)
    report.files.push(paths[index])
  }
  if (report.files.length === 0)
    throw new UserError(`${project.path}: there is nothing to export. Import and analyse first.`)
  return report
}
