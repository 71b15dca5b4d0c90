import { existsSync } from 'node:fs'
import { userError } from '../../../errors.ts'
import { msg } from '../../../output/message.ts'
import type { LabelChange } from '../../../methods/annotation/edits/change.ts'
import { addTiers, removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { needsSyllables, recordingStates, syllableTierOf } from '../../../project/analysis-state.ts'
import { applyChanges, type Change } from '../../../project/history/apply-changes.ts'
import { commitFromFiles, type Authorship } from '../../../project/history/history.ts'
import { labelFilesOf, saveLabelFile } from '../../../project/label-files.ts'
import { followMoves } from '../../../project/moved-sources.ts'
import type { Project } from '../../../project/project.ts'
import {
  addRecording,
  listRecordings,
  setPhoneSet,
  storedPhoneSets,
  type Recording,
} from '../../../project/recordings.ts'
import { ensureSpeaker, listSpeakers } from '../../../project/speakers.ts'
import { setTierIdentity } from '../../../project/tier-identities.ts'
import { tierHeadsOf, withItems } from '../../../project/tiers.ts'
import { versionOfFile } from '../../../runtime/files/file-version.ts'
import { findSyllables } from '../../labels/index.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'
import { writeSide } from './sides/write-sides.ts'
import { writeSpeakers } from './write-speakers.ts'

function recordingIdOf(project: Project, planned: PlannedRecording, chosen: number): number {
  const { name, corpus, speaker, audioPath, source } = planned
  if ('existing' in source) {
    return source.existing.id
  }
  const { hash: audioHash, sampleRate, samples, version } = source.audio
  const { envelope, channel = chosen } = planned.onChannel ?? source.audio
  ensureSpeaker(project, speaker, planned.exported?.speaker)
  const id = addRecording(
    project,
    { name, corpus, speaker, audioPath, audioHash, channel, sampleRate, samples },
    envelope,
    planned.exported?.recording,
  )
  // The project has just noted the file's size and date, and from now on takes them as proof of the hash.
  if (version !== undefined && versionOfFile(audioPath) !== version)
    throw userError('Nothing was imported: {path} changed during the import. Import again.', { path: audioPath })
  return id
}

/** A role stays with the person's tier that has it, but a tier that the program made gives way. */
function changesFor(project: Project, id: number, { tiers, seconds, changes = [] }: PlannedRecording): LabelChange[] {
  const touched = new Set(changes.flatMap((it) => (it.kind === 'peaks' ? [] : it.tierId)))
  const removed = new Set(changes.flatMap((it) => (it.kind === 'tier' && !it.after ? it.tierId : [])))
  const heads = tierHeadsOf(project, id).filter((head) => !removed.has(head.id))
  const outdone = heads.filter(
    ({ id, name, role, computedFrom }) =>
      computedFrom !== null && !touched.has(id) && tiers.some((it) => it.name === name || (role && it.role === role)),
  )
  const kept = heads.filter((head) => !outdone.includes(head))
  const added = tiers.map((tier) => (kept.some(({ role }) => role === tier.role) ? { ...tier, role: null } : tier))
  return [
    ...changes,
    ...outdone.flatMap((head) => removeTier(withItems(project, head))),
    ...addTiers(kept, added, seconds),
  ]
}

function renewSyllables(project: Project, changed: Set<number>): void {
  const sets = storedPhoneSets(project)
  for (const state of recordingStates(project).filter(({ recording }) => changed.has(recording.id)))
    if (syllableTierOf(state) && needsSyllables(state)) findSyllables(project, state, sets)
}

/** A new recording's tiers are those of the export that they came from. In a known one they stand beside those. */
function identifyTiers(project: Project, { tiers, source }: PlannedRecording, made: Change[]): void {
  const ids = made.flatMap((change) => (change.kind === 'tier' && !change.before ? change.tierId : []))
  tiers.forEach(({ exported, handedOut, file }, index) => {
    const uid = 'audio' in source && file.owner === null ? exported?.uid : undefined
    if (uid !== undefined || handedOut !== undefined) setTierIdentity(project, ids[index], { uid, handedOut })
  })
}

/** @returns whether the tiers of a known recording changed */
function writeLabels(project: Project, id: number, planned: PlannedRecording, by: Required<Authorship>): boolean {
  const changes = changesFor(project, id, planned)
  const isNew = 'audio' in planned.source
  const sourceOf = (tierId: number): string | undefined =>
    tierId < 0 ? planned.tiers[-1 - tierId].source : planned.sources?.get(tierId)
  const made = isNew ? applyChanges(project, id, changes) : commitFromFiles(project, id, changes, by, sourceOf)
  identifyTiers(project, planned, made)
  const isEdit = !isNew && made.length > 0
  const standing = isEdit ? labelFilesOf(project, id).filter(({ isUndone }) => !isUndone) : []
  for (const file of planned.labelFiles)
    saveLabelFile(project, id, file, isEdit && !standing.some(({ path }) => path === file.path) ? by.batch : undefined)
  return isEdit
}

/** Another import may have stored the same files since this one was planned. */
function refuseRepeats(project: Project, { recordings, lastRecordingId }: ImportPlan): void {
  const newer = listRecordings(project).filter(({ id }) => id > lastRecordingId)
  const added = new Set(newer.map(({ audioPath, channel }) => `${channel} ${audioPath}`))
  const repeated = recordings.find(({ source, audioPath, labelFiles, onChannel }) => {
    if ('audio' in source) return added.has(`${onChannel?.channel ?? source.audio.channel} ${audioPath}`)
    const stored = labelFiles.length > 0 ? labelFilesOf(project, source.existing.id) : []
    return labelFiles.some(({ path, uid }) => stored.some((file) => file.path === path && file.uid !== uid))
  })
  if (repeated)
    throw userError('Nothing was imported: another import has added {name} meanwhile. Import again.', {
      name: repeated.name,
    })
}

/**
 * @param by makes the changes to known recordings one step of undo
 * @returns whether that step changes speakers or attributes
 */
export function writeImport(project: Project, plan: ImportPlan, channel: number, by: Required<Authorship>): boolean {
  return project.transaction(() => {
    refuseRepeats(project, plan)
    const speakers = (): Set<string> => new Set(listSpeakers(project).map(({ name }) => name))
    const [knownSpeakers, added] = [speakers(), new Map<PlannedRecording, number>()]
    const changed = new Set<number>()
    const moves = plan.recordings.flatMap(({ source, audioPath }): [Recording, string][] =>
      'existing' in source && !existsSync(source.existing.audioPath) ? [[source.existing, audioPath]] : [],
    )
    followMoves(project, new Map(moves))
    for (const planned of plan.recordings) {
      const id = recordingIdOf(project, planned, channel)
      if ('audio' in planned.source) added.set(planned, id)
      writeSide(project, id, planned)
      const hadPhones = tierHeadsOf(project, id).some(({ role }) => role === 'phone')
      if (writeLabels(project, id, planned, by)) changed.add(id)
      if (planned.phoneSet && !hadPhones) setPhoneSet(project, id, planned.phoneSet)
    }
    const description = changed.size > 0 ? by.description : msg('Import speakers and attributes')
    const isStep = writeSpeakers(project, plan, added, speakers().difference(knownSpeakers), { ...by, description })
    if (changed.size > 0) renewSyllables(project, changed)
    return isStep
  })
}
