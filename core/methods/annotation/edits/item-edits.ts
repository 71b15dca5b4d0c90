/** Edits to one tier's items. One that cannot be made gives no changes. */
import { firstIndexWhere, intervalIndexAt } from '../find-items.ts'
import type { Item } from '../tier.ts'
import { spliced, type EditableTier, type ItemsChange } from './change.ts'

/** No edit leaves an interval shorter than this. */
export const SHORTEST_SECONDS = 0.001

/** An item that a person has touched is no longer a draft. */
export function touched(item: Item, changes: Partial<Item> = {}): Item {
  const result = { ...item, ...changes }
  delete result.draft
  return result
}

/** For a replacement across the corpus, in which nobody looks at each label: a draft stays one. */
export function rewrite(tier: EditableTier, index: number, text: string): ItemsChange[] {
  return spliced(tier, index, 1, [{ ...tier.items[index], text }])
}

export function relabel(tier: EditableTier, index: number, text: string): ItemsChange[] {
  return tier.items[index] ? spliced(tier, index, 1, [touched(tier.items[index], { text })]) : []
}

/** The label stays with the left half, as in Praat. */
export function addBoundary(tier: EditableTier, time: number): ItemsChange[] {
  const index = intervalIndexAt(tier.items, time)
  const item = tier.items.at(index)
  if (!item || time - item.start < SHORTEST_SECONDS || item.end - time < SHORTEST_SECONDS) return []
  return spliced(tier, index, 1, [touched(item, { end: time }), { start: time, end: item.end, text: '' }])
}

/** Each goes after any point that already has its time. @param points in time order */
export function addPoints(tier: EditableTier, points: { time: number; text: string }[]): ItemsChange[] {
  const pastLast = firstIndexWhere(tier.items, ({ start }) => start > (points.at(-1)?.time ?? 0))
  return spliced(
    tier,
    pastLast,
    0,
    points.map(({ time, text }) => ({ start: time, end: time, text })),
  )
}

/** Removes a point, or the boundary at the start of an interval, whose two labels are then joined. */
export function removeAt(tier: EditableTier, index: number): ItemsChange[] {
  const [left, right] = [tier.items[index - 1], tier.items[index]]
  if (tier.type === 'point') return right ? spliced(tier, index, 1, []) : []
  if (!left || !right) return []
  const texts = [left.text, right.text].filter((text) => text !== '')
  const text = texts.join(texts.some((it) => it.includes(' ')) ? ' ' : '')
  const context = left.context ?? right.context
  const end = Math.max(left.end, right.end)
  return spliced(tier, index - 1, 2, [touched(left, { end, text, ...(context === undefined ? {} : { context }) })])
}

/** Makes the drafts from `start` to `end` a person's labels. */
export function acceptDrafts(tier: EditableTier, start: number, end: number): ItemsChange[] {
  const isWanted = (item: Item): boolean => item.draft === true && item.start >= start && item.end <= end
  const [first, last] = [tier.items.findIndex(isWanted), tier.items.findLastIndex(isWanted)]
  if (first < 0) return []
  const accepted = tier.items.slice(first, last + 1).map((item) => (isWanted(item) ? touched(item) : item))
  return spliced(tier, first, accepted.length, accepted)
}
