/** What a labeller has worked on, as opposed to drafts, and to copies of an export that came back untouched. */
import { unworkedStretches, type Stretch } from '../methods/annotation/agreement/coverage.ts'
import type { EditableTier } from '../methods/annotation/edits/change.ts'
import { hasRemovedDrafts, isDoneSinceDrafted } from './history/tier-history.ts'
import { readProgress } from './merging/merge-state.ts'
import type { Project } from './project.ts'
import type { Recording } from './recordings.ts'
import { tierIdentitiesOf } from './tier-identities.ts'
import { withItems, type TierHead } from './tiers.ts'

export interface WorkedTier extends EditableTier {
  unworked: Stretch[]
}

/** The tier with the stretches that its labeller has not reached. Nothing if they have not begun. */
export function workedTier(project: Project, recording: Recording, head: TierHead): WorkedTier | undefined {
  const tier = withItems(project, head)
  // The status is one for all labellers, and so speaks only for a main tier whose owner has sent no word of their own.
  const stage = new Map(readProgress(project, recording.id)).get(head.owner ?? '')
  // Nobody has seen drafts that were made after the recording was marked done.
  const isSeen = (): boolean => head.drafts === 0 || isDoneSinceDrafted(project, recording.id, head.id)
  if (stage ? stage === 'done' : !head.apart && recording.status === 'done' && isSeen())
    return { ...tier, unworked: [] }
  const handedOut = tierIdentitiesOf(project, recording.id).get(head.id)?.handedOut ?? null
  const isOwn = tier.items.some(
    ({ draft, text, by }) => !draft && text !== '' && (handedOut === null || by === head.owner),
  )
  const isWorkedOn =
    isOwn || (handedOut !== null && handedOut !== head.checksum) || hasRemovedDrafts(project, recording.id, head.id)
  if (!isWorkedOn) return undefined
  return { ...tier, unworked: unworkedStretches(tier.items, ({ draft }) => !draft, recording.seconds) }
}
