import { basename, dirname } from 'node:path'
import { fillGaps } from '../../annotation/fill-gaps.ts'
import type { ExaminedLabels } from '../../jobs/tasks/examine-file.ts'
import type { LabelFile, Recording } from '../../store/recordings.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import { pairByStem, stemKey } from './pairing.ts'
import { ALREADY_IMPORTED, plannedFrom } from './plan-recordings.ts'

/** Aligners round the last boundary; labels that overrun by more than this are probably another recording's. */
const OVERRUN_SECONDS = 0.25

/** What a recording in the project has already. */
interface EarlierLabels {
  files: LabelFile[]
  tierNames: string[]
}

function addLabels(
  plan: ImportPlan,
  recording: PlannedRecording,
  labels: ExaminedLabels,
  { files: earlier, tierNames }: EarlierLabels,
): void {
  const { path, hash, tiers } = labels
  const twin = recording.labelFiles.find((file) => file.hash === hash && basename(file.path) === basename(path))
  const refusal = twin
    ? `the same as ${twin.path}`
    : earlier.some((file) => file.hash === hash)
      ? ALREADY_IMPORTED
      : earlier.some((file) => file.path === path) && 'has changed since it was imported; the project keeps its labels'
  if (refusal) {
    plan.skipped.push({ path, reason: refusal })
    return
  }
  recording.labelFiles.push({ path, hash })
  const taken = [...tierNames, ...recording.tiers.map(({ name }) => name)]
  for (const tier of tiers) {
    // Two labellers' files have the same tier names; their folders tell them apart.
    const name = taken.includes(tier.name) ? `${tier.name} (${basename(dirname(path))})` : tier.name
    recording.tiers.push({ ...fillGaps(tier, recording.seconds), name, role: null })
  }

  const reasons = [...labels.warnings]
  if (labels.encodingGuessed)
    reasons.push(`read as ${labels.encoding}, which is a guess; choose the encoding if it is wrong`)
  const lastEnd = Math.max(0, ...tiers.map(({ items }) => items.findLast(({ text }) => text !== '')?.end ?? 0))
  if (lastEnd > recording.seconds + OVERRUN_SECONDS) {
    reasons.push(`the labels run to ${lastEnd.toFixed(2)} s, but the audio ends at ${recording.seconds.toFixed(2)} s`)
  }
  plan.warnings.push(...reasons.map((reason) => ({ path, reason })))
}

/** Pairs label files with the audio of this import or, where that has none of their stem, with the project's. */
export function planLabels(
  plan: ImportPlan,
  files: ExaminedLabels[],
  known: Recording[],
  earlierLabelsOf: (recording: Recording) => EarlierLabels,
): void {
  const stemsGiven = new Set(plan.recordings.map(({ audioPath }) => stemKey(audioPath)))
  const elsewhere = known.filter(({ audioPath }) => !stemsGiven.has(stemKey(audioPath))).map((it) => plannedFrom(it))
  const candidates = new Map([...plan.recordings, ...elsewhere].map((recording) => [recording.audioPath, recording]))
  const fileAt = new Map(files.map((file) => [file.path, file]))
  const { labelsOf, unpaired } = pairByStem([...candidates.keys()], [...fileAt.keys()])
  plan.skipped.push(...unpaired)

  for (const [audioPath, recording] of candidates) {
    const labels = (labelsOf.get(audioPath) ?? []).flatMap((path) => fileAt.get(path) ?? [])
    if (labels.length === 0) continue
    const earlier =
      'existing' in recording.source ? earlierLabelsOf(recording.source.existing) : { files: [], tierNames: [] }
    for (const file of labels) addLabels(plan, recording, file, earlier)
    if (!stemsGiven.has(stemKey(audioPath))) plan.recordings.push(recording)
  }
}
