import { firstIndexWhere } from '../../find-items.ts'
import { spokenItems } from '../../syllables/pauses.ts'
import type { Item } from '../../tier.ts'
import type { Mora, Span } from './mora.ts'
import { readSpelling } from './spelling.ts'

/** The share of words that must be spelt as Japanese, which keeps out the apostrophes of English and French. */
const LEAST_REGULAR_SHARE = 0.7
const MORA_FINAL_PHONE = /^(?:[aiueoAIUEO]|<fv>|[NQqH:]|cl)$/
const VOWEL_TAIL = /^<(?:uv|sv|fr)>$/
/** Word ends may cut a segment, and tiers seldom agree to the last digit. */
const EDGE_TOLERANCE_SECONDS = 0.015

/** The times at which moras end. A long vowel is halved, and fused segments share their interval equally. */
function moraEndsOf(phones: Item[]): number[] {
  const ends: number[] = []
  for (const { start, end, text } of phones) {
    if (VOWEL_TAIL.test(text) && ends[ends.length - 1] === start) ends[ends.length - 1] = end
    const parts = text.split(',').flatMap((part) => /^([aiueo])([H:])$/i.exec(part.trim())?.slice(1) ?? [part.trim()])
    for (const [index, part] of parts.entries()) {
      const time = index + 1 === parts.length ? end : start + ((end - start) * (index + 1)) / parts.length
      if (MORA_FINAL_PHONE.test(part)) ends.push(time)
    }
  }
  return ends
}

/** The mora boundaries strictly inside a word. */
function cutsIn(word: Span, ends: Item[]): number[] {
  const after = (time: number): number => firstIndexWhere(ends, ({ end }) => end > time)
  return ends
    .slice(after(word.start + EDGE_TOLERANCE_SECONDS), after(word.end - EDGE_TOLERANCE_SECONDS))
    .map(({ end }) => end)
}

/**
 * The moras of a word tier; none unless it is spelt in kana or Latin letters as Japanese. A word is cut by the mora
 * tier, else by the phones, whichever has as many moras as its spelling, and failing both into equal parts.
 */
export function morasFromWords(words: Item[], moraTier: Item[], phones: Item[]): Mora[] {
  const spoken = spokenItems(words)
    .filter(({ start, end, text }) => end > start && !/^<\w+>$/.test(text.trim()))
    .map((word) => ({ word, ...readSpelling(word.text) }))
  if (spoken.filter(({ regular }) => regular).length < LEAST_REGULAR_SHARE * spoken.length) return []
  const timings = [spokenItems(moraTier, 'phone'), moraEndsOf(phones).map((end) => ({ start: end, end, text: '' }))]
  return spoken.flatMap(({ word, moras }) => {
    const spelt = moras.length > 0 ? moras : [{ accented: false, dependent: false }]
    const cuts =
      timings.map((ends) => cutsIn(word, ends)).find(({ length }) => length === spelt.length - 1) ??
      spelt.slice(1).map((_, index) => word.start + ((word.end - word.start) * (index + 1)) / spelt.length)
    const edges = [word.start, ...cuts, word.end]
    return spelt.map((mora, index) => ({
      ...mora,
      start: edges[index],
      end: edges[index + 1],
      endsWord: index === spelt.length - 1,
    }))
  })
}
