/** Turns an alignment into the items of the word and phone tiers, around all that a person has labelled. */
import type { AlignedPassage } from '../../methods/alignment/script.ts'
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import { SHORTEST_SECONDS } from '../../methods/annotation/edits/item-edits.ts'
import { firstIndexWhere } from '../../methods/annotation/find-items.ts'
import { ALIGNER } from '../../methods/annotation/origin.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { SpokenWord } from '../../methods/pronunciation/language.ts'
import type { Labelled, PlannedPassage, Stretch } from './plan-passage.ts'

/** For a tier's items, what takes their place. */
export interface Placed extends Labelled {
  /** A person's items that are among the new ones, perhaps with a loose edge moved. */
  replaced: Set<Item>
  /** For each passage. */
  spoken: SpokenWord[][]
}

export const drafted = (item: Item): Item => ({ ...item, draft: true, by: ALIGNER })

/** Rounded, so that files show 0.35 and not 0.35000000000000003. A person's times are left to the last digit. */
function timeRounder({ words, phones }: Labelled, { start, end }: Stretch): (seconds: number) => number {
  const exact = new Set([start, end, ...[...words, ...phones].flatMap((item) => [item.start, item.end])])
  return (seconds) => (exact.has(seconds) ? seconds : Math.round(seconds * 1e6) / 1e6)
}

export function placeWords(passages: [PlannedPassage, AlignedPassage][], labelled: Labelled, whole: Stretch): Placed {
  const rounded = timeRounder(labelled, whole)
  const placed: Placed = { words: [], phones: [], replaced: new Set(), spoken: [] }
  for (const [plan, aligned] of passages) {
    placed.spoken.push(
      aligned.words.map((found) => {
        const { word, item, phones: pinned } = plan.words[found.index]
        const confidence = Math.round(100 * found.confidence) / 100
        function itemOf(
          { label, startSeconds, endSeconds }: (typeof found.phones)[number] | typeof found,
          own?: Item,
        ): Item {
          const times = { start: rounded(startSeconds), end: rounded(endSeconds) }
          if (!own || own.draft) return drafted({ ...times, text: label, confidence })
          placed.replaced.add(own)
          return { ...own, ...times }
        }
        const [interval, phones] = [itemOf(found, item), found.phones.map((phone, i) => itemOf(phone, pinned?.[i]))]
        placed.words.push(interval)
        placed.phones.push(...phones)
        return { word, start: interval.start, end: interval.end, phones }
      }),
    )
  }
  return placed
}

/** The longest part of the item that none of `kept` covers. */
function clearOf(item: Item, kept: Item[]): Item {
  let [best, start] = [{ ...item, end: item.start }, item.start]
  for (let i = firstIndexWhere(kept, ({ end }) => end > item.start); start < item.end; i++) {
    const end = Math.min(item.end, kept[i]?.start ?? Infinity)
    if (end - start > best.end - best.start) best = { ...item, start, end }
    start = kept[i]?.end ?? Infinity
  }
  return best
}

/**
 * The tier's items with those of a stretch made anew. Pauses are drafts too, so that a blank which is no draft is known to
 * be a person's. That holds only once the tier has been aligned.
 * @param stretch begins and ends at boundaries of the tier
 */
export function withDrafts(items: Item[], made: Item[], stretch: Stretch, replaced = new Set<Item>()): Item[] {
  const [first, pastLast] = [stretch.start, stretch.end].map((time) =>
    firstIndexWhere(items, ({ start }) => start >= time),
  )
  const keepsBlanks = items.some(({ draft }) => draft) || (made.length > 0 && !made.some(({ draft }) => draft))
  const kept = items
    .slice(first, pastLast)
    .filter((item) => !item.draft && !replaced.has(item) && (keepsBlanks || item.text.trim() !== ''))
  const fitting = made
    .map((item) =>
      clearOf({ ...item, start: Math.max(item.start, stretch.start), end: Math.min(item.end, stretch.end) }, kept),
    )
    .filter(({ start, end, draft }) => !draft || end - start >= SHORTEST_SECONDS / 2)
  const filled: Item[] = []
  let reached = stretch.start
  for (const item of [...kept, ...fitting].sort((a, b) => a.start - b.start)) {
    if (item.draft && item.end <= reached) continue
    if (item.start > reached) filled.push(drafted({ start: reached, end: item.start, text: '' }))
    filled.push(item.draft && item.start < reached ? { ...item, start: reached } : item)
    reached = Math.max(reached, item.end)
  }
  if (stretch.end > reached) filled.push(drafted({ start: reached, end: stretch.end, text: '' }))
  return items.slice(0, first).concat(filled, items.slice(pastLast))
}

/** The stretch, widened to the nearest boundaries of the tier. */
export function widenedIn({ items }: Pick<EditableTier, 'items'>, { start, end }: Stretch): Stretch {
  const first = items[firstIndexWhere(items, (item) => item.end > start)]
  const last = items[firstIndexWhere(items, (item) => item.start >= end) - 1]
  return { start: Math.min(start, first?.start ?? start), end: Math.max(end, last?.end ?? end) }
}

/** As `withDrafts`, for any stretch. A draft that reaches into it keeps its part outside. */
export function withDraftsWithin(items: Item[], made: Item[], stretch: Stretch, replaced: Set<Item>): Item[] {
  const wide = widenedIn({ items }, stretch)
  const stubs = items.flatMap((item) => {
    if (!item.draft || item.text === '') return []
    if (item.start === wide.start && item.start < stretch.start) return { ...item, end: stretch.start }
    return item.end === wide.end && item.end > stretch.end ? { ...item, start: stretch.end } : []
  })
  return withDrafts(items, [...stubs, ...made], wide, replaced)
}
