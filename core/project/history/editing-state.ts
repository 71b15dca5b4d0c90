import type { LabelChange } from '../../methods/annotation/edits/change.ts'
import type { Review } from '../../methods/annotation/review.ts'
import type { Change } from './apply-changes.ts'
import { readHistory } from './history.ts'
import type { Project } from '../project.ts'
import { getRecording } from '../recordings.ts'
import { trackHeadOf } from '../tracks.ts'
import { nextStep } from './undo.ts'
import type { Text } from '../../output/message.ts'

/** What any edit may alter besides the tiers. */
export interface EditingState extends Review {
  /** Null before analysis. */
  trackVersion: string | null
  /** The id of the newest entry of the history, or 0. */
  lastEntry: number
  /** The descriptions of the recording's edits that would be undone and redone next. */
  undo: Text | null
  redo: Text | null
}

export interface EditResult {
  state: EditingState
  /** What was done to the tiers and the peaks, for a caller that holds a copy of them. */
  changes: LabelChange[]
  changed: boolean
}

export function editingState(project: Project, recordingId: number): EditingState {
  const { status, note } = getRecording(project, recordingId)
  return {
    status,
    note,
    trackVersion: trackHeadOf(project, recordingId)?.version ?? null,
    lastEntry: readHistory(project, recordingId, 1).at(0)?.id ?? 0,
    undo: nextStep(project, 'undo', recordingId)?.description ?? null,
    redo: nextStep(project, 'redo', recordingId)?.description ?? null,
  }
}

export function editResult(project: Project, recordingId: number, made: Change[]): EditResult {
  const changes = made.filter((change) => change.kind === 'items' || change.kind === 'tier' || change.kind === 'peaks')
  return { state: editingState(project, recordingId), changes, changed: made.length > 0 }
}
