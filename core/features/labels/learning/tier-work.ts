/** Which of a tier's labels in a recording may be learnt from, and where drafts may go. */
import { unworkedStretches } from '../../../methods/annotation/agreement/coverage.ts'
import { CONSENSUS } from '../../../methods/annotation/consensus/versions.ts'
import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { originOf } from '../../../methods/annotation/origin.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { itemsIn, spokenSpan, type Passage } from '../../../methods/learning/passage.ts'
import type { RecordingState } from '../../../project/analysis-state.ts'
import { hasRemovedDrafts } from '../../../project/history/tier-history.ts'
import type { Project } from '../../../project/project.ts'
import { isReviewed } from '../../../project/reviewed-drafts.ts'
import { withItems, type TierHead } from '../../../project/tiers.ts'

/** A passage that reaches further than this into a stretch without labels has only been begun. */
const LONGEST_BARE_SECONDS = 5

export interface TierWork {
  state: RecordingState
  tier?: EditableTier
  /** A person's, with the drafts that stood when the recording was marked done. */
  labels: Item[]
  /** Whether a person has labelled the passage, and left no draft in it. */
  isFinished(passage: Passage): boolean
  /** Whether nobody has begun on the passage. */
  isUntouched(passage: Passage): boolean
  /** False where it is plain without the passages that none is untouched. */
  hasRoom: boolean
}

export const isLabel = ({ text }: Item): boolean => text.trim() !== ''

export function tierNamed({ tiers }: Pick<RecordingState, 'tiers'>, name: string): TierHead | undefined {
  return tiers.find((tier) => tier.name.normalize() === name.normalize())
}

export function workOn(project: Project, state: RecordingState, name: string): TierWork {
  const { id, seconds, status } = state.recording
  const head = tierNamed(state, name)
  const tier = head && withItems(project, head)
  const all = tier?.items.filter(isLabel) ?? []
  const hasOpenDrafts = head !== undefined && head.drafts > 0 && !isReviewed(project, state, head)
  const isOwn = ({ draft }: Item): boolean => !draft || !hasOpenDrafts
  const labels = all.filter(isOwn)
  const isSettled = head?.owner === CONSENSUS
  // Rejecting a draft leaves a person's blank interval, or on a tier of points only an entry in the history.
  const hasCleared = hasOpenDrafts && tier?.items.some((item) => originOf(item) === 'person')
  const isBegun =
    isSettled || labels.length > 0 || hasCleared || (head !== undefined && hasRemovedDrafts(project, id, head.id))
  const unworked = labels.length > 0 ? unworkedStretches(all, isOwn, seconds) : []
  const isUnworked = (passage: Passage): boolean => {
    const spoken = spokenSpan(passage)
    return unworked.some(({ start, end }) => spoken.start >= start && spoken.end <= end)
  }
  const isHalfDone = (passage: Passage): boolean => {
    const spoken = spokenSpan(passage)
    return unworked.some(
      ({ start, end }) => Math.min(end, spoken.end) - Math.max(start, spoken.start) > LONGEST_BARE_SECONDS,
    )
  }
  const holdsLabels = (passage: Passage): boolean => itemsIn(labels, passage).length > 0
  return {
    ...{ state, tier, labels, hasRoom: !isBegun || (!isSettled && unworked.length > 0) },
    isFinished: (passage) =>
      labels.length > 0 &&
      status !== 'flagged' &&
      !isUnworked(passage) &&
      !isHalfDone(passage) &&
      (hasOpenDrafts ? holdsLabels(passage) && itemsIn(all, passage).every(isOwn) : true),
    isUntouched: (passage) => !isBegun || (!isSettled && isUnworked(passage) && !holdsLabels(passage)),
  }
}
