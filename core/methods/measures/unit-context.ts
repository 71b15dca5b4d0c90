/** What the other tiers say of a unit. Items are in time order. */
import { firstIndexWhere, intervalIndexAt } from '../annotation/find-items.ts'
import { perItems } from '../annotation/per-items.ts'
import type { Item, Tier } from '../annotation/tier.ts'
import { centredIn, middleOf, type Span } from '../annotation/xjtobi/spans.ts'

/** A unit's place among those of its tier in a word or phrase. `index` counts from 1. */
export interface Position {
  index: number
  count: number
  holder: Span
}

/** The interval that holds the time: the later of two that meet there. */
export function intervalAt<Interval extends Span>(items: readonly Interval[], time: number): Interval | undefined {
  const item: Interval | undefined = items[firstIndexWhere(items, ({ start }) => start > time) - 1]
  return item && time <= item.end ? item : undefined
}

/** The points in the stretch; or the intervals that it is made of; or else the one that holds its middle. */
export function itemsAt({ type, items }: Tier, span: Span): Item[] {
  if (type === 'point') {
    const after = (time: number): number => firstIndexWhere(items, ({ start }) => start > time)
    return items.slice(after(span.start), after(span.end))
  }
  const inner = centredIn(items, span).filter(({ text }) => text !== '')
  if (inner.length > 1) return inner
  const holder = items[intervalIndexAt(items, middleOf(span))]
  return holder && holder.start <= middleOf(span) && middleOf(span) <= holder.end ? [holder] : inner
}

/**
 * Whether what the tier says of a unit is a draft. That a unit between points or labels has none was drafted too, unless
 * a person has checked the labels on both sides of it.
 * @param found the unit's items
 */
export function restsOnDrafts({ items }: Tier, { start }: Span, found: readonly Item[]): boolean {
  if (found.some(({ draft }) => draft)) return true
  if (found.some(({ text }) => text !== '')) return false
  const labels = labelsAmong(items)
  const next = firstIndexWhere(labels, (item) => item.start > start)
  return labels.slice(Math.max(0, next - 1), next + 1).some(({ draft }) => draft)
}

const labelsAmong = perItems((items: readonly Item[]) => items.filter(({ text }) => text !== ''))

/** Stretches that run from tone to tone, widened to the whole syllables that hold their ends. The earlier keeps a shared one. */
export function inWholeSyllables(stretches: readonly Item[], syllables: readonly Span[]): Item[] {
  let reached = 0
  return stretches.map((stretch) => {
    const start = Math.max(reached, intervalAt(syllables, stretch.start)?.start ?? stretch.start)
    const last = syllables[firstIndexWhere(syllables, ({ end }) => end >= stretch.end)] as Span | undefined
    reached = Math.max(start, last && last.start < stretch.end ? last.end : stretch.end)
    return { ...stretch, start, end: reached }
  })
}

/** For each unit. One that no holder contains, or that is made of several, has none. */
export function positionsIn(holders: readonly Span[], units: readonly Span[]): (Position | undefined)[] {
  const own = units.map((unit) =>
    centredIn(holders, unit).length > 1 ? undefined : intervalAt(holders, middleOf(unit)),
  )
  const [counts, reached] = [new Map<Span, number>(), new Map<Span, number>()]
  for (const holder of own) if (holder) counts.set(holder, (counts.get(holder) ?? 0) + 1)
  return own.map((holder) => {
    if (!holder) return undefined
    const index = (reached.get(holder) ?? 0) + 1
    reached.set(holder, index)
    return { index, count: counts.get(holder) ?? index, holder }
  })
}

/** In the order in which they are shown. */
export const POSITION_NAMES = ['initial', 'medial', 'final', 'only']

export function positionName(position: Position | undefined): string {
  if (!position) return ''
  const { index, count } = position
  return count === 1 ? 'only' : index === 1 ? 'initial' : index === count ? 'final' : 'medial'
}
