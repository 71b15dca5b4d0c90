import { readModelSets, type ModelSetHead } from './queries/model-sets.ts'
import type { Project } from '../../project/project.ts'
import { analysisOf, recordingStates, type RecordingState } from '../../project/analysis-state.ts'
import type { ModelSummary } from './outputs.ts'
import { inputsDigest, usableRecordings } from './usable-recordings.ts'

function summaryAmong(states: RecordingState[], head: ModelSetHead): ModelSummary {
  const { name, created, programVersion, settings, origin, recordings, seenInTraining, scores } = head
  const { crossValidation, f0Leaves, durationLeaves, likelihood, counts, draftTones, voice } = head
  const usable = usableRecordings(states, settings.unit, settings)
  return {
    ...{ name, created, programVersion, settings, origin, recordings, seenInTraining, scores },
    ...{ crossValidation, f0Leaves, durationLeaves, likelihood, counts, draftTones, voice },
    stale: head.inputs !== inputsDigest(usable) || usable.some((state) => analysisOf(state) === 'outdated'),
  }
}

export function summaryOf(project: Project, head: ModelSetHead): ModelSummary {
  return summaryAmong(recordingStates(project), head)
}

/** Oldest first. */
export function modelSummaries(project: Project): ModelSummary[] {
  const heads = readModelSets(project)
  const states = heads.length > 0 ? recordingStates(project) : []
  return heads.map((head) => summaryAmong(states, head))
}
