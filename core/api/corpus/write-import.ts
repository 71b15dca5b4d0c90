import { existsSync } from 'node:fs'
import { basename } from 'node:path'
import { addTiers, removeTier } from '../../annotation/edits/tier-edits.ts'
import { commitComputed } from '../../store/history.ts'
import type { Project } from '../../store/project.ts'
import { addLabelFile, addRecording, relinkAudio, setPhoneSet } from '../../store/recordings.ts'
import { tierHeadsOf, withItems } from '../../store/tiers.ts'
import type { ImportPlan, PlannedRecording } from './import-plan.ts'

function recordingIdOf(project: Project, planned: PlannedRecording, channel: number): number {
  const { name, corpus, speaker, audioPath, source } = planned
  if ('existing' in source) {
    if (!existsSync(source.existing.audioPath)) relinkAudio(project, source.existing.id, audioPath)
    return source.existing.id
  }
  const { hash: audioHash, sampleRate, samples, envelope } = source.audio
  return addRecording(project, { name, corpus, speaker, audioPath, audioHash, channel, sampleRate, samples }, envelope)
}

/** A role stays with the person's tier that has it, but a tier that the program made gives way. */
function addImportedTiers(
  project: Project,
  recordingId: number,
  { tiers, seconds, labelFiles }: PlannedRecording,
): void {
  const heads = tierHeadsOf(project, recordingId)
  const outdone = heads.filter(
    ({ role, computedFrom }) => computedFrom !== null && role && tiers.some((it) => it.role === role),
  )
  const kept = heads.filter((head) => !outdone.includes(head))
  const added = tiers.map((tier) => (kept.some(({ role }) => role === tier.role) ? { ...tier, role: null } : tier))
  const changes = [
    ...outdone.flatMap((head) => removeTier(withItems(project, head))),
    ...addTiers(kept, added, seconds),
  ]
  commitComputed(project, recordingId, changes, `Import ${labelFiles.map(({ path }) => basename(path)).join(', ')}`)
}

export function writeImport(project: Project, plan: ImportPlan, channel: number): void {
  project.transaction(() => {
    for (const planned of plan.recordings) {
      const id = recordingIdOf(project, planned, channel)
      const hadPhones = tierHeadsOf(project, id).some(({ role }) => role === 'phone')
      for (const file of planned.labelFiles) addLabelFile(project, id, file)
      addImportedTiers(project, id, planned)
      if (planned.phoneSet && !hadPhones) setPhoneSet(project, id, planned.phoneSet)
    }
  })
}
