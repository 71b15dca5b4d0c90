import { spliced, withChanges, type EditableTier, type ItemsChange } from '../annotation/edits/change.ts'
import { addBoundary, addPoints, relabel } from '../annotation/edits/item-edits.ts'
import { intervalIndexAt } from '../annotation/find-items.ts'
import type { Judgement } from './assess.ts'
import { middleOf } from './passage.ts'

/** A unit's edge this near a boundary of the tier is that boundary. */
export const SAME_EDGE_SECONDS = 0.024

function intoIntervals(tier: EditableTier, { present, other }: Judgement): ItemsChange[] {
  const [wanted, changes] = [other?.items.at(0), [] as ItemsChange[]]
  const now = (): EditableTier => withChanges([tier], changes)[0]
  const target = present.at(0) ?? wanted
  if (!target) return []
  const around = tier.items[intervalIndexAt(tier.items, middleOf(target))]
  if (target.start > around.start + SAME_EDGE_SECONDS) changes.push(...addBoundary(now(), target.start))
  if (target.end < around.end - SAME_EDGE_SECONDS) changes.push(...addBoundary(now(), target.end))
  return [...changes, ...relabel(now(), intervalIndexAt(now().items, middleOf(target)), wanted?.text ?? '')]
}

/** The edit that puts a place's other choice in, as a person's labels. None if the tier has changed since. */
export function takeOtherChoice(tier: EditableTier, judgement: Judgement): ItemsChange[] {
  const { present, other } = judgement
  if (!other) return []
  if (tier.type === 'interval') return intoIntervals(tier, judgement)
  const points = other.items.map(({ start, text }) => ({ time: start, text }))
  if (present.length === 0) return addPoints(tier, points)
  const [first, last] = [present[0], present[present.length - 1]].map((wanted) =>
    tier.items.findIndex(({ start, text }) => start === wanted.start && text.trim() === wanted.text),
  )
  return first < 0 || last < first ? [] : spliced(tier, first, last - first + 1, other.items)
}
