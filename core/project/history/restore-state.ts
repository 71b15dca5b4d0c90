import { inverted } from '../../methods/annotation/edits/change.ts'
import { userError } from '../../errors.ts'
import { applyChanges, type Change } from './apply-changes.ts'
import { changesOf, log } from './history.ts'
import { netChangesOf } from './net-changes.ts'
import type { Project } from '../project.ts'
import { msg } from '../../output/message.ts'

/** Takes back the changes logged after an entry, or those of them that are wanted. It logs nothing. @returns the net change */
export function rewind(
  project: Project,
  recordingId: number,
  entryId: number,
  isWanted: (change: Change) => boolean = () => true,
): Change[] {
  const since = project.sql<number>('SELECT id FROM history WHERE recording_id = ? AND id > ? ORDER BY id DESC')
  return netChangesOf(project, recordingId, () => {
    for (const id of since.pluck().all(recordingId, entryId))
      applyChanges(project, recordingId, inverted(changesOf(project, id).filter(isWanted)))
  })
}

/** Goes back to the state just after an entry, or before the first for 0. That is itself an edit, and can be undone. */
export function restoreState(project: Project, recordingId: number, entryId: number, labeller: string): Change[] {
  return project.transaction(() => {
    const entry = project.sql('SELECT 1 FROM history WHERE recording_id = ? AND id = ?').get(recordingId, entryId)
    if (entryId !== 0 && !entry) throw userError('The recording’s history has no entry {n}.', { n: entryId })
    // What was merged stays known, so that going back counts as this labeller's edit in the next merge.
    const made = rewind(project, recordingId, entryId, ({ kind }) => kind !== 'merge')
    const description = entryId === 0 ? msg('Restore the first state') : msg('Restore state {n}', { n: entryId })
    if (made.length > 0) log(project, recordingId, { labeller, description, kind: 'edit', origin: 'person' }, made)
    return made
  })
}
