/** Which of a tier's labels in a recording may be learnt from, and where drafts may go. */
import { unworkedStretches } from '../../../methods/annotation/agreement/coverage.ts'
import { baseNameOf, CONSENSUS, labellerOf } from '../../../methods/annotation/consensus/versions.ts'
import type { EditableTier, TierSettings } from '../../../methods/annotation/edits/change.ts'
import { originOf } from '../../../methods/annotation/origin.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { itemsIn, spokenSpan, type Passage } from '../../../methods/learning/passage.ts'
import type { RecordingState } from '../../../project/analysis-state.ts'
import { hasRemovedDrafts, isDoneSinceDrafted } from '../../../project/history/tier-history.ts'
import { readProgress } from '../../../project/merging/merge-state.ts'
import type { Project } from '../../../project/project.ts'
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

/** A merge brings the status of a labeller who finished a version of their own, and never saw this tier. */
function isDoneByAnother(project: Project, { recording, tiers }: RecordingState, tier: TierSettings): boolean {
  if (!tiers.some((it) => it.apart && baseNameOf(it) === tier.name)) return false
  const stage = new Map(readProgress(project, recording.id)).get(labellerOf(tier))
  return stage !== undefined && stage !== 'done'
}

export function isReviewed(project: Project, state: RecordingState, tier: TierHead | EditableTier): boolean {
  const { id, status } = state.recording
  if (status !== 'done') return false
  // A consensus has its drafts from a labeller's tier.
  return (
    tier.owner === CONSENSUS || (isDoneSinceDrafted(project, id, tier.id) && !isDoneByAnother(project, state, tier))
  )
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
