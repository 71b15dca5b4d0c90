import { join } from 'node:path'
import type { PraatClock } from '../../audio/praat-clock.ts'
import { userErrorAt } from '../../errors.ts'
import { f0CsvBytes } from '../../formats/f0-csv.ts'
import { PROGRAM_VERSION } from '../../installation.ts'
import { attributeNamesOf } from '../../methods/annotation/attributes.ts'
import type { Item, TierRole } from '../../methods/annotation/tier.ts'
import type { Track } from '../../methods/pitch/track.ts'
import type { Skeleton } from '../../methods/skeleton/skeleton.ts'
import { fittedContour, recoveredContour } from '../../methods/skeleton/valleys.ts'
import { recordingStems } from '../../output/files/output-names.ts'
import type { FileContent } from '../../output/files/output-writer.ts'
import { writeOutputs } from '../../output/files/write-output.ts'
import { msg } from '../../output/message.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { readSkeleton } from '../../project/skeletons.ts'
import { readItems } from '../../project/tiers.ts'
import { readTrack } from '../../project/tracks.ts'
import type { ExportReport, ExportTarget } from '../../runtime/export.ts'
import { clockForPraat } from '../../runtime/files/praat-clock-file.ts'
import type { Job } from '../../runtime/job-board.ts'
import { inTurn } from '../../runtime/stage-progress.ts'
import { peakRows, peaksCsv, type PeakRow } from './files/peaks-csv.ts'
import { skeletonPitchTier, skeletonTextGrid } from './files/point-files.ts'
import { skeletonErrors, skeletonSums, type SkeletonSums } from './skeleton-errors.ts'
import { FitInputs } from './skeleton-state.ts'

const CONTOURS = Object.entries({ recovered: recoveredContour, fitted: fittedContour })

const textGridPath = (stem: string): string => join('textgrid', `${stem}.TextGrid`)
const pitchTierPath = (stem: string): string => join('pitchtier', `${stem}.PitchTier`)
const contourPath = (folder: string, stem: string): string => join(folder, `${stem}.f0.csv`)

function recordingFiles(
  stem: string,
  skeleton: Skeleton,
  seconds: number,
  track?: Track,
  clock?: PraatClock,
): [string, string | Uint8Array][] {
  return [
    [textGridPath(stem), skeletonTextGrid(skeleton.peaks, seconds, clock)],
    [pitchTierPath(stem), skeletonPitchTier(skeleton.peaks, seconds, clock)],
    ...CONTOURS.flatMap(([folder, contourOf]): [string, Uint8Array][] =>
      track
        ? [[contourPath(folder, stem), f0CsvBytes({ ...track, f0Hz: contourOf(skeleton, track.f0Hz.length) })]]
        : [],
    ),
  ]
}

/** A line for each recording, so that no string has to hold a whole corpus. */
function* skeletonJson(entries: string[], sums: SkeletonSums[]): Generator<string> {
  yield `{"programVersion":${JSON.stringify(PROGRAM_VERSION)},"errors":${JSON.stringify(skeletonErrors(sums))},"recordings":[`
  for (const [index, entry] of entries.entries()) yield `${index > 0 ? ',' : ''}\n${entry}`
  yield '\n]}\n'
}

export async function exportSkeletons(
  project: Project,
  { out, isWanted }: ExportTarget,
  job: Job,
): Promise<ExportReport> {
  const [states, inputs] = [recordingStates(project), new FitInputs(project)]
  const recordings = states.map(({ recording }) => recording)
  const [stems, attributeNames] = [recordingStems(recordings), attributeNamesOf(recordings)]

  const report: Required<ExportReport> = { files: [], skipped: [], warnings: [] }
  const write = (files: [string, FileContent][]): Promise<string[]> =>
    writeOutputs(files.map(([path, content]) => [join(out, path), content]))
  const [entries, rows, allSums]: [string[], PeakRow[][], SkeletonSums[]] = [[], [], []]
  for await (const [state, index] of inTurn(job, msg('Writing files'), states)) {
    if (!isWanted(state.recording)) continue
    const { id, name, speaker, attributes, seconds, audioPath: path } = state.recording
    const skeleton = readSkeleton(project, id)
    if (!skeleton) {
      report.skipped.push({ path, reason: msg('has no skeleton yet') })
      continue
    }
    const { register, peaks, fit } = skeleton
    const [track, stale] = [readTrack(project, id), inputs.isStale(state, fit)]
    const sums = track ? [skeletonSums(track, skeleton)] : []
    allSums.push(...sums)
    entries.push(
      JSON.stringify({
        ...{ name, speaker, attributes, file: stems[index], seconds, registerHz: [register.bottomHz, register.topHz] },
        ...{ detail: fit?.detail ?? null, valleys: fit?.valleys ?? null, stale, errors: skeletonErrors(sums) },
        peaks: peaks.map((peak) => ({ ...peak, checked: peak.checked ?? false, fitted: peak.fitted ?? null })),
      }),
    )
    const itemsOf = (wanted: TierRole): Item[] => {
      const tier = state.tiers.find(({ role }) => role === wanted)
      return tier ? readItems(project, tier.id) : []
    }
    rows.push(
      peakRows(state.recording, skeleton, { syllables: itemsOf('syllable'), words: itemsOf('word') }, attributeNames),
    )
    const { praatClock, warnings } = await clockForPraat(path)
    report.warnings.push(...warnings.map((reason) => ({ path: join(out, textGridPath(stems[index])), reason })))
    report.files.push(...(await write(recordingFiles(stems[index], skeleton, seconds, track, praatClock))))
  }
  if (entries.length === 0) throw userErrorAt(project.path, 'there is no skeleton to export. Fit the skeletons first.')
  const overall = await write([
    ['skeleton.json', skeletonJson(entries, allSums)],
    ['peaks.csv', peaksCsv(rows.flat(), attributeNames)],
  ])
  report.files.unshift(...overall)
  return report
}
