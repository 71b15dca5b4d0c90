/** Gives their speakers to the new recordings for which neither the user, nor a table, nor the labels name one. */
import { dirname, sep } from 'node:path'
import { areOtherVoices, chooseReading, FOLDER, groupsBy } from '../../../../methods/speakers/choose-reading.ts'
import { isOpenToVoices, twinFolders, type HeardFile } from '../../../../methods/speakers/choose-reading.ts'
import type { VoicePrint } from '../../../../methods/speakers/voice-print.ts'
import type { Project } from '../../../../project/project.ts'
import type { Recording } from '../../../../project/recordings.ts'
import { tierHeadsByRecording } from '../../../../project/tiers.ts'
import type { JobContext } from '../../../../runtime/call.ts'
import { tellingFolder } from '../../../../runtime/files/pairing.ts'
import type { ImportPlan } from '../import-plan.ts'
import type { SpeakerNames } from '../speaker-names.ts'
import { fileHearer } from './hear-files.ts'
import { commonFolder, folderCount, inPathOrder, layoutOf, mostCommon, partsOfLayout } from './layouts.ts'
import type { LaidOut, Layout, Member } from './layouts.ts'
import { divideSharedFolders, joinNamesakes } from './shared-folders.ts'

/** Folders named so are speakers, however alike they sound. */
const SPEAKER_FOLDER = /^(speaker|spkr?|subj(ect)?|participant|talker|informant|話者)[-_ ]?\S{1,4}$/i
/** So many of the project's recordings must agree for new ones to follow them. */
const AGREEING_SHARE = 0.8

export interface Reading {
  layout: Layout
  /** Indices of the layout's candidates. None stands for one voice. */
  chosen: number[]
  decidedBy: 'voices' | 'project' | 'manifest' | 'default'
  /** Sets of folders that were taken for one speaker among others. */
  joined: string[][]
  /** Recordings that went by their voice to one of their folder's two speakers. */
  divided?: number
}

type Heard = LaidOut & HeardFile

function membersOf(plan: ImportPlan, known: Recording[], project: Project | undefined): Member[] {
  const fresh = plan.recordings.flatMap((planned): Member[] => {
    const { source, speakerChosen, audioPath, seconds, speaker, tiers } = planned
    if (speakerChosen || !('audio' in source)) return []
    const { hash, channel = 1 } = source.audio
    return [{ audioPath, channel, hash, seconds, speaker, tierNames: tiers.map(({ name }) => name), planned }]
  })
  if (fresh.length === 0 || !project) return fresh
  // Two levels up reach from one speaker's new task to the other speakers' old ones.
  const around = dirname(dirname(commonFolder(fresh.map(({ audioPath }) => audioPath)))).replace(/[\\/]?$/, sep)
  const tiers = tierHeadsByRecording(project)
  const near = [...Map.groupBy(known, ({ audioPath }) => audioPath)].flatMap(([audioPath, [recording, ...sides]]) => {
    if (sides.length > 0 || !audioPath.startsWith(around)) return []
    const { id, channel, audioHash: hash, seconds, speaker } = recording
    const tierNames = (tiers.get(id) ?? []).flatMap(({ name, computedFrom }) => (computedFrom === null ? name : []))
    return { audioPath, channel, hash, seconds, speaker, tierNames }
  })
  return [...fresh, ...near]
}

/** The field that names the speakers whom the project has here already, unless their folders do. */
function precedentIn({ files, candidates }: Layout, names: SpeakerNames): number | undefined {
  const known = files.filter(({ member }) => !member.planned)
  const isNaming = (candidate: number): boolean =>
    known.filter(({ texts, member }) => names.current(texts[candidate]) === member.speaker).length >
    AGREEING_SHARE * known.length
  const found = [...candidates.keys()].find(isNaming)
  return found === FOLDER ? undefined : found
}

/** A manifest knows which recordings share a speaker, though not their name. */
function manifestsChoice({ files, candidates }: Layout): number | undefined {
  const fresh = files.filter(({ member }) => member.planned)
  const exported = fresh.flatMap(({ member, values }) => {
    const speaker = member.planned?.exported?.speaker
    return speaker ? { values: [...values, speaker] } : []
  })
  if (exported.length <= fresh.length / 2) return undefined
  const count = (...by: number[]): number => groupsBy(exported, by).length
  const speakers = count(candidates.length)
  return (
    [...candidates.keys()].find((it) => count(it) === speakers && count(it, candidates.length) === speakers) ?? FOLDER
  )
}

const namesSpeakers = ({ files }: Layout): boolean => files.every(({ texts }) => SPEAKER_FOLDER.test(texts[FOLDER]))

function readingOf(layout: Layout, heard: Heard[], names: SpeakerNames): Reading {
  const [exported, precedent] = [manifestsChoice(layout), precedentIn(layout, names)]
  if (exported !== undefined) return { layout, chosen: [exported], decidedBy: 'manifest', joined: [] }
  if (precedent !== undefined) return { layout, chosen: [precedent], decidedBy: 'project', joined: [] }
  const byFolder: Reading = { layout, chosen: [FOLDER], decidedBy: 'default', joined: [] }
  if (namesSpeakers(layout) && folderCount(layout) > 1) return byFolder
  const chosen = chooseReading(heard, [...layout.candidates.keys()], tellingFolder(layout.root))
  // What was heard must speak for the folders that were not.
  const isFewFolders = groupsBy(heard, [FOLDER]).length <= folderCount(layout) / 2
  if (chosen.length === 0 && (folderCount(layout) === 1 || isFewFolders)) return byFolder
  if (chosen.length === 1 && chosen[0] === FOLDER) return { ...byFolder, joined: twinFolders(heard) }
  return { layout, chosen: inPathOrder(layout, chosen), decidedBy: 'voices', joined: [] }
}

/** The speaker whom the project has for this group's recordings, if the new ones may be theirs. */
function knownSpeakerOf(group: LaidOut[], prints: Map<Member, VoicePrint>, lumped: Set<string>): string | undefined {
  const { fresh = [], known = [] } = Object.groupBy(group, ({ member }) => (member.planned ? 'fresh' : 'known'))
  const speaker = mostCommon(known.map(({ member }) => member.speaker))
  const own = known.filter(({ member }) => member.speaker === speaker)
  if (speaker === undefined || lumped.has(speaker) || own.length <= AGREEING_SHARE * known.length) return undefined
  const printsOf = (files: LaidOut[]): VoicePrint[] => files.flatMap(({ member }) => prints.get(member) ?? [])
  return areOtherVoices(printsOf(fresh), printsOf(own)) ? undefined : speaker
}

function applyReading({ layout, chosen, joined }: Reading, heard: Heard[], names: SpeakerNames): void {
  const isFolder = chosen.length === 1 && chosen[0] === FOLDER
  const groups = isFolder
    ? joined.map((folders) => layout.files.filter(({ values }) => folders.includes(values[FOLDER])))
    : groupsBy(layout.files, chosen)
  const prints = new Map(heard.map(({ member, print }) => [member, print]))
  // A speaker who is named after a folder of several voices must not gain more of them.
  const ofFolders = groups.flatMap((group) => [
    ...new Set(
      group.flatMap(({ member, texts }) => (!member.planned && member.speaker === texts[FOLDER] ? member.speaker : [])),
    ),
  ])
  const lumped = new Set(ofFolders.filter((speaker, index) => ofFolders.indexOf(speaker) < index))
  for (const group of groups) {
    const parts = chosen.map((candidate) => group[0].texts[candidate]).filter(Boolean)
    if (parts.length === 0 && chosen.length > 0) continue
    const given = parts.join(' ') || tellingFolder(layout.root)
    const fresh = group.flatMap(({ member }) => member.planned ?? [])
    const speaker =
      fresh.length > 0 && (knownSpeakerOf(group, prints, lumped) ?? names.forNewRecording(given, fresh[0]))
    if (speaker) for (const planned of fresh) planned.speaker = speaker
  }
}

/** @returns how the paths were read, once for each way in which files are named */
export async function readSpeakers(
  plan: ImportPlan,
  { project, known, names }: { project?: Project; known: Recording[]; names: SpeakerNames },
  context: JobContext,
): Promise<Reading[]> {
  const members = membersOf(plan, known, project)
  if (members.length === 0) return []
  const hear = fileHearer(context)
  const read = async (layout: Layout, candidates: number[]): Promise<[Reading, Heard[]]> => {
    const heard = isOpenToVoices(layout.files, candidates) ? await hear(layout.files) : []
    return [readingOf(layout, heard, names), heard]
  }
  const whole = layoutOf(members)
  const parts = partsOfLayout(whole)
  const found: [Reading, Heard[]][] = []
  for (const layout of parts.filter(({ files }) => files.some(({ member }) => member.planned)))
    found.push(await read(layout, [...layout.candidates.keys()]))
  // One speaker's tasks may each name their files in another way.
  const mayBeOne = found.every(([{ chosen }]) => chosen.every((it) => it === FOLDER))
  const joint = parts.length > 1 && mayBeOne ? await read(whole, [FOLDER]) : undefined
  const readings = joint?.[0].decidedBy === 'voices' && joint[0].chosen.length === 0 ? [joint] : found
  for (const [reading, heard] of readings) {
    applyReading(reading, heard, names)
    if (reading.decidedBy !== 'default') continue
    await joinNamesakes(reading.layout.files, hear)
    reading.divided = await divideSharedFolders(reading.layout.files, hear)
  }
  return readings.map(([reading]) => reading)
}
