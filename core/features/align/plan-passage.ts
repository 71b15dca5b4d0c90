/** What is to be aligned in a passage: the words of its text, with all that a person has labelled there in their place. */
import { diffArrays } from 'diff'
import type { FixedTimes, Passage, ScriptPhone } from '../../methods/alignment/script.ts'
import { firstIndexWhere } from '../../methods/annotation/find-items.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { Language, Pronunciation, TextWord } from '../../methods/pronunciation/language.ts'
import { isSaid } from './transcripts.ts'

/** A word tier without drafts that has this share of the text's words is complete. */
const COMPLETE_SHARE = 0.8

export interface Stretch {
  start: number
  end: number
}

/** The items of the word tier and the phone tier as they are. */
export interface Labelled {
  words: Item[]
  phones: Item[]
}

export interface PlannedWord {
  word: TextWord
  /** Its interval in the word tier, if it has one. */
  item?: Item
  /** Where it must have these very phones. Those that are no drafts are a person's. */
  phones?: Item[]
  /** Edges that stay although the word is a draft. */
  held?: FixedTimes
}

export interface PlannedPassage extends Stretch {
  words: PlannedWord[]
}

const middleOf = ({ start, end }: Stretch): number => (start + end) / 2

/** Those whose middle lies in the stretch. */
export function itemsIn(items: Item[], { start, end }: Stretch): Item[] {
  return items.slice(...[start, end].map((time) => firstIndexWhere(items, (item) => middleOf(item) >= time)))
}

export const phonesIn = ({ phones }: Labelled, word: Stretch): Item[] => itemsIn(phones, word).filter(isSaid)

/** A label as one word, even if it reads as several or as none. */
export function wordOfLabel(language: Language, label: string): TextWord {
  const parts = language.read(label)
  if (parts.length === 1) return parts[0]
  const isPronounced = parts.length > 0 && parts.every(({ pronunciations }) => pronunciations.length > 0)
  const pronunciations = isPronounced ? [parts.flatMap((part) => part.pronunciations[0])] : []
  return { ...parts[0], label, pronunciations, isBeforeBreak: parts.at(-1)?.isBeforeBreak }
}

/** A word of the tier. It keeps its phones if a person has touched any of them. */
export function plannedFrom(item: Item, word: TextWord, labelled: Labelled): PlannedWord {
  const phones = phonesIn(labelled, item)
  return { word, item, phones: phones.some(({ draft }) => !draft) ? phones : undefined }
}

const isPersons = ({ item, phones }: PlannedWord): boolean =>
  phones !== undefined || (item !== undefined && !item.draft)
const spellingOf = (label: string): string => label.toLowerCase().replace(/[\p{P}\s]/gu, '')

/** Where the text and the tier differ, a person's corrections win over the text, and the text over drafts. */
function merged(text: TextWord[], items: Item[], labelled: Labelled, language: Language): PlannedWord[] {
  const [planned, differing]: [PlannedWord[], { text: TextWord[]; items: Item[] }] = [[], { text: [], items: [] }]
  function settle(): void {
    const own = differing.items
      .filter(isSaid)
      .map((item) => plannedFrom(item, wordOfLabel(language, item.text), labelled))
    const isCorrected = own.some(isPersons) || differing.items.some(({ draft }) => !draft)
    for (const it of isCorrected ? own : differing.text.map((word) => ({ word }))) planned.push(it)
    Object.assign(differing, { text: [], items: [] })
  }
  const [said, held] = [[...text].reverse(), [...items].reverse()]
  const runs = diffArrays(
    text.map(({ label }) => spellingOf(label)),
    items.map((item) => (isSaid(item) ? spellingOf(item.text) : ' ')),
  )
  for (const { added, removed, count } of runs) {
    if (!added && !removed) settle()
    for (let i = 0; i < count; i++) {
      const [word, item] = [added ? undefined : said.pop(), removed ? undefined : held.pop()]
      if (word && item) planned.push(plannedFrom(item, word, labelled))
      else if (word) differing.text.push(word)
      else if (item) differing.items.push(item)
    }
  }
  settle()
  return planned
}

/** A few words that a person labelled before any alignment take the places of the text's words that they are nearest to. */
function anchored(
  text: TextWord[],
  items: Item[],
  stretch: Stretch,
  labelled: Labelled,
  language: Language,
): PlannedWord[] {
  const planned = text.map((word): PlannedWord => ({ word }))
  let next = 0
  items.forEach((item, i) => {
    const expected = (text.length * (middleOf(item) - stretch.start)) / (stretch.end - stretch.start) - 0.5
    const free = [...text.keys()].slice(next, text.length - (items.length - 1 - i))
    const alike = free.filter((place) => spellingOf(text[place].label) === spellingOf(item.text))
    const place = (alike.length > 0 ? alike : free).reduce((a, b) =>
      Math.abs(b - expected) < Math.abs(a - expected) ? b : a,
    )
    planned[place] = plannedFrom(item, alike.length > 0 ? text[place] : wordOfLabel(language, item.text), labelled)
    next = place + 1
  })
  return planned
}

/** @param passage with the transcript's text, or with none if the word tier is all there is */
export function planPassage(passage: Item, labelled: Labelled, language: Language): PlannedPassage {
  const text = language.read(passage.text)
  const items = itemsIn(labelled.words, passage)
  const said = items.filter(isSaid)
  let words: PlannedWord[]
  if (text.length > 0 && items.some(({ draft }) => draft)) {
    const isTouched = [...items, ...phonesIn(labelled, passage)].some(({ draft }) => !draft)
    const known = items.filter((item) => isSaid(item) || !item.draft)
    words = isTouched ? merged(text, known, labelled, language) : text.map((word) => ({ word }))
  } else if (said.length < COMPLETE_SHARE * text.length) words = anchored(text, said, passage, labelled, language)
  else words = merged(text, said, labelled, language).filter(({ item }) => item)
  // A person's word may reach beyond its passage.
  const own = words.filter(isPersons).flatMap(({ item }) => item ?? [])
  return {
    start: Math.min(passage.start, own.at(0)?.start ?? Infinity),
    end: Math.max(passage.end, own.at(-1)?.end ?? 0),
    words,
  }
}

/** The edges that may move although their interval is a person's, by tier. */
export type LooseEdges = Record<keyof Labelled, Set<number>>

function fixedTimesOf(item: Item | undefined, loose?: Set<number>): FixedTimes {
  if (!item || item.draft) return {}
  return {
    ...(!loose?.has(item.start) && { startSeconds: item.start }),
    ...(!loose?.has(item.end) && { endSeconds: item.end }),
  }
}

export function scriptOf(
  { start, end, words }: PlannedPassage,
  labelled: Labelled,
  language: Language,
  loose?: LooseEdges,
): Passage {
  const pauses = itemsIn(labelled.words, { start: start - 1, end: end + 1 }).filter(
    (item) => !item.draft && !isSaid(item),
  )
  const pauseEdges = new Set(pauses.flatMap((pause) => [pause.start, pause.end]))
  const withIpa = (phones: Pronunciation): ScriptPhone[] =>
    phones.map((label, i) => ({ label, ipa: language.ipaOf(label, phones[i - 1], phones[i + 1]) }))
  return {
    startSeconds: start,
    endSeconds: end,
    words: words.map(({ word, item, phones, held }) => {
      const times: FixedTimes = {
        ...(item && pauseEdges.has(item.start) && { startSeconds: item.start }),
        ...(item && pauseEdges.has(item.end) && { endSeconds: item.end }),
        ...held,
        ...fixedTimesOf(item, loose?.words),
      }
      const pinned =
        phones &&
        withIpa(phones.map(({ text }) => text)).map((phone, i) => ({
          ...phone,
          ...fixedTimesOf(phones[i], loose?.phones),
        }))
      return {
        label: word.label,
        isBeforeBreak: word.isBeforeBreak,
        pronunciations: pinned ? [pinned] : word.pronunciations.map(withIpa),
        ...times,
      }
    }),
  }
}
