/** When marking a recording done vouches for its drafts. Learning, measures, classes and models all go by this. */
import { baseNameOf, CONSENSUS, labellerOf } from '../methods/annotation/consensus/versions.ts'
import type { TierSettings } from '../methods/annotation/edits/change.ts'
import type { RecordingState } from './analysis-state.ts'
import { isDoneSinceDrafted } from './history/tier-history.ts'
import { readProgress } from './merging/merge-state.ts'
import type { Project } from './project.ts'

/** A merge brings the status of a labeller who finished a version of their own, and never saw this tier. */
function isDoneByAnother(project: Project, { recording, tiers }: RecordingState, tier: TierSettings): boolean {
  if (!tiers.some((it) => it.apart && baseNameOf(it) === tier.name)) return false
  const stage = new Map(readProgress(project, recording.id)).get(labellerOf(tier))
  return stage !== undefined && stage !== 'done'
}

/** Whether the drafts that a tier holds were seen by whoever marked the recording done. */
export function isReviewed(project: Project, state: RecordingState, tier: TierSettings & { id: number }): boolean {
  const { id, status } = state.recording
  if (status !== 'done') return false
  // A consensus has its drafts from a labeller's tier.
  return (
    tier.owner === CONSENSUS || (isDoneSinceDrafted(project, id, tier.id) && !isDoneByAnother(project, state, tier))
  )
}
