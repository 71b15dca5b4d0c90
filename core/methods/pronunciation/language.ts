/**
 * What a language gives the aligner. Syllables and moras are not among it: they follow from the phones and words by the
 * language's phone set, as they do for imported labels.
 */
import type { Item } from '../annotation/tier.ts'

/** Labels of the language's phone set, in order. */
export type Pronunciation = string[]

export interface TextWord {
  /** What the word tier will say. */
  label: string
  /** The likeliest first. With none, the word matches any speech. */
  pronunciations: Pronunciation[]
  /** No dictionary has the word, so it is listed for a person to check. */
  isUnknown?: boolean
  /** Punctuation follows. */
  isBeforeBreak?: boolean
}

/** A word as the tiers have it after aligning, with whatever a person has corrected. */
export interface SpokenWord<Word extends TextWord = TextWord> {
  /** As `read` gave it. A word that a person retyped was read alone. */
  word: Word
  start: number
  end: number
  phones: Item[]
}

/** `Word` may carry what is needed to find accent phrases, as plain data. */
export interface Language<Word extends TextWord = TextWord> {
  /** The name of a set in resources/phone-sets. */
  phoneSet: string
  /** The words of a sentence, a turn or a whole transcript, without its punctuation. */
  read(text: string): Word[]
  /** One segment of IPA for a label of the phone set, which follows `previous` in its word. */
  ipaOf(phone: string, previous?: string, after?: string): string
  /**
   * A pronunciation as a person types it: phones with spaces between them, or the language's own notation, such as kana or
   * pinyin. Undefined if it is neither.
   */
  parse(typed: string): Pronunciation | undefined
  /** Its words are Japanese ones, from which and the F0 a tier of accent phrases is drafted. */
  hasAccentPhrases?: boolean
}
