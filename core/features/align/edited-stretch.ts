/** What to align again after one edit to the words or the phones. */
import { itemKey, type ItemsChange } from '../../methods/annotation/edits/change.ts'
import { firstIndexWhere } from '../../methods/annotation/find-items.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { Language } from '../../methods/pronunciation/language.ts'
import {
  itemsIn,
  phonesIn,
  plannedFrom,
  wordOfLabel,
  type Labelled,
  type LooseEdges,
  type PlannedPassage,
  type PlannedWord,
  type Stretch,
} from './plan-passage.ts'
import { isSaid } from './transcripts.ts'

const NEIGHBOURS = 2
/** A stretch ends within a pause as long as this. */
const PAUSE_SECONDS = 0.3

/** The items whose text or times an edit has changed. Accepting a draft changes neither. */
export function alteredItems(changes: ItemsChange[]): Item[] {
  const keyOf = (item: Item): string => itemKey({ ...item, draft: undefined })
  return changes.flatMap(({ before, after }) => {
    const earlier = new Set(before.map(keyOf))
    return after.filter((item) => !earlier.has(keyOf(item)))
  })
}

/**
 * Whatever an edit touches becomes a person's, with both its edges. But those edges that were the aligner's, and that the
 * edit has not moved, may move this once.
 */
export function looseEdges(before: Labelled, after: Labelled, stretch: Stretch): LooseEdges {
  const near = { start: stretch.start - 1, end: stretch.end + 1 }
  const edgesOf = (items: Item[], isWanted: (item: Item) => boolean = () => true): Set<number> =>
    new Set(
      items
        .slice(
          firstIndexWhere(items, ({ end }) => end >= near.start),
          firstIndexWhere(items, ({ start }) => start > near.end),
        )
        .filter(isWanted)
        .flatMap(({ start, end }) => [start, end]),
    )
  const fixed = (['words', 'phones'] as const)
    .map((tier) =>
      edgesOf(before[tier], ({ draft }) => !draft).union(edgesOf(after[tier]).difference(edgesOf(before[tier]))),
    )
    .reduce((a, b) => a.union(b))
  return { words: edgesOf(before.words).difference(fixed), phones: edgesOf(before.phones).difference(fixed) }
}

/** The new word's phones, with those of a person in their places. */
function respelt({ word, phones }: PlannedWord): Item[] | undefined {
  const [labels] = word.pronunciations
  if (!phones || !labels || labels.length < phones.filter(({ draft }) => !draft).length) return phones
  const result = labels.map((text): Item => ({ start: 0, end: 0, text, draft: true }))
  for (const [i, phone] of phones.entries()) {
    const place = Math.round((i * (labels.length - 1)) / Math.max(1, phones.length - 1))
    if (phone.draft) continue
    if (!result[place].draft) return phones
    result[place] = phone
  }
  return result
}

/** The edited words and their neighbours. The others keep their phones, since a word alone may read otherwise than in its sentence. */
export function planStretch(edited: Stretch, before: Labelled, after: Labelled, language: Language): PlannedPassage {
  const { words } = after
  const isLongPause = (item: Item): boolean => !isSaid(item) && item.end - item.start > PAUSE_SECONDS
  let first = firstIndexWhere(words, ({ end }) => end > edited.start)
  let last = firstIndexWhere(words, ({ start }) => start >= edited.end) - 1
  for (let i = 0; i < NEIGHBOURS && first > 0 && !isLongPause(words[first]); i++) first--
  for (let i = 0; i < NEIGHBOURS && last < words.length - 1 && !isLongPause(words[last]); i++) last++
  const start = isLongPause(words[first]) && first < last ? words[first].end - PAUSE_SECONDS : words[first].start
  const end = isLongPause(words[last]) && first < last ? words[last].start + PAUSE_SECONDS : words[last].end
  const earlier = itemsIn(before.words, { start: words[first].start, end: words[last].end })
  const planned = words
    .slice(first, last + 1)
    .filter(isSaid)
    .map((item): PlannedWord => {
      const held = {
        ...(item.start === start && first > 0 && { startSeconds: start }),
        ...(item.end === end && last < words.length - 1 && { endSeconds: end }),
      }
      const was = earlier.find((old) => old.text === item.text && old.start < item.end && old.end > item.start)
      // Moving or adding a boundary in the word tier alone leaves the phones where they were.
      const isMovedAlone =
        was &&
        phonesIn(before, was).length !== phonesIn(after, item).length &&
        itemKey({ ...was, draft: undefined }) !== itemKey({ ...item, draft: undefined })
      const [phones, old] = [phonesIn(after, item), was ? phonesIn(before, was) : []]
      if (was && phones.length > 0 && !isMovedAlone)
        return { word: { label: item.text, pronunciations: [] }, item, phones, held }
      const word =
        old.length > 0
          ? { label: item.text, pronunciations: [old.map(({ text }) => text)] }
          : wordOfLabel(language, item.text)
      const own = plannedFrom(item, word, after)
      return { ...own, phones: respelt(own), held }
    })
  return { start, end, words: planned }
}
