/** What an edit can alter outside any one recording. The history stores these as JSON, as a part of the project format. */
import { applyPronunciationChange, type PronunciationChange } from '../alignments.ts'
import { applySideChange, type SideChange } from '../dialogues/side-changes.ts'
import type { Authorship } from './history.ts'
import { LostEditError } from './lost-edit.ts'
import type { ValueChange } from '../merging/value-histories.ts'
import type { Project } from '../project.ts'
import { applyRemoval, type RemovalChange } from '../removal/removals.ts'
import { applySpeakerChange, type SpeakerChange } from './speaker-edits.ts'
import { msg } from '../../output/message.ts'

/** The two sides are positions among the inventory's states. */
export interface ClassesChange {
  kind: 'classes'
  inventoryId: number
  before: number
  after: number
}

export type ProjectChange =
  SpeakerChange | ClassesChange | RemovalChange | SideChange | PronunciationChange | ValueChange

function applyClassesChange(project: Project, change: ClassesChange): void {
  const move = project.sql(`
    UPDATE inventories SET current_state = :after WHERE id = :inventoryId AND current_state = :before
      AND EXISTS (SELECT 1 FROM inventory_states WHERE inventory_id = id AND position = :after)`)
  if (move.run(change).changes === 0) throw new LostEditError(msg('The inventory of that edit is no longer as it was.'))
}

export function applyProjectChanges(project: Project, changes: ProjectChange[], by: Authorship): void {
  for (const change of changes) {
    // The log itself is what holds these.
    if (change.kind === 'value') continue
    if (change.kind === 'classes') applyClassesChange(project, change)
    else if (change.kind === 'pronunciation') applyPronunciationChange(project, change)
    else if (change.kind === 'removal') applyRemoval(project, change)
    else if (change.kind === 'side' || change.kind === 'channels' || change.kind === 'entry')
      applySideChange(project, change, by)
    else applySpeakerChange(project, change)
  }
}
