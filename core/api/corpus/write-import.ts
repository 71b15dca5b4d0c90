import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import type { LabelChange } from '../../annotation/edits/change.ts'
import { addTiers, removeTier } from '../../annotation/edits/tier-edits.ts'
import { UserError } from '../../errors.ts'
import { versionOfFile } from '../../files/file-version.ts'
import { commitComputed, commitEdit, type Authorship } from '../../store/history.ts'
import { forgetLabelFile, joinLaterEntries } from '../../store/imported-tiers.ts'
import { followMoves } from '../../store/moved-sources.ts'
import type { Project } from '../../store/project.ts'
import { addLabelFile, addRecording, setPhoneSet, storedPhoneSets, type Recording } from '../../store/recordings.ts'
import { chooseRange, setSpeaker } from '../../store/speakers.ts'
import { tierHeadsOf, withItems } from '../../store/tiers.ts'
import { recordingStates } from './analysis-state.ts'
import { findSyllables } from './find-syllables.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'

function recordingIdOf(project: Project, planned: PlannedRecording, chosen: number): number {
  const { name, corpus, speaker, audioPath, source } = planned
  if ('existing' in source) {
    return source.existing.id
  }
  const { hash: audioHash, sampleRate, samples, envelope, channel = chosen, version } = source.audio
  const id = addRecording(
    project,
    { name, corpus, speaker, audioPath, audioHash, channel, sampleRate, samples },
    envelope,
  )
  // The project has just noted the file's size and date, and from now on takes them as proof of the hash.
  if (version !== undefined && versionOfFile(audioPath) !== version)
    throw new UserError(`Nothing was imported: ${audioPath} changed during the import. Import again.`)
  return id
}

/** A role stays with the person's tier that has it, but a tier that the program made gives way. */
function changesFor(project: Project, id: number, { tiers, seconds, changes = [] }: PlannedRecording): LabelChange[] {
  const touched = new Set(changes.flatMap((it) => (it.kind === 'peaks' ? [] : it.tierId)))
  const removed = new Set(changes.flatMap((it) => (it.kind === 'tier' && !it.after ? it.tierId : [])))
  const heads = tierHeadsOf(project, id).filter((head) => !removed.has(head.id))
  const outdone = heads.filter(
    ({ id, role, computedFrom }) =>
      computedFrom !== null && !touched.has(id) && role && tiers.some((it) => it.role === role),
  )
  const kept = heads.filter((head) => !outdone.includes(head))
  const added = tiers.map((tier) => (kept.some(({ role }) => role === tier.role) ? { ...tier, role: null } : tier))
  return [
    ...changes,
    ...outdone.flatMap((head) => removeTier(withItems(project, head))),
    ...addTiers(kept, added, seconds),
  ]
}

/** Left to the next analysis, new syllables would lie above the refresh in the history, and stand in its undo's way. */
function renewSyllables(project: Project, refreshed: Set<number>, batch: string): void {
  const sets = storedPhoneSets(project)
  for (const state of recordingStates(project).filter(({ recording }) => refreshed.has(recording.id))) {
    findSyllables(project, state, sets)
    joinLaterEntries(project, state.recording.id, batch)
  }
}

/** @param refresh makes the changes to known recordings one step of undo */
export function writeImport(project: Project, plan: ImportPlan, channel: number, refresh?: Required<Authorship>): void {
  project.transaction(() => {
    const refreshed = new Set<number>()
    const moves = plan.recordings.flatMap(({ source, audioPath }): [Recording, string][] =>
      'existing' in source && !existsSync(source.existing.audioPath) ? [[source.existing, audioPath]] : [],
    )
    followMoves(project, new Map(moves))
    for (const planned of plan.recordings) {
      const id = recordingIdOf(project, planned, channel)
      const hadPhones = tierHeadsOf(project, id).some(({ role }) => role === 'phone')
      for (const file of planned.labelFiles) {
        forgetLabelFile(project, id, file.path)
        addLabelFile(project, id, file)
      }
      const changes = changesFor(project, id, planned)
      if (!refresh || 'audio' in planned.source) {
        commitComputed(
          project,
          id,
          changes,
          `Import ${planned.labelFiles.map(({ path }) => basename(path)).join(', ')}`,
        )
      } else if (commitEdit(project, id, changes, refresh).length > 0) refreshed.add(id)
      if (planned.phoneSet && !hadPhones) setPhoneSet(project, id, planned.phoneSet)
    }
    for (const { speaker, moved } of plan.speakerUpdates ?? []) if (moved) setSpeaker(project, [moved.id], speaker)
    for (const { speaker, range } of plan.speakerUpdates ?? []) if (range) chooseRange(project, speaker, range)
    if (refresh) renewSyllables(project, refreshed, refresh.batch)
  })
}
