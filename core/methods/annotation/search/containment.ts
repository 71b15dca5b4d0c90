import { firstIndexWhere } from '../find-items.ts'
import type { Item, TierRole } from '../tier.ts'
import type { Span } from '../xjtobi/spans.ts'

/** Files that give times to the millisecond put one boundary up to this far apart on two tiers. */
const ROUNDING_SECONDS = 0.001 + 1e-9

/**
 * How long after an interval's start an item must start to lie in it. Break indices and prominence marks stand at the
 * end of what they describe, so on a boundary they belong to the earlier interval alone; other points belong to both.
 */
function leastDelaySeconds(innerRole: TierRole | null, outer: Span): number {
  const closes = innerRole === 'break' || innerRole === 'prominence'
  return closes && outer.start !== outer.end ? ROUNDING_SECONDS : -ROUNDING_SECONDS
}

/** Whether `span`, from a tier of `role`, lies in one of `items`, which are in time order and do not overlap. */
export function liesIn(span: Span, role: TierRole | null, items: readonly Item[]): boolean {
  const outer = items[firstIndexWhere(items, ({ end }) => end >= span.end - ROUNDING_SECONDS)] as Item | undefined
  return outer !== undefined && span.start - outer.start >= leastDelaySeconds(role, outer)
}

/** Whether `span` holds one of `items`, which are from a tier of `role`, in time order, and do not overlap. */
export function holds(span: Span, items: readonly Item[], role: TierRole | null): boolean {
  const index = firstIndexWhere(items, (item) => item.start - span.start >= leastDelaySeconds(role, span))
  return index < items.length && items[index].end <= span.end + ROUNDING_SECONDS
}
