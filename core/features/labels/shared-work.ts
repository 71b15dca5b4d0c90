/** What two labellers have both worked on, as opposed to drafts, and to copies of an export that came back untouched. */
import {
  coveredSeconds,
  outside,
  unworkedStretches,
  type Stretch,
} from '../../methods/annotation/agreement/coverage.ts'
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import type { Project } from '../../project/project.ts'
import type { Recording } from '../../project/recordings.ts'
import { hasRemovedDrafts } from '../../project/history/tier-history.ts'
import { tierIdentitiesOf } from '../../project/tier-identities.ts'
import { withItems, type TierHead } from '../../project/tiers.ts'

export interface SharedWork {
  recording: Recording
  first: EditableTier
  second: EditableTier
  /** How much of the recording both have worked on. The tiers hold the labels of that part. */
  seconds: number
}

function unworkedIn(project: Project, recording: Recording, head: TierHead, { items }: EditableTier): Stretch[] {
  if (recording.status === 'done' && !head.apart) return []
  const handedOut = tierIdentitiesOf(project, recording.id).get(head.id)?.handedOut ?? null
  const isOwn = items.some(({ draft, text, by }) => !draft && text !== '' && (handedOut === null || by === head.owner))
  const isWorkedOn =
    isOwn || (handedOut !== null && handedOut !== head.checksum) || hasRemovedDrafts(project, recording.id, head.id)
  return isWorkedOn
    ? unworkedStretches(items, ({ draft }) => !draft, recording.seconds)
    : [{ start: -Infinity, end: Infinity }]
}

export function sharedWork(project: Project, recording: Recording, heads: TierHead[], tolerance: number): SharedWork {
  const tiers = heads.map((head) => withItems(project, head))
  const unworked = heads.flatMap((head, index) => unworkedIn(project, recording, head, tiers[index]))
  const [first, second] = tiers.map((tier) => ({ ...tier, items: outside(tier.items, unworked, tolerance) }))
  return { recording, first, second, seconds: recording.seconds - coveredSeconds(unworked, recording.seconds) }
}
