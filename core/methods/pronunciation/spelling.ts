/** Languages without a dictionary of words: letters or IPA as phones, or a table of what the letters stand for. */
import type { Language, Pronunciation, TextWord } from './language.ts'
import { ipaOfLetters } from './notations.ts'
import { tokensOf } from './tokens.ts'

const BASE = String.raw`[[\p{L}\p{M}]--[\p{Lm}\p{sc=Inherited}]]`
const MARKS = String.raw`[[\p{Lm}\p{sc=Inherited}\p{N}˞˥-˩:']--[\u035c-\u0361ˈˌ]]*`
/** A letter with its diacritics, length and tone, or two under a tie. Stress goes with the letter after it. */
const SEGMENT = new RegExp(String.raw`(?:^[\p{Lm}']+|[ˈˌ])?${BASE}${MARKS}(?:[\u035c-\u0361]${BASE}${MARKS})*`, 'gv')
/** The signs of Russian, and the marks of Indic scripts that take a vowel away or alter a consonant. */
const SOUNDLESS = new Set('ьъ\u093c\u094d\u09bc\u09cd\u0a4d\u0acd\u0b4d\u0bcd\u0c4d\u0ccd\u0d4d\u0dca')

export function segmentsOfSpelling(word: string): Pronunciation {
  const phones: Pronunciation = []
  // Hangul comes apart into its letters.
  for (const letter of word.normalize('NFD').match(SEGMENT) ?? []) {
    if (phones.length > 0 && SOUNDLESS.has(letter)) phones[phones.length - 1] += letter
    else phones.push(letter)
  }
  return phones.map((phone) => phone.normalize('NFC'))
}

/** Phones with spaces between them, or a word in IPA. */
export function parsePhones(typed: string): Pronunciation | undefined {
  const parts = typed
    .replace(/^\s*[/[](.*)[/\]]\s*$/, '$1')
    .trim()
    .split(/\s+/)
  const phones = parts.length > 1 ? parts : segmentsOfSpelling(parts[0])
  return phones.length > 0 ? phones : undefined
}

function spellingLanguage(pronounce: (word: string) => Pick<TextWord, 'pronunciations' | 'isUnknown'>): Language {
  return {
    phoneSet: 'ipa',
    read(text) {
      // Where colons mark length, one at the end of a word does too.
      const hasLengthColons = /\p{L}:\p{L}|^\S+$/u.test(text)
      return tokensOf(text, (spelling) => hasLengthColons && /^\p{L}.*[\p{L}\p{M}]:$/u.test(spelling)).map(
        ({ text, isBeforeBreak }) => {
          const label = text.toLowerCase()
          // Nothing tells how a number is said.
          return {
            label,
            isBeforeBreak,
            ...(/^\P{L}*\d/u.test(label) ? { pronunciations: [], isUnknown: true } : pronounce(label)),
          }
        },
      )
    },
    ipaOf: ipaOfLetters,
    parse: parsePhones,
  }
}

const readingOf = (phones: Pronunciation, isUnknown = false): Pick<TextWord, 'pronunciations' | 'isUnknown'> => ({
  pronunciations: phones.length > 0 ? [phones] : [],
  isUnknown: isUnknown || phones.length === 0,
})

export const LETTERS = spellingLanguage((word) => readingOf(segmentsOfSpelling(word)))

/** At each place the longest spelling of the table wins. A letter that it lacks stands for itself, and makes the word unknown. */
export function byLetterTable(table: Map<string, Pronunciation[]>): Language {
  const sounds = new Map([...table].map(([letters, [phones]]) => [letters.toLowerCase(), phones]))
  const spellings = [...sounds.keys()].sort((a, b) => b.length - a.length)
  return spellingLanguage((word) => {
    const phones: Pronunciation = []
    let isUnknown = false
    for (let place = 0; place < word.length;) {
      const letter = String.fromCodePoint(word.codePointAt(place) ?? 0)
      const listed = spellings.find((letters) => word.startsWith(letters, place))
      // An accent that the table does not mention changes nothing.
      const own = sounds.get(listed ?? letter.normalize('NFD')[0])
      isUnknown ||= !own && /\p{L}/u.test(letter)
      phones.push(...(own ?? segmentsOfSpelling(letter)))
      place += (listed ?? letter).length
    }
    return readingOf(phones, isUnknown)
  })
}
