/** Exports that write one file for each recording. */
import { existsSync, realpathSync, statSync } from 'node:fs'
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
import { readSetting } from '../../store/settings.ts'
import { readTiers } from '../../store/tiers.ts'
import { readTrack } from '../../store/tracks.ts'
import { CSV_FORMAT, ELAN_FORMAT, PITCH_TIER_FORMAT, type RecordingFormat } from './recording-formats.ts'

export interface ExportReport {
  files: string[]
  skipped: FileNote[]
  warnings?: FileNote[]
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
  elan: ELAN_FORMAT,
  csv: CSV_FORMAT,
  pitchtier: PITCH_TIER_FORMAT,
} satisfies Record<string, RecordingFormat>

/** The same for every path to a file, whether through a link or in another letter case. */
function identityOf(path: string): string | undefined {
  if (!existsSync(path)) return undefined
  const { dev, ino } = statSync(path, { bigint: true })
  // Some network disks number no files.
  return ino > 0 ? `${dev} ${ino}` : realpathSync.native(path)
}

/** The files that labels or F0 were imported from are a person's originals, whatever has been done to them since. */
export function refuseOriginals(project: Project, recordings: Recording[], paths: string[]): void {
  const existing = new Map(paths.map((path) => [identityOf(path), path]))
  existing.delete(undefined)
  if (existing.size === 0) return
  const originals = {
    'labels were': recordings.flatMap(({ id }) => labelFilesOf(project, id).map(({ path }) => path)),
    'F0 was': (readSetting(project, 'f0Files') ?? []).map((path) => project.diskPath(path)),
  }
  for (const [what, sources] of Object.entries(originals)) {
    const original = sources.map((path) => existing.get(identityOf(path))).find(Boolean)
    if (original) throw new UserError(`${original}: ${what} imported from this file. Export to another folder.`)
  }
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

  const report: Required<ExportReport> = { files: [], skipped: [], warnings: [] }
  for (const [index, recording] of recordings.entries()) {
    job.report('Writing files', index / recordings.length)
    await job.breathe()
    const path = paths[index]
    const written = format.content(project, recording, path)
    if (written === undefined) {
      report.skipped.push({ path: recording.audioPath, reason: format.lacking })
      continue
    }
    const { content, warnings } = typeof written === 'string' ? { content: written, warnings: [] } : written
    await writeAtomically(path, content)
    report.files.push(path)
    report.warnings.push(...warnings.map((reason) => ({ path, reason })))
  }
  if (report.files.length === 0)
    throw new UserError(`${project.path}: there is nothing to export. Import and analyse first.`)
  return report
}
