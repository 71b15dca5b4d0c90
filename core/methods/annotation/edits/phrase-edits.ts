/** Edits to a tier of accent phrases, a mora at a time. One that cannot be made gives no changes. */
import { intervalIndexAt } from '../find-items.ts'
import type { Item, TierRole } from '../tier.ts'
import { isAccentPhrase } from '../xjtobi/draft/moras-from-phrases.ts'
import { morasFromWords } from '../xjtobi/draft/moras-from-words.ts'
import { spliced, type EditableTier, type ItemsChange } from './change.ts'
import { relabel } from './item-edits.ts'

/** `time` is where the cursor belongs afterwards, if it should move. */
export interface PhraseEdit {
  changes: ItemsChange[]
  time?: number
}

const NO_EDIT: PhraseEdit = { changes: [] }
const ACCENT_MARK = /['’]/

const spellingsOf = (text: string): string[] => text.trim().match(/.[ァィゥェォャュョヮ]?['’]?[?？]?/g) ?? []
/** Neither an accent nor a phrase begins in the middle of a syllable. */
const opensSyllable = (spelling: string): boolean => !/^[ーンッ]/.test(spelling)

export function phraseTierOf(tiers: readonly EditableTier[]): EditableTier | undefined {
  return tiers.find(({ role, items }) => role === 'phrase' && items.some(isAccentPhrase))
}

/** A phrase's moras, each with its spelling; none if the label is no accent phrase. */
function morasIn(tiers: readonly EditableTier[], phrase?: Item): Item[] {
  if (!phrase || !isAccentPhrase(phrase)) return []
  const itemsOf = (wanted: TierRole): Item[] => tiers.find(({ role }) => role === wanted)?.items ?? []
  const [spellings, moras] = [spellingsOf(phrase.text), morasFromWords([phrase], itemsOf('mora'), itemsOf('phone'))]
  return moras.length === spellings.length ? moras.map(({ start, end }, i) => ({ start, end, text: spellings[i] })) : []
}

/** A phrase keeps only its first accent. */
function phraseOf(moras: Item[]): Item {
  const accented = moras.findIndex(({ text }) => ACCENT_MARK.test(text))
  const text = moras.map((mora, i) => (i === accented ? mora.text : mora.text.replace(ACCENT_MARK, ''))).join('')
  return { start: moras[0].start, end: moras[moras.length - 1].end, text }
}

/** To the next syllable of the phrase at `time`. Past either end the phrase has no accent, and then it comes round again. */
export function moveAccent(tiers: readonly EditableTier[], time: number, direction: 1 | -1): PhraseEdit {
  const tier = phraseTierOf(tiers)
  const index = intervalIndexAt(tier?.items ?? [], time)
  const phrase = tier?.items[index]
  if (!tier || !phrase || !isAccentPhrase(phrase)) return NO_EDIT
  const spellings = spellingsOf(phrase.text)
  const accent = spellings.findIndex((it) => ACCENT_MARK.test(it))
  const places = [-1, ...spellings.flatMap((it, i) => (i === 0 || i === accent || opensSyllable(it) ? i : []))]
  const next = places.at((places.indexOf(accent) + direction) % places.length)
  const plain = spellings.map((it) => it.replace(ACCENT_MARK, ''))
  const text = plain.map((it, i) => (i === next ? it.replace(/(?=[?？]?$)/, "'") : it)).join('')
  return { changes: relabel(tier, index, text) }
}

/** Moves the nearer inner edge of the phrase at `time` by a syllable. An edge at a pause stays. */
export function movePhraseBoundary(tiers: readonly EditableTier[], time: number, direction: 1 | -1): PhraseEdit {
  const tier = phraseTierOf(tiers)
  if (!tier) return NO_EDIT
  const index = intervalIndexAt(tier.items, time)
  const joinsPhrases = (right: number): boolean =>
    right > 0 && right < tier.items.length && tier.items.slice(right - 1, right + 1).every(isAccentPhrase)
  const distance = (right: number): number => Math.abs(tier.items[right].start - time)
  const right = [index, index + 1]
    .filter(joinsPhrases)
    .sort((a, b) => distance(a) - distance(b))
    .at(0)
  if (right === undefined) return NO_EDIT
  const [before, after] = [morasIn(tiers, tier.items[right - 1]), morasIn(tiers, tier.items[right])]
  const moras = [...before, ...after]
  let cut = before.length + direction
  while (moras[cut] && !opensSyllable(moras[cut].text)) cut += direction
  if (before.length === 0 || after.length === 0 || cut <= 0 || cut >= moras.length) return NO_EDIT
  const phrases = [moras.slice(0, cut), moras.slice(cut)].map(phraseOf)
  return { changes: spliced(tier, right - 1, 2, phrases), time: moras[cut].start }
}

/** At the start of the syllable nearest to `time`: joins two phrases that meet there, or else splits one. */
export function togglePhraseBoundary(tiers: readonly EditableTier[], time: number): PhraseEdit {
  const tier = phraseTierOf(tiers)
  const index = intervalIndexAt(tier?.items ?? [], time)
  const moras = morasIn(tiers, tier?.items[index])
  if (!tier || moras.length === 0) return NO_EDIT
  const timeOf = (cut: number): number => moras[cut]?.start ?? moras[cut - 1].end
  const cuts = [...moras.flatMap(({ text }, i) => (i === 0 || opensSyllable(text) ? i : [])), moras.length]
  const cut = cuts.reduce((a, b) => (Math.abs(timeOf(b) - time) < Math.abs(timeOf(a) - time) ? b : a))
  if (cut > 0 && cut < moras.length)
    return {
      changes: spliced(tier, index, 1, [moras.slice(0, cut), moras.slice(cut)].map(phraseOf)),
      time: timeOf(cut),
    }
  const left = cut === 0 ? index - 1 : index
  const pair = [left, left + 1].map((i) => morasIn(tiers, tier.items[i]))
  if (pair.some(({ length }) => length === 0)) return NO_EDIT
  return { changes: spliced(tier, left, 2, [phraseOf(pair.flat())]), time: timeOf(cut) }
}
