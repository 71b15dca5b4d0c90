/** Stores decisions on the differences between labellers. */
import { editedSpots, settle, sharedChoice, type Decision } from '../../../methods/annotation/consensus/adjudication.ts'
import { baseNameOf, CONSENSUS } from '../../../methods/annotation/consensus/versions.ts'
import { inverted } from '../../../methods/annotation/edits/change.ts'
import { adjudicationsOf } from '../../../project/consensus.ts'
import type { Change } from '../../../project/history/apply-changes.ts'
import { commitEdit, extendLastEdit, type Authorship } from '../../../project/history/history.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { tierHeadsOf } from '../../../project/tiers.ts'
import { followLastEdit } from '../find-syllables.ts'
import type { RecordingAdjudication } from './differences.ts'

/** As one step of undo. A new consensus also takes what the labellers agree on where the first has not worked. */
export function commitDecisions(
  project: Project,
  { recording, adjudication, open }: RecordingAdjudication,
  decisions: Decision[],
  by: Authorship,
): Change[] {
  const decided = new Set(decisions.map(({ spot }) => spot))
  const agreed = (adjudication.consensus ? [] : open).flatMap((spot) => {
    const chosen = !decided.has(spot) && sharedChoice(spot, 'all')
    return chosen ? { spot, chosen } : []
  })
  return project.transaction(() => {
    const changes = settle(tierHeadsOf(project, recording.id), adjudication, [...decisions, ...agreed])
    const made = commitEdit(project, recording.id, changes, by)
    return made.length > 0 ? [...made, ...followLastEdit(project, recording)] : []
  })
}

/**
 * Editing the consensus settles the differences at the place, as a part of that edit. For use in its transaction.
 * @param how an edit across the corpus is no decision between labellers, since nobody has looked at each place
 */
export function settleEdited(
  project: Project,
  recording: Recording,
  made: Change[],
  how: 'seen' | 'unseen' = 'seen',
): Change[] {
  const edits = made.filter((change) => change.kind === 'items')
  return tierHeadsOf(project, recording.id)
    .filter(({ id, owner }) => owner === CONSENSUS && edits.some(({ tierId }) => tierId === id))
    .flatMap((head) => adjudicationsOf(project, recording, baseNameOf(head)))
    .flatMap((adjudication) => {
      const spots = editedSpots(adjudication, inverted(edits))
      const decisions = spots.flatMap((spot) => (how === 'seen' || sharedChoice(spot, 'all') ? { spot } : []))
      if (decisions.length === 0) return []
      const changes = settle(tierHeadsOf(project, recording.id), adjudication, decisions)
      return extendLastEdit(project, recording.id, changes)
    })
}
