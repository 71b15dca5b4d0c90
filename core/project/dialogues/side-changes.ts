/** Making sides, and moving labels between them, as one step of undo. The history stores these changes as JSON. */
import { userError } from '../../errors.ts'
import { inverted } from '../../methods/annotation/edits/change.ts'
import { applyChanges } from '../history/apply-changes.ts'
import { changesOf, log, type Authorship } from '../history/history.ts'
import type { Project } from '../project.ts'
import { getRecording, readEnvelope, setChannel } from '../recordings.ts'
import { setSide, type SideNaming } from './sides.ts'

export interface SideState {
  dialogue: string | null
  naming: SideNaming | null
  speakerId: number
}

export type SideChange =
  | { kind: 'side'; recordingId: number; before: SideState; after: SideState }
  /** Two sides exchange their channels. Done twice, that is undone. */
  | { kind: 'channels'; recordingIds: [number, number]; before: null; after: null }
  /**
   * Whether an entry of a recording's own history is in force. It is no step by itself, since a tier must never leave
   * one side without reaching the other; and it stays there, so that the labels go when their recording is removed.
   */
  | { kind: 'entry'; recordingId: number; entryId: number; isNew: boolean; before: boolean; after: boolean }

function exchangeChannels(project: Project, ids: number[]): void {
  const sides = ids.map((id) => getRecording(project, id))
  const measured = sides.map((side) => ({ channel: side.channel, envelope: readEnvelope(project, side) }))
  measured.forEach((it, at) => setChannel(project, ids[1 - at], it))
}

function stepEntry(project: Project, change: SideChange & { kind: 'entry' }, by: Authorship): void {
  const { recordingId, entryId, isNew, after } = change
  const edited = project.sql("SELECT 1 FROM history WHERE recording_id = ? AND stack = 'undo'")
  if (isNew && !after && edited.get(recordingId))
    throw userError('Later changes depend on this one. Take those back first.')
  const own = changesOf(project, entryId)
  const made = applyChanges(project, recordingId, after ? own : inverted(own))
  log(project, recordingId, { ...by, kind: after ? 'redo' : 'undo', origin: 'person' }, made)
}

export function applySideChange(project: Project, change: SideChange, by: Authorship): void {
  if (change.kind === 'channels') return exchangeChannels(project, change.recordingIds)
  if (change.kind === 'entry') return stepEntry(project, change, by)
  const { recordingId, before, after } = change
  setSide(project, recordingId, after.dialogue, after.naming)
  if (before.speakerId === after.speakerId) return
  // A speaker who was left without recordings may have gone since.
  const assign =
    'UPDATE recordings SET speaker_id = coalesce((SELECT id FROM speakers WHERE id = ?), speaker_id) WHERE id = ?'
  project.sql(assign).run(after.speakerId, recordingId)
}
