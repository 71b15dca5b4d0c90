import type { TokenizerBuilder } from '@patdx/kuromoji'
import type { TextWord } from '../language.ts'
import type { Lexicon } from './lexicon.ts'

export type Tokeniser = Awaited<ReturnType<TokenizerBuilder['build']>>

export interface Dictionaries {
  tokeniser: Tokeniser
  lexicon: Lexicon
}

/** The grammatical terms are IPADIC's. */
export interface Morpheme {
  spelling: string
  /** The pronunciation, in katakana. */
  kana: string
  /** The part of speech and its subclasses, with commas between: `名詞,接尾,助数詞`. */
  part: string
  /** Of a word that inflects: its dictionary form, and its class and form, as in `一段,連用形`. */
  lemma?: string
  inflection?: string
  /**
   * The accented mora, counted from 1, or 0 for none; the likeliest first, and empty if unknown. For a verb or an adjective
   * they are those of its dictionary form.
   */
  accents: number[]
  /** As in the lexicon, for all its entries. */
  sandhi: string
}

/** One way to say a word. */
export type Reading = Morpheme[]

export interface JapaneseWord extends TextWord {
  /** The likeliest first. Several pronunciations may come from one. */
  readings: Reading[]
}

export const kanaOf = (reading: Reading): string => reading.map(({ kana }) => kana).join('')

/** A word of which only the sound is known. */
export const plainNoun = (spelling: string, kana: string): Morpheme => ({
  spelling,
  kana,
  part: '名詞,一般',
  accents: [],
  sandhi: '',
})
