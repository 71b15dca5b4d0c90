/** The edit that puts a learner's drafts into a recording, around whatever a person has put there. */
import { narrowly, type EditableTier, type LabelChange } from '../../../methods/annotation/edits/change.ts'
import { addTiers, changeTier, freeTierName, removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { fillGaps } from '../../../methods/annotation/fill-gaps.ts'
import { firstIndexWhere, nearestStartIndex } from '../../../methods/annotation/find-items.ts'
import { LEARNT_LABELLER } from '../../../methods/annotation/origin.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { TierLook } from '../../../methods/learning/learnt-labeller.ts'
import { itemsIn, middleOf, type Span } from '../../../methods/learning/passage.ts'
import { SAME_EDGE_SECONDS } from '../../../methods/learning/take-choice.ts'
import { isLabel, type TierWork } from './tier-work.ts'

/** Times this near each other are the same. */
const SAME_SECONDS = 0.012

function liesIn(spans: Span[], item: Item): boolean {
  const span = spans.at(firstIndexWhere(spans, ({ end }) => end > middleOf(item)))
  return span !== undefined && span.start <= middleOf(item)
}

/** A person's point without a label stays, unless a draft labels it. */
function withPoints(old: Item[], drafts: Item[], spans: Span[]): Item[] {
  const isLabelled = ({ start }: Item): boolean =>
    Math.abs(drafts[nearestStartIndex(drafts, start)]?.start - start) <= SAME_SECONDS
  const kept = old.filter((item) => !liesIn(spans, item) || !(item.draft || isLabelled(item)))
  return [...kept, ...drafts].sort((a, b) => a.start - b.start)
}

/** A person's boundaries stay: a draft labels the blank interval that is its unit, or divides a longer one. */
function withIntervals(old: Item[], drafts: Item[], spans: Span[]): Item[] {
  const blankDraft = (start: number, end: number): Item => ({ start, end, text: '', draft: true, by: LEARNT_LABELLER })
  const cleared = old.map((item) => (item.draft && liesIn(spans, item) ? blankDraft(item.start, item.end) : item))
  return cleared.flatMap((blank) => {
    const own = isLabel(blank) ? [] : itemsIn(drafts, blank)
    if (own.length === 0) return blank
    const parts: Item[] = []
    const addGap = (end: number): void => {
      const start = parts.at(-1)?.end ?? blank.start
      if (end > start) parts.push(blankDraft(start, end))
    }
    for (const draft of own) {
      if (draft.start > (parts.at(-1)?.end ?? blank.start) + SAME_EDGE_SECONDS) addGap(draft.start)
      const start = parts.at(-1)?.end ?? blank.start
      const end = draft.end < blank.end - SAME_EDGE_SECONDS ? draft.end : blank.end
      if (end > start) parts.push({ ...draft, start, end })
    }
    addGap(blank.end)
    return parts
  })
}

/** Whether the tier has a label, a point or a boundary. An import may add a boundary where the sound ends. */
export function holdsWork({ tier, state: { recording } }: TierWork): boolean {
  const isInside = ({ start }: Item): boolean =>
    start > SAME_EDGE_SECONDS && start < recording.seconds - SAME_EDGE_SECONDS
  return tier?.items.some((item) => isLabel(item) || isInside(item)) ?? false
}

/** Whether a person would see a difference. */
export function differ(old: Item[], fresh: Item[]): boolean {
  const isAlike = (a: Item, b: Item): boolean =>
    a.text === b.text &&
    a.by === b.by &&
    Math.abs(a.start - b.start) <= SAME_SECONDS &&
    Math.abs((a.confidence ?? 1) - (b.confidence ?? 1)) < 0.15
  return old.length !== fresh.length || old.some((item, index) => !isAlike(item, fresh[index]))
}

/** @param spans those of the passages that `found` was drafted for, in order */
export function draftedItems({ state, tier }: TierWork, look: TierLook, found: Item[], spans: Span[]): Item[] {
  const { seconds } = state.recording
  const within = (time: number): number => Math.min(seconds, time)
  const drafts = found.map((it) => ({ ...it, start: within(it.start), end: within(it.end), by: LEARNT_LABELLER }))
  const old = tier?.type === look.type ? tier.items : []
  if (look.type === 'point') return withPoints(old, drafts, spans)
  return withIntervals(fillGaps({ ...look, items: old }, seconds).items, drafts, spans)
}

export function draftChanges({ state, tier }: TierWork, look: TierLook, items: Item[]): LabelChange[] {
  const others = state.tiers.filter(({ id }) => id !== tier?.id)
  const role = others.some((other) => other.role === look.role) ? null : look.role
  if (tier?.type === look.type) {
    // An empty tier's role and vocabulary were guessed from its name alone.
    const settings = tier.items.some(isLabel) ? {} : { role, vocabulary: look.vocabulary }
    return [...replacement(tier, items), ...changeTier(state.tiers, tier, settings)]
  }
  const added = addTiers(
    others,
    [{ ...look, name: freeTierName(others, look.name), role, items }],
    state.recording.seconds,
  )
  return [...(tier ? removeTier(tier) : []), ...added]
}

/** An edit takes items that differ only in confidence or producer for the same, so the old drafts are taken off first. */
function replacement(tier: EditableTier, items: Item[]): LabelChange[] {
  const kept = new Set(items)
  const bare = tier.items.filter((item) => kept.has(item))
  return [...narrowly(tier, bare), ...narrowly({ ...tier, items: bare }, items)]
}
