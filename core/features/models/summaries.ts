import type { Project } from '../../project/project.ts'
import { isResultStale } from '../../project/results.ts'
import { MODEL_SET } from './model-set-kind.ts'
import type { ModelSummary } from './outputs.ts'
import { readModelSets, type ModelSetHead } from './queries/model-sets.ts'

export function summaryOf(project: Project, head: ModelSetHead): ModelSummary {
  const { name, created, programVersion, settings, origin, recordings, seenInTraining, scores } = head
  const { crossValidation, f0Leaves, durationLeaves, likelihood, counts, draftTones, voice, voicingLeaves } = head
  return {
    ...{ name, created, programVersion, settings, origin, recordings, seenInTraining, scores },
    ...{ crossValidation, f0Leaves, durationLeaves, likelihood, counts, draftTones, voice, voicingLeaves },
    stale: isResultStale(project, MODEL_SET, head),
  }
}

/** Oldest first. */
export function modelSummaries(project: Project): ModelSummary[] {
  return readModelSets(project).map((head) => summaryOf(project, head))
}
