import { existsSync } from 'node:fs'
import type { Project } from '../../store/project.ts'
import { addLabelFile, addRecording, relinkAudio, setPhoneSet } from '../../store/recordings.ts'
import { addTier, removeComputedTier, tierHeadsOf } from '../../store/tiers.ts'
import type { ImportPlan, PlannedRecording, PlannedTier } from './import-plan.ts'

function recordingIdOf(project: Project, planned: PlannedRecording, channel: number): number {
  const { name, corpus, speaker, audioPath, source } = planned
  if ('existing' in source) {
    if (!existsSync(source.existing.audioPath)) relinkAudio(project, source.existing.id, audioPath)
    return source.existing.id
  }
  const { hash: audioHash, sampleRate, samples, envelope } = source.audio
  return addRecording(project, { name, corpus, speaker, audioPath, audioHash, channel, sampleRate, samples }, envelope)
}

/** A role stays with the person's tier that has it, but is taken from a tier that the program made. */
function addImportedTier(project: Project, recordingId: number, tier: PlannedTier): void {
  const holder = tierHeadsOf(project, recordingId).find(({ role }) => role !== null && role === tier.role)
  if (holder?.computedFrom) removeComputedTier(project, holder.id)
  addTier(project, recordingId, { ...tier, role: holder?.computedFrom === null ? null : tier.role, computedFrom: null })
}

export function writeImport(project: Project, plan: ImportPlan, channel: number): void {
  project.transaction(() => {
    for (const planned of plan.recordings) {
      const id = recordingIdOf(project, planned, channel)
      const hadPhones = tierHeadsOf(project, id).some(({ role }) => role === 'phone')
      for (const file of planned.labelFiles) addLabelFile(project, id, file)
      for (const tier of planned.tiers) addImportedTier(project, id, tier)
      if (planned.phoneSet && !hadPhones) setPhoneSet(project, id, planned.phoneSet)
    }
  })
}
