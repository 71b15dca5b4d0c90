/** Japanese from kanji, kana or romaji. */
import { toHiragana } from 'wanakana'
import type { Language, Pronunciation } from '../language.ts'
import { pairsIn } from '../notations.ts'
import { tokensOf } from '../tokens.ts'
import { asKatakana, devoiced, ipaOf, isPhone, morasOf, phonesOf } from './kana.ts'
import { kanaOfRomaji } from './latin.ts'
import { kanaOf, plainNoun, type Dictionaries, type JapaneseWord, type Reading } from './morpheme.ts'
import { tokenise, type ReadWord } from './tokenise.ts'

const JAPANESE_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u
/** Particles in romaji, as they are said and as they are written in kana. */
const PARTICLES = pairsIn('wa は  ha は  o を  wo を  e へ  he へ')
/** Alone, a particle would be taken for a noun or an interjection, so each word is read after this one. */
const HOST = '猫'
const FOLLOWS_NOUN =
  /^(?:wa|ha|w?o|h?e|ga|no|ni|de|to|mo|ya|ka|ne|yo|na|da|kara|made|yori|dake|desu|deshita|datta|san)$/

/** The spelling gives the sounds. The dictionaries give the accents, where they read the word as long. */
function readRomaji(text: string, dictionaries: Dictionaries): ReadWord[] {
  return tokensOf(text).flatMap(({ text: label, isBeforeBreak }): ReadWord[] => {
    if (/\d/.test(label)) return tokenise(label + (isBeforeBreak ? '、' : ''), dictionaries)
    const lower = label.toLowerCase()
    const kana = kanaOfRomaji(label)
    if (!kana) return [{ label, isBeforeBreak, readings: [], isUnknown: true }]
    const hiragana = PARTICLES.get(lower) ?? toHiragana(kana)
    const words = FOLLOWS_NOUN.test(lower)
      ? tokenise(HOST + hiragana, dictionaries).slice(1)
      : tokenise(hiragana, dictionaries)
    const found = words.flatMap(({ readings }) => readings[0] ?? [])
    if (PARTICLES.has(lower)) return [{ label, isBeforeBreak, readings: [found] }]
    const moras = morasOf(
      kana.replace(/(?<=[オコゴソゾトドノホボポモヨョロ])ウ/g, morasOf(kanaOf(found)).includes('ウ') ? 'ウ' : 'ー'),
    )
    const isAlike =
      morasOf(kanaOf(found)).length === moras.length &&
      (found.length === 1 || /^(?:動詞|形容詞|助)/.test(found[0].part))
    const reading = isAlike
      ? found.map((morpheme) => ({ ...morpheme, kana: moras.splice(0, morasOf(morpheme.kana).length).join('') }))
      : [plainNoun(label, moras.join(''))]
    return [{ label, isBeforeBreak, readings: [reading] }]
  })
}

/** Within a morpheme, ei is mostly said as a long e. Devoicing is likely where it can occur, and never certain. */
function pronunciationsOf(readings: Reading[], next?: string): Pronunciation[] {
  const variants = readings.flatMap((reading) => {
    const smoothed = reading.map(({ kana }) => kana.replace(/(?<=[エケゲセゼテデネヘベペメレ])イ/g, 'ー')).join('')
    return [smoothed, kanaOf(reading)]
      .map((kana) => phonesOf(kana) ?? [])
      .flatMap((phones) => [devoiced(phones, next), phones])
  })
  return [...new Map(variants.map((phones) => [phones.join(), phones])).values()].filter(({ length }) => length > 0)
}

export function japanese(dictionaries: Dictionaries): Language<JapaneseWord> {
  return {
    phoneSet: 'japanese',
    ipaOf,
    read(text) {
      const words = JAPANESE_SCRIPT.test(text) ? tokenise(text, dictionaries) : readRomaji(text, dictionaries)
      return words.map((word, i) => {
        const next = word.isBeforeBreak ? undefined : words.at(i + 1)
        const onset = next && (phonesOf(kanaOf(next.readings[0] ?? []))?.[0] ?? '')
        return { ...word, pronunciations: pronunciationsOf(word.readings, onset) }
      })
    },
    parse(typed) {
      const parts = typed.normalize('NFKC').trim().split(/\s+/)
      if (parts.every(isPhone)) return parts
      const joined = parts.join('')
      return phonesOf(asKatakana(joined.replace(/['’]/g, ''))) ?? phonesOf(kanaOfRomaji(joined) ?? '')
    },
    hasAccentPhrases: true,
  }
}
