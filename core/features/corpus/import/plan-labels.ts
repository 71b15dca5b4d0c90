import { existsSync } from 'node:fs'
import { basename, dirname } from 'node:path'
import { OVERRUN_SECONDS } from '../../../methods/annotation/check-labels.ts'
import { roleByName } from '../../../methods/annotation/role-names.ts'
import { msg, type Message } from '../../../output/message.ts'
import type { LabelFile } from '../../../project/label-files.ts'
import type { Recording } from '../../../project/recordings.ts'
import type { FoundExport } from '../../../runtime/files/manifest-files.ts'
import { fold, kinship, stemKey, type Pairing } from '../../../runtime/files/pairing.ts'
import type { ExaminedLabels } from '../tasks/examine-file.ts'
import { withoutRepeats } from './csj-talks.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import { sourcesOf, type LabelSource } from './label-sources.ts'
import { pairLabels, type PairingOptions } from './pair-labels.ts'
import { ALREADY_IMPORTED } from './plan-recordings.ts'
import { planTiers, tiersOf, type EarlierLabels, type TierOptions } from './plan-tiers.ts'
import { nameSides } from './sides/name-sides.ts'
import { planSides, refuseUnknownChoices, type SideOptions } from './sides/plan-sides.ts'
import type { SpeakerNames } from './speaker-names.ts'
import { addShortenedStems, suffixRefusal } from './suffixed-names.ts'
import { timeLabels } from './time-labels.ts'
import { withoutRepeatedTranscripts } from './transcript-forms.ts'

/** Programs round the length, and some to a whole frame. */
const SAME_LENGTH_SECONDS = 0.015
const CHANGED = msg('has changed since it was imported; the project keeps its labels unless you refresh them')

interface LabelOptions extends TierOptions, PairingOptions, SideOptions {
  /** By stem key, the name of other audio to try for labels of that stem. */
  otherStems: Map<string, string>
  /** By path. */
  exports: Map<string, FoundExport>
  names: SpeakerNames
}

function refusalOf(
  { path, hash }: ExaminedLabels,
  recording: PlannedRecording,
  earlier: LabelFile[],
  owner?: string,
): Message | undefined {
  const twin = recording.labelFiles.find((it) => it.hash === hash && basename(it.path) === basename(path))
  if (twin && twin.path !== path) return msg('the same as {path}', { path: twin.path })
  // Two labellers may agree to the letter.
  const isAnothers = (file: LabelFile): boolean =>
    owner === undefined ? file.owner !== null && file.path !== path && existsSync(file.path) : file.owner !== owner
  if (earlier.some((file) => file.hash === hash && !isAnothers(file))) return ALREADY_IMPORTED
  if (!earlier.some((file) => file.path === path && !isAnothers(file))) return undefined
  return CHANGED
}

function doubtsAbout({ file, tiers, part, timingNote }: LabelSource, { seconds, source }: PlannedRecording): Message[] {
  const reasons = timingNote
    ? [part === undefined ? timingNote : msg('{part} ({reason})', { part, reason: timingNote })]
    : []
  const lastEnd = Math.max(0, ...tiers.map(({ items }) => items.findLast(({ text }) => text !== '')?.end ?? 0))
  if (lastEnd > seconds + OVERRUN_SECONDS) {
    const labels = part === undefined ? msg('the labels') : msg('the labels of {part}', { part })
    reasons.push(
      msg('{labels} run to {end} s, but the audio ends at {time} s', {
        labels,
        end: lastEnd.toFixed(2),
        time: seconds.toFixed(2),
      }),
    )
  }
  if (part !== undefined && tiers.length === 0) reasons.push(msg('has no labels for {part}', { part }))
  if (
    'existing' in source &&
    file.channel &&
    file.channel !== source.existing.channel &&
    !/-[lr]$/i.test(source.existing.name)
  )
    reasons.push(
      msg('labels channel {labelled}, but the recording was imported with channel {imported}', {
        labelled: file.channel,
        imported: source.existing.channel,
      }),
    )
  return reasons
}

/** An HTK file does not name its tier. Where a recording has several, in folders such as `phone` and `word`, these do. */
function namedByFolder(sources: LabelSource[]): LabelSource[] {
  const folderOf = ({ path }: LabelSource): string => basename(dirname(path))
  const nameless = sources.filter(
    ({ file, part, exported }) => part === undefined && !exported && /^HT[KS] /.test(file.format),
  )
  if (new Set(nameless.map(folderOf)).size < 2 || !nameless.some((it) => roleByName(folderOf(it)))) return sources
  return sources.map((source) => {
    const [first, ...rest] = source.tiers
    return nameless.includes(source) ? { ...source, tiers: [{ ...first, name: folderOf(source) }, ...rest] } : source
  })
}

/** A new recording takes the speaker that its labels agree on, unless its folder says the same. */
function takeSpeaker(recording: PlannedRecording, sources: LabelSource[], names: SpeakerNames): void {
  const [speaker, ...others] = new Set(sources.flatMap((source) => source.speaker?.normalize('NFC') ?? []))
  if (!speaker || others.length > 0 || recording.speakerChosen || 'existing' in recording.source) return
  recording.speakerChosen = true
  if (fold(recording.speaker).endsWith(fold(speaker)) && kinship({ speaker }, recording.audioPath) > 0) return
  recording.speaker = names.forNewRecording(speaker, recording)
}

/** A folder that was exported to twice may hold a recording under two names, of which only one has been worked on. */
function withoutIdleCopies(sources: LabelSource[]): LabelSource[] {
  const isIdle = (source: LabelSource): boolean => tiersOf(source).every(({ exported }) => exported?.isUnchanged)
  const copies = Map.groupBy(sources, ({ exported, path }) => exported?.tiers[0]?.uid ?? path)
  return [...copies.values()].flatMap((same) => {
    const worked = same.length > 1 ? same.filter((source) => !isIdle(source)) : same
    return worked.length > 0 ? worked : same.slice(-1)
  })
}

/** A TextGrid is as long as its audio, so one of another length that only shares a name is somebody else's. */
function otherLengthOf(
  source: LabelSource,
  { seconds, audioPath }: PlannedRecording,
  earlier: EarlierLabels,
): number | undefined {
  const { path, file, tiers, among } = source
  const isPlaced = among || dirname(path) === dirname(audioPath) || earlier.files.some((it) => it.path === path)
  if (isPlaced || earlier.files.length === 0 || !file.format.startsWith('TextGrid')) return undefined
  const end = tiers.find(({ type }) => type === 'interval')?.items.at(-1)?.end ?? seconds
  return Math.abs(end - seconds) > SAME_LENGTH_SECONDS ? end : undefined
}

/** Gives a recording those of its paired labels that it lacks, and notes the rest. @returns the files that were used */
function attachLabels(
  plan: ImportPlan,
  recording: PlannedRecording,
  paired: LabelSource[],
  earlier: EarlierLabels,
  options: TierOptions,
): ExaminedLabels[] {
  const { refresh } = options
  const standing = earlier.files.filter(({ isUndone }) => !isUndone)
  const { source: origin } = recording
  const used: ExaminedLabels[] = []
  const paths = standing.map(({ path }) => path)
  const isKnown = ({ path }: LabelSource): number => Number(paths.includes(path))
  const wanted = (refresh ? withoutIdleCopies(paired) : paired)
    .toSorted((a, b) => isKnown(b) - isKnown(a))
    .filter(({ path, file }) => {
      const reason = refresh ? undefined : refusalOf(file, recording, standing, options.owner)
      if (reason) plan.skipped.push({ path, reason })
      if (reason === CHANGED) recording.isUpdatable = true
      return !reason
    })
  for (const source of withoutRepeats(plan, wanted, {
    paths,
    tierNames: earlier.tiers.map(({ name }) => name),
    refresh,
  })) {
    const { path, file } = source
    const asTwin = refusalOf(file, recording, [])
    if (asTwin) {
      plan.skipped.push({ path, reason: asTwin })
      continue
    }
    const tiers = planTiers(recording, source, earlier, options)
    for (const tier of tiers) plan.spill?.keep(tier, 'items')
    used.push(file)
    if (source.among && 'audio' in origin) recording.exported ??= source.exported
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
      if (part === undefined) return reason
      return owner
        ? msg('{part} of {owner} ({reason})', { part, owner, reason })
        : msg('{part} ({reason})', { part, reason })
    })
    const { part, file } = notes[0].label
    const values = { count: notes.length, all: file.parts?.length ?? 0, parts: reasons }
    const share = msg(
      '{count} of its {all} parts is left out: {parts} | {count} of its {all} parts are left out: {parts}',
      values,
    )
    plan.skipped.push({ path, reason: part === undefined ? reasons[0] : share })
  }
}

/** Adds the label files' tiers to the plan's recordings, and to the plan those of the project's that get any. */
export async function planLabels(
  plan: ImportPlan,
  files: ExaminedLabels[],
  known: Recording[],
  earlierLabelsOf: (recording: Recording) => EarlierLabels,
  options: LabelOptions,
): Promise<void> {
  const sources = files.flatMap((file) => sourcesOf(file, options.exports.get(file.path)))
  for (const { path, stems } of sources) stems.push(options.otherStems.get(stemKey(path)) ?? stems[0])
  const audioPaths = [...plan.recordings, ...known].map(({ audioPath }) => audioPath)
  addShortenedStems(sources, [...audioPaths, ...plan.skipped.map(({ path }) => path)])
  refuseUnknownChoices(sources, options)
  const { pairs, unpaired } = pairLabels(plan, sources, known, options)
  noteUnpaired(plan, unpaired)

  const [used, planned] = [new Set<ExaminedLabels>(), new Set(plan.recordings)]
  const earlierOf = ({ source }: PlannedRecording): EarlierLabels =>
    'existing' in source ? earlierLabelsOf(source.existing) : { files: [], tiers: [] }
  for (const [recording, labels] of pairs) {
    const earlier = earlierOf(recording)
    const timed = await timeLabels(plan, recording, namedByFolder(labels))
    const fitting = timed.filter((label) => {
      const misfit = suffixRefusal(label, recording)
      if (misfit) return void plan.skipped.push({ path: label.path, reason: misfit })
      const end = options.speaker === undefined ? otherLengthOf(label, recording, earlier) : undefined
      if (end === undefined) return true
      const values = { end: end.toFixed(2), audio: recording.audioPath, seconds: recording.seconds.toFixed(2) }
      const reason = msg(
        'lasts {end} s and {audio} lasts {seconds} s, so it may be another speaker’s; name the speaker if it is not',
        values,
      )
      return void plan.skipped.push({ path: label.path, reason })
    })
    const paired = withoutRepeatedTranscripts(plan, fitting, earlier)
    if (!planned.has(recording)) plan.recordings.push(recording)
    for (const [side, own] of planSides(plan, recording, paired, options)) {
      takeSpeaker(side, own, options.names)
      for (const file of attachLabels(plan, side, own, side === recording ? earlier : earlierOf(side), options))
        used.add(file)
      for (const tier of side.tiers) Object.assign(tier, side.side?.tiers.get(tier.nameInFile))
      if (side !== recording) plan.recordings.push(side)
    }
  }
  nameSides(plan, options.names, options.speakers)
  for (const file of used) noteWarningsOf(plan, file)
}

function noteWarningsOf(plan: ImportPlan, { path, warnings, encoding, encodingGuessed }: ExaminedLabels): void {
  const guess = encodingGuessed
    ? [msg('read as {encoding}, which is a guess; choose the encoding if it is wrong', { encoding })]
    : []
  for (const reason of [...warnings, ...guess]) plan.warnings.push({ path, reason })
}
