import type { Item, Tier } from './tier.ts'

/** A gap this short is rounding in the file, not an interval. */
const NEGLIGIBLE_SECONDS = 1e-9

/** The tier with an empty interval wherever it has none between 0 and `seconds`. A point tier is returned as it is. */
export function fillGaps(tier: Tier, seconds: number): Tier {
  if (tier.type === 'point') return tier
  const items: Item[] = []
  let reached = Math.min(0, tier.items[0]?.start ?? 0)
  for (const item of tier.items) {
    if (item.start > reached + NEGLIGIBLE_SECONDS) items.push({ start: reached, end: item.start, text: '' })
    items.push(item)
    reached = Math.max(reached, item.end)
  }
  if (seconds > reached + NEGLIGIBLE_SECONDS) items.push({ start: reached, end: seconds, text: '' })
  return { ...tier, items }
}
