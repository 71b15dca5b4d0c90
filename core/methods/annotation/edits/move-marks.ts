/** A mark is a point, or the boundary at the start of an interval. */
import { firstIndexWhere, nearestStartIndex } from '../find-items.ts'
import { spliced, type EditableTier, type ItemsChange, type TierSettings } from './change.ts'
import { SHORTEST_SECONDS, touched } from './item-edits.ts'

/** Files round their times, so marks this close together are at one time. */
const SAME_SECONDS = 1e-5

export interface Mark {
  tier: EditableTier
  index: number
}

/** The start of the first interval is the tier's edge, and no mark. */
export function isMark({ tier, index }: Mark): boolean {
  return index < tier.items.length && index >= (tier.type === 'interval' ? 1 : 0)
}

export function timeOf({ tier, index }: Mark): number {
  return tier.items[index].start
}

/** Whether two tiers are parts of one labelling, and not two people's versions. Those with roles are, whoever made them. */
export function belongTogether(a: TierSettings, b: TierSettings): boolean {
  if (a.apart || b.apart) return a.apart === b.apart && a.owner === b.owner
  return a.owner === b.owner || a.owner === null || b.owner === null || (a.role !== null && b.role !== null)
}

/** The mark and those at its time in the tiers that belong with its own. A tone belongs to the contour, and so is shared with nothing. */
export function sharedMarks(tiers: readonly EditableTier[], mark: Mark): Mark[] {
  const isFree = ({ role, type }: EditableTier): boolean =>
    type === 'point' && role !== 'break' && role !== 'prominence'
  if (isFree(mark.tier)) return [mark]
  const time = timeOf(mark)
  const others = tiers
    .filter((tier) => tier.id !== mark.tier.id && !isFree(tier) && belongTogether(tier, mark.tier))
    .map((tier) => ({ tier, index: firstIndexWhere(tier.items, ({ start }) => start > time + SAME_SECONDS) - 1 }))
    .filter((other) => isMark(other) && timeOf(other) >= time - SAME_SECONDS)
  return [mark, ...others]
}

/** The time nearest to `wanted` that all the marks can reach without squeezing out an interval. */
export function reachableTime(marks: readonly Mark[], wanted: number, seconds: number): number {
  let [low, high] = [0, seconds]
  for (const { tier, index } of marks.filter(({ tier }) => tier.type === 'interval')) {
    const [left, right] = [tier.items[index - 1], tier.items[index]]
    low = Math.max(low, left.start + SHORTEST_SECONDS)
    high = Math.min(
      high,
      right.end - SHORTEST_SECONDS,
      (tier.items.at(index + 1)?.start ?? Infinity) - SHORTEST_SECONDS,
    )
  }
  return low > high ? timeOf(marks[0]) : Math.min(high, Math.max(low, wanted))
}

/** @param time one that `reachableTime` gave */
export function moveMarks(marks: readonly Mark[], time: number): ItemsChange[] {
  if (time === timeOf(marks[0])) return []
  return marks.flatMap(({ tier, index }) => {
    const [left, item] = [tier.items[index - 1], tier.items[index]]
    if (tier.type === 'point') return spliced(tier, index, 1, [touched(item, { start: time, end: time })])
    const end = Math.abs(left.end - item.start) <= SAME_SECONDS ? time : left.end
    return spliced(tier, index - 1, 2, [touched(left, { end }), touched(item, { start: time })])
  })
}

/** The time of the nearest mark in any of the tiers. */
export function nearestMarkTime(tiers: readonly EditableTier[], time: number): number | undefined {
  const times = tiers.flatMap(({ items }) => items[nearestStartIndex(items, time)]?.start ?? [])
  return times.sort((a, b) => Math.abs(a - time) - Math.abs(b - time))[0]
}

/** The time of the next mark after `time`, or the last before it, in any of the tiers. */
export function adjacentMarkTime(tiers: readonly EditableTier[], time: number, step: 1 | -1): number | undefined {
  const times = tiers.flatMap(({ items }) => {
    const after = firstIndexWhere(items, ({ start }) => start > time + step * SAME_SECONDS)
    return items[step > 0 ? after : after - 1]?.start ?? []
  })
  return times.sort((a, b) => step * (a - b))[0]
}
