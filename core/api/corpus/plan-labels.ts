import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { OVERRUN_SECONDS } from '../../annotation/check-labels.ts'
import { fillGaps } from '../../annotation/fill-gaps.ts'
import { roleByName } from '../../annotation/role-names.ts'
import type { ExaminedLabels } from '../../jobs/tasks/examine-file.ts'
import type { LabelFile, Recording } from '../../store/recordings.ts'
import { withoutRepeats } from './csj-talks.ts'
import type { ImportPlan, PlannedRecording, PlannedTier } from './import-plan.ts'
import { atRate, sourcesOf, type LabelSource } from './label-sources.ts'
import { fold, kinship, pairByStem, stemKey, type Pairing } from './pairing.ts'
import { ALREADY_IMPORTED, plannedFrom } from './plan-recordings.ts'

const CHANGED = 'has changed since it was imported; the project keeps its labels unless you refresh them'

/** What a recording in the project has already. */
interface EarlierLabels {
  files: LabelFile[]
  tierNames: string[]
}

interface LabelOptions {
  refresh?: boolean
  /** By stem key, the name of other audio to try for labels of that stem. */
  otherStems?: Map<string, string>
}

function refusalOf({ path, hash }: LabelFile, recording: PlannedRecording, earlier: LabelFile[]): string | undefined {
  const twin = recording.labelFiles.find((it) => it.hash === hash && basename(it.path) === basename(path))
  if (twin && twin.path !== path) return `the same as ${twin.path}`
  if (earlier.some((file) => file.hash === hash)) return ALREADY_IMPORTED
  if (!earlier.some((file) => file.path === path)) return undefined
  return CHANGED
}

function doubtsAbout({ file, tiers, part }: LabelSource, { seconds, source }: PlannedRecording): string[] {
  const reasons = []
  const lastEnd = Math.max(0, ...tiers.map(({ items }) => items.findLast(({ text }) => text !== '')?.end ?? 0))
  if (lastEnd > seconds + OVERRUN_SECONDS) {
    const labels = part === undefined ? 'the labels' : `the labels of ${part}`
    reasons.push(`${labels} run to ${lastEnd.toFixed(2)} s, but the audio ends at ${seconds.toFixed(2)} s`)
  }
  if (part !== undefined && tiers.length === 0) reasons.push(`has no labels for ${part}`)
  if (
    'existing' in source &&
    file.channel &&
    file.channel !== source.existing.channel &&
    !/-[lr]$/i.test(source.existing.name)
  )
    reasons.push(
      `labels channel ${file.channel}, but the recording was imported with channel ${source.existing.channel}`,
    )
  return reasons
}

/** @returns the tiers that it added */
function addLabels(
  recording: PlannedRecording,
  source: LabelSource,
  earlier: EarlierLabels,
  refresh: boolean,
): PlannedTier[] {
  const { path, hash } = source.file
  const isSecondPart = recording.labelFiles.some((file) => file.path === path)
  if (!isSecondPart) recording.labelFiles.push({ path, hash })
  const planned = recording.tiers.map(({ name }) => name)
  const folder = basename(dirname(path))
  const sharesFolder = earlier.files.some((file) => file.path !== path && basename(dirname(file.path)) === folder)
  for (const tier of source.tiers) {
    // Two labellers' files have the same tier names; their folders tell them apart.
    const marked = `${tier.name} (${(isSecondPart && source.speaker) || folder})`
    const isMarked = planned.includes(tier.name) || earlier.tierNames.includes(refresh ? marked : tier.name)
    if (earlier.tierNames.includes(tier.name)) recording.isUpdatable = true
    const otherName = isMarked && (sharesFolder || source.part !== undefined) ? tier.name : undefined
    recording.tiers.push({
      ...fillGaps(tier, recording.seconds),
      name: isMarked ? marked : tier.name,
      otherName,
      isFromOldFile: earlier.files.some((file) => file.hash === hash),
      role: null,
    })
  }
  return recording.tiers.slice(planned.length)
}

/** An HTK file does not name its tier. Where a recording has several, in folders such as `phone` and `word`, these do. */
function namedByFolder(sources: LabelSource[]): LabelSource[] {
  const folderOf = ({ path }: LabelSource): string => basename(dirname(path))
  const nameless = sources.filter(({ file, part }) => part === undefined && /^HT[KS] /.test(file.format))
  if (new Set(nameless.map(folderOf)).size < 2 || !nameless.some((it) => roleByName(folderOf(it)))) return sources
  return sources.map((source) => {
    const [first, ...rest] = source.tiers
    return nameless.includes(source) ? { ...source, tiers: [{ ...first, name: folderOf(source) }, ...rest] } : source
  })
}

/** A new recording takes the speaker that its labels agree on, unless its folder says the same. */
function takeSpeaker(recording: PlannedRecording, sources: LabelSource[], known: Map<string, Recording[]>): void {
  const [speaker, ...others] = new Set(sources.flatMap((source) => source.speaker?.normalize('NFC') ?? []))
  if (!speaker || others.length > 0 || recording.speakerChosen || 'existing' in recording.source) return
  if (fold(recording.speaker).endsWith(fold(speaker)) && kinship({ speaker }, recording.audioPath) > 0) return
  const isTaken = known.get(speaker)?.every(({ corpus }) => corpus !== recording.corpus)
  recording.speaker = isTaken ? `${recording.corpus} ${speaker}` : speaker
}

/** Gives a recording those of its paired labels that it lacks, and notes the rest. @returns the files that were used */
function attachLabels(
  plan: ImportPlan,
  recording: PlannedRecording,
  paired: LabelSource[],
  { earlier, refresh }: { earlier: EarlierLabels; refresh: boolean },
): ExaminedLabels[] {
  const { source: origin } = recording
  const { sampleRate } = 'existing' in origin ? origin.existing : origin.audio
  const used: ExaminedLabels[] = []
  const paths = earlier.files.map(({ path }) => path)
  const isKnown = ({ path }: LabelSource): number => Number(paths.includes(path))
  const wanted = paired
    .toSorted((a, b) => isKnown(b) - isKnown(a))
    .filter(({ path, file }) => {
      const reason = refresh ? undefined : refusalOf(file, recording, earlier.files)
      if (reason) plan.skipped.push({ path, reason })
      if (reason === CHANGED) recording.isUpdatable = true
      return !reason
    })
  for (const found of withoutRepeats(plan, wanted, { paths, tierNames: earlier.tierNames, refresh })) {
    const source = atRate(found, sampleRate)
    const { path, file } = source
    const asTwin = refusalOf(file, recording, [])
    if (asTwin) {
      plan.skipped.push({ path, reason: asTwin })
      continue
    }
    const tiers = addLabels(recording, source, earlier, refresh)
    for (const tier of tiers) plan.shelf?.keep(tier, 'items')
    used.push(file)
    for (const reason of doubtsAbout(source, recording)) plan.warnings.push({ path, reason })
  }
  const isGiven = (path: string): boolean =>
    recording.labelFiles.some((it) => it.path === path || (basename(it.path) === basename(path) && !existsSync(path)))
  recording.hasAllFiles = paths.length > 0 && paths.every(isGiven)
  return used
}

/** One note for a file, however many of its parts found no audio. */
function noteUnpaired(plan: ImportPlan, unpaired: Pairing<LabelSource>['unpaired']): void {
  for (const [path, notes] of Map.groupBy(unpaired, (note) => note.path)) {
    const reasons = notes.map(({ label: { part, speaker, folder }, reason }) => {
      const owner = speaker ?? folder
      return part === undefined ? reason : `${part}${owner ? ` of ${owner}` : ''} (${reason})`
    })
    const { part, file } = notes[0].label
    const share = `${notes.length} of its ${file.parts?.length} parts ${notes.length === 1 ? 'is' : 'are'} left out`
    plan.skipped.push({ path, reason: part === undefined ? reasons[0] : `${share}: ${reasons.join(', ')}` })
  }
}

/** Pairs label files with the audio of this import or, where that has none of their stem, with the project's. */
export function planLabels(
  plan: ImportPlan,
  files: ExaminedLabels[],
  known: Recording[],
  earlierLabelsOf: (recording: Recording) => EarlierLabels,
  { refresh = false, otherStems }: LabelOptions = {},
): void {
  const stemsGiven = new Set(plan.recordings.map(({ audioPath }) => stemKey(audioPath)))
  const elsewhere = known.filter(({ audioPath }) => !stemsGiven.has(stemKey(audioPath))).map((it) => plannedFrom(it))
  const candidates = new Map([...plan.recordings, ...elsewhere].map((recording) => [recording.audioPath, recording]))
  const speakerOf = new Map([...candidates].map(([path, { speaker }]) => [path, speaker]))
  const allSources = files.flatMap(sourcesOf)
  for (const { path, stems } of allSources) stems.push(otherStems?.get(stemKey(path)) ?? stems[0])
  const { labelsOf, unpaired } = pairByStem([...candidates.keys()], allSources, speakerOf)
  noteUnpaired(plan, unpaired)

  const knownOfSpeaker = Map.groupBy(known, ({ speaker }) => speaker)
  const used = new Set<ExaminedLabels>()
  for (const [audioPath, recording] of candidates) {
    const paired = namedByFolder(labelsOf.get(audioPath) ?? [])
    if (paired.length === 0) continue
    const { source } = recording
    const earlier = 'existing' in source ? earlierLabelsOf(source.existing) : { files: [], tierNames: [] }
    takeSpeaker(recording, paired, knownOfSpeaker)
    for (const file of attachLabels(plan, recording, paired, { earlier, refresh })) used.add(file)
    if (!stemsGiven.has(stemKey(audioPath))) plan.recordings.push(recording)
  }
  for (const file of used) noteWarningsOf(plan, file)
}

export function noteWarningsOf(plan: ImportPlan, { path, warnings, encoding, encodingGuessed }: ExaminedLabels): void {
  const guess = encodingGuessed ? [`read as ${encoding}, which is a guess; choose the encoding if it is wrong`] : []
  for (const reason of [...warnings, ...guess]) plan.warnings.push({ path, reason })
}
