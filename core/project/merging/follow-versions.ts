import { FROM_MERGE } from '../../methods/annotation/merging/version-tiers.ts'
import { applyChanges, type Change } from '../history/apply-changes.ts'
import type { Project } from '../project.ts'
import { tierHeadsOf } from '../tiers.ts'
import { readDifferences } from './merge-state.ts'
import { RecordingWork } from './recording-work.ts'

const NO_ALIAS = { login: '', name: '' }

/**
 * Has the tiers that show set-aside versions follow an edit to the tier that they differ from, or its labeller would
 * seem to disagree there too. @returns the changes as they were made
 */
export function followVersions(project: Project, recordingId: number, edit: readonly Change[]): Change[] {
  if (!edit.some((change) => 'tierId' in change) || readDifferences(project, recordingId).length === 0) return []
  const heads = tierHeadsOf(project, recordingId).filter(({ computedFrom }) => computedFrom === FROM_MERGE)
  const ids = new Set(heads.map(({ id }) => id))
  if (ids.size === 0) return []
  const renames = edit.some((it) => it.kind === 'tier' && !ids.has(it.tierId) && it.before?.name !== it.after?.name)
  const own = new RecordingWork(project, recordingId, NO_ALIAS)
  const changes = own
    .changesTowards(own.work)
    .changes.filter((it) => (it.kind === 'items' || (it.kind === 'tier' && renames)) && ids.has(it.tierId))
  return applyChanges(project, recordingId, changes)
}
