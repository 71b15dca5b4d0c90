/** A user's dictionary, and a project's corrections, over a language. */
import { guessPhoneSet, type PhoneSet } from '../annotation/syllables/phone-set.ts'
import { countsOf } from '../numerics/counts.ts'
import { pronunciationGuesser } from './guess-pronunciation.ts'
import type { Language, Pronunciation, TextWord } from './language.ts'
import { ipaOfArpabet, ipaOfLetters, ipaOfXSampa } from './notations.ts'
import { ipaOfPinyin } from './pinyin.ts'
import { byLetterTable, parsePhones, segmentsOfSpelling } from './spelling.ts'
import { spokenText, tokensOf } from './tokens.ts'

/** By spelling, the likeliest first. In a table of letters, a silent one has no phones. */
export type Dictionary = Map<string, Pronunciation[]>

const MOST_TABLE_ROWS = 400
const LONGEST_TABLE_SPELLING = 4
const SAMPLED_ENTRIES = 2000
/** By the name of the phone set. */
const NOTATIONS: Record<string, Language['ipaOf']> = {
  ipa: ipaOfLetters,
  arpabet: (phone) => ipaOfArpabet(phone) ?? phone,
  'x-sampa': ipaOfXSampa,
  pinyin: ipaOfPinyin,
}

export function isLetterTable(spellings: string[]): boolean {
  const lengths = spellings.map((it) => (/\p{sc=Han}/u.test(it) ? Infinity : segmentsOfSpelling(it).length))
  return (
    lengths.length <= MOST_TABLE_ROWS &&
    lengths.every((length) => length <= LONGEST_TABLE_SPELLING) &&
    lengths.filter((length) => length <= 1).length >= lengths.length / 3
  )
}

function sampleOf(dictionary: Dictionary): Pronunciation[] {
  const step = Math.ceil(dictionary.size / SAMPLED_ENTRIES)
  return [...dictionary.values()].filter((_, i) => i % step === 0).flat()
}

function notationOf(dictionary: Dictionary, sets: PhoneSet[]): Pick<Language, 'phoneSet' | 'ipaOf'> {
  const phones = countsOf(sampleOf(dictionary).flat())
  const has = (sign: RegExp): boolean => [...phones.keys()].some((phone) => sign.test(phone))
  // Plain letters fit any small set, so pinyin must show its tones and ARPAbet its vowels.
  const isPossible = ({ name }: PhoneSet): boolean =>
    Object.hasOwn(NOTATIONS, name) &&
    (name !== 'pinyin' || has(/[1-5]$/)) &&
    (name !== 'arpabet' || has(/^(a[ah]|i[hy]|eh)/i))
  const phoneSet = (has(/[^\0-\x7fü]/) ? undefined : guessPhoneSet(phones, sets.filter(isPossible))?.name) ?? 'ipa'
  return { phoneSet, ipaOf: NOTATIONS[phoneSet] }
}

function lookUpIn(dictionary: Dictionary): (spelling: string) => Pronunciation[] | undefined {
  const lowered = new Map(
    [...dictionary.keys()].flatMap((it) => (it === it.toLowerCase() ? [] : [[it.toLowerCase(), it]])),
  )
  return (spelling) =>
    dictionary.get(spelling) ??
    dictionary.get(spelling.toLowerCase()) ??
    dictionary.get(lowered.get(spelling.toLowerCase()) ?? '')
}

function overlaid(language: Language, lookUp: (spelling: string) => Pronunciation[] | undefined): Language {
  return {
    ...language,
    read: (text) =>
      language.read(text).map((word) => {
        const pronunciations = lookUp(word.label)
        return pronunciations ? { ...word, pronunciations, isUnknown: false } : word
      }),
  }
}

/** A dictionary in the phones of `language` adds to it. One in other phones replaces it, but for its way of finding words. */
export function withDictionary(dictionary: Dictionary, sets: PhoneSet[], language?: Language): Language {
  const notation = notationOf(dictionary, sets)
  if (!language && isLetterTable([...dictionary.keys()])) return { ...byLetterTable(dictionary), ...notation }
  const lookUp = lookUpIn(dictionary)
  const parsed = (phones: Pronunciation): Pronunciation | undefined => language?.parse(phones.join(' '))
  const sample = sampleOf(dictionary)
  if (language && sample.filter(parsed).length >= 0.8 * sample.length)
    return overlaid(language, (spelling) => lookUp(spelling)?.map((phones) => parsed(phones) ?? phones))

  const guess = pronunciationGuesser(
    () => [...dictionary.keys()],
    (word) => dictionary.get(word)?.[0] ?? [],
  )
  function pronounce(spelling: string): Pick<TextWord, 'pronunciations' | 'isUnknown'> {
    const listed = lookUp(spelling) ?? lookUp(spelling.replace(/^'+|'+$/g, ''))
    if (listed) return { pronunciations: listed }
    // Compounds, and clitics such as l' and 's.
    const divisions = [/-/, /(?<=')/, /(?=')/].map((at) => spelling.split(at).map((part) => lookUp(part)?.[0]))
    const parts = divisions.find((found) => found.every(Boolean))
    const phones = parts ? parts.flatMap((part) => part ?? []) : /\d/.test(spelling) ? [] : guess(spelling)
    return { pronunciations: phones.length > 0 ? [phones] : [], isUnknown: !parts }
  }
  const wordsOf = (text: string): Pick<TextWord, 'label' | 'isBeforeBreak'>[] =>
    language?.read(text) ??
    tokensOf(text, (it) => dictionary.has(it) && !/^\p{P}+$/u.test(it)).map(({ text, isBeforeBreak }) => {
      return { label: dictionary.has(text) ? text : text.toLowerCase(), isBeforeBreak }
    })
  return {
    ...notation,
    read: (text) => wordsOf(text).map(({ label, isBeforeBreak }) => ({ label, isBeforeBreak, ...pronounce(label) })),
    parse: (typed) => (notation.phoneSet === 'ipa' ? parsePhones(typed) : typed.trim().split(/\s+/)),
  }
}

/** Several pronunciations have a comma or a semicolon between them. Undefined if any cannot be read. */
export function parseVariants(language: Language, typed: string): Pronunciation[] | undefined {
  const variants = typed
    .split(/[,;、]/)
    .filter((it) => it.trim() !== '')
    .map((it) => language.parse(it))
  return variants.length > 0 && variants.every((phones) => phones !== undefined) ? variants : undefined
}

/**
 * The language as a project reads its transcripts: without transcribers' notes, and with a person's corrections.
 * @param corrections as typed, by word
 */
export function withCorrections(language: Language, corrections: Map<string, string>): Language {
  const corrected = overlaid(language, (label) =>
    parseVariants(language, corrections.get(label) ?? corrections.get(label.toLowerCase()) ?? ''),
  )
  return { ...corrected, read: (text) => corrected.read(spokenText(text)) }
}
