/** Latin letters: romaji in Hepburn's or the Kunrei spelling, and initials. */
import { toKatakana } from 'wanakana'
import { pairsIn } from '../notations.ts'
import { phonesOf } from './kana.ts'
import type { Lexicon } from './lexicon.ts'
import { plainNoun, type JapaneseWord } from './morpheme.ts'

const LETTER_NAMES =
  pairsIn(`A エー  B ビー  C シー  D ディー  E イー  F エフ  G ジー  H エイチ  I アイ  J ジェー  K ケー  L エル  M エム  N エヌ
  O オー  P ピー  Q キュー  R アール  S エス  T ティー  U ユー  V ブイ  W ダブリュー  X エックス  Y ワイ  Z ゼット`)

/** Undefined if it is not romaji. */
export function kanaOfRomaji(word: string): string | undefined {
  const plain = word
    .toLowerCase()
    .normalize('NFD')
    .replaceAll('-', '')
    .replace(/[\u0304\u0302:]|(?<=o)h(?![aiueoy])/g, '-')
    .replace(/m(?=[bpm])/g, 'n')
    .replace(/(?<!n)'/g, '')
    .replaceAll('tch', 'cch')
  const kana = toKatakana(plain)
  return /[lqx]/.test(plain) || !phonesOf(kana) ? undefined : kana
}

/** A word in Latin letters among kanji and kana. Unless it is initials, its reading is a guess. */
export function readLatin(word: string, lexicon: Lexicon): Pick<JapaneseWord, 'readings' | 'isUnknown'> {
  const listed = lexicon(widened(word)).filter(({ part }) => part === '名詞' && word.length > 1)
  const isInitials = /^(?:[A-Z]+|[a-z])$/.test(word)
  const spelt = isInitials ? [...word.toUpperCase()].map((letter) => LETTER_NAMES.get(letter)).join('') : undefined
  const guesses = [spelt, word.length > 1 ? kanaOfRomaji(word) : undefined].filter((kana) => kana !== undefined)
  return {
    readings: [
      ...listed.map(({ kana, accent }) => [{ ...plainNoun(word, kana), accents: [accent] }]),
      ...guesses.map((kana) => [plainNoun(word, kana)]),
    ],
    isUnknown: listed.length === 0 && !isInitials,
  }
}

/** The dictionaries have only the wide forms of letters, digits and signs. */
export const widened = (text: string): string =>
  text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + 0xfee0))
