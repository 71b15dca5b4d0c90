/** Exports that write one file for each tier of each recording, as `[SPEAKER/]TIER/NAME.lab`. */
import { basename, dirname, join, relative } from 'node:path'
import { userErrorAt } from '../../../errors.ts'
import { excerpt } from '../../../formats/label-syntax.ts'
import type { WrittenLabels } from '../../../formats/labels/written-labels.ts'
import { tiersInUse } from '../../../methods/annotation/consensus/versions.ts'
import type { Tier } from '../../../methods/annotation/tier.ts'
import { folderNames, recordingStems } from '../../../output/files/output-names.ts'
import { writeOutput } from '../../../output/files/write-output.ts'
import { msg } from '../../../output/message.ts'
import type { Project } from '../../../project/project.ts'
import { listRecordings, type Recording } from '../../../project/recordings.ts'
import { tierHeadsByRecording } from '../../../project/tiers.ts'
import type { Export, ExportReport, ExportTarget } from '../../../runtime/export.ts'
import type { Job } from '../../../runtime/job-board.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { tiersForExport, withManifest } from './export-manifest.ts'

/** For each recording, the path of each of its tiers by id. A tier has the same folder in every recording. */
function tierPaths(project: Project, recordings: Recording[], out: string): Map<number, string>[] {
  const heads = tierHeadsByRecording(project)
  const keyed = recordings.map((recording) =>
    tiersInUse(heads.get(recording.id) ?? []).map(({ id, name }, at, all) => {
      return { id, name, key: `${all.slice(0, at).filter((other) => other.name === name).length} ${name}` }
    }),
  )
  const nameOfKey = new Map(keyed.flat().map(({ key, name }) => [key, name]))
  // An import takes only the files whose folders are most like the audio's, so no tier may be more so than the rest.
  const audioFolders = new Set(recordings.map(({ audioPath }) => relative(out, dirname(audioPath))))
  const folders = folderNames([...nameOfKey.values()], [...audioFolders])
  const folderOf = new Map([...nameOfKey.keys()].map((key, at) => [key, folders[at]]))
  return recordingStems(recordings).map((stem, at) => {
    const pathOf = (key: string): string => join(out, dirname(stem), folderOf.get(key) ?? '', `${basename(stem)}.lab`)
    return new Map(keyed[at].map(({ id, key }) => [id, pathOf(key)]))
  })
}

/** Undefined for a tier that the format cannot hold. */
type TierWriter = (tier: Tier, recordingName: string) => WrittenLabels | undefined

export function fileForEachTier(writeTier: TierWriter): Export {
  return { needs: ['syllables'], write: (project, target, job) => exportTierFiles(project, writeTier, target, job) }
}

async function exportTierFiles(
  project: Project,
  write: TierWriter,
  { out, isWanted }: ExportTarget,
  job: Job,
): Promise<ExportReport> {
  const recordings = listRecordings(project)
  const paths = tierPaths(project, recordings, out)
  const report: Required<ExportReport> = { files: [], skipped: [], warnings: [] }
  let hasContent = false
  await withManifest(project, out, async (noteExported) => {
    for await (const [{ name, audioPath }, index] of inTurn(job, msg('Writing files'), recordings)) {
      if (!isWanted(recordings[index])) continue
      const tiers = tiersForExport(project, recordings[index])
      if (tiers.length === 0) report.skipped.push({ path: audioPath, reason: msg('has no tiers yet') })
      for (const tier of tiers) {
        const [path, written] = [paths[index].get(tier.id), write(tier, name)]
        if (!path || !written) {
          const values = { tier: excerpt(tier.name) }
          const reason = path
            ? msg('tier {tier} is empty, and has no file', values)
            : msg('tier {tier} was added during the export, and has no file', values)
          report.warnings.push({ path: audioPath, reason })
          continue
        }
        hasContent = true
        if (!(await writeOutput(path, written.content))) continue
        noteExported(path, written.content, [tier])
        report.files.push(path)
        report.warnings.push(...written.warnings.map((reason) => ({ path, reason })))
      }
    }
  })
  if (!hasContent) throw userErrorAt(project.path, 'there is nothing to export. Import and analyse first.')
  return report
}
