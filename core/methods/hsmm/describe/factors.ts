/** A factor is a family of contexts that a phonetician would name together. */
import { msg, type Message } from '../../../output/message.ts'
import { contextOf } from '../contexts/catalogue.ts'
import type { UnitKind } from '../units.ts'

/** A context belongs to the first factor that takes its key. */
const FACTORS = {
  downstep: [
    msg('Downstep'),
    msg('How many accents or like tones have gone before'),
    /^(?:AbF|accentF|nSameF|accsF|g[bu]F|strsF)$/,
  ],
  accent: [
    msg('Accent'),
    msg('The type and place of this accent and its neighbours'),
    /^(?:[LR]?(?:accent|acc|tone|aType|aAcc|aA)|accentS|tone[LR]s?|acc[LR]|[mt]A)$/,
  ],
  tones: [
    msg('Tones'),
    msg('Which tones the unit has, and where'),
    /^(?:c|unit|n(?:From|To|In|Last|At|LastAt)|t[SMLPQE]|[LR]?aH)$/,
  ],
  neighbours: [msg('Neighbouring tones'), msg('The tones before and after the unit'), /^(?:ll?|rr?|n[LR](?:ms)?)$/],
  lexicalTone: [msg('Lexical tone'), msg('The tone of the syllable and of its neighbours'), /^(?:[LR]*lex)$/],
  stress: [
    msg('Stress'),
    msg('Whether the syllable is stressed, and how near a stress is'),
    /^(?:[LR]?str|str[LR]|sStrW?)$/,
  ],
  boundary: [
    msg('Boundary'),
    msg('How the word or phrase ends, and the pauses beside it'),
    /^(?:[LR]?(?:aEnd|aKind|aQ|[aw]BI|wMark|join|bPz)|endTone|pzMs)$/,
  ],
  word: [
    msg('Word'),
    msg('The word itself, and its part of speech'),
    /^(?:[LR]?(?:pos|infl|form)|word|phrase|con[LR]|cons[FB])$/,
  ],
  position: [
    msg('Position'),
    msg('The place in the word, phrase, breath group or utterance'),
    /^(?:\w+[FB]|[bu]At|u(?:From|To)Ms|from|to)$/,
  ],
  length: [
    msg('Length'),
    msg('The length of the unit, and of the word or phrase round it'),
    /^(?:[LR]?\wN\w|[abu]Ms|uSpan|span)$/,
  ],
  segments: [msg('Segments'), msg('The vowels and consonants'), /^(?:vowel|onset|coda|pV|heavy)$/],
  other: [msg('Other'), msg('Fields of labels in an unknown layout'), /^(?:.*)$/],
} satisfies Record<string, [title: Message, meaning: Message, keys: RegExp]>

export type Factor = keyof typeof FACTORS
export const FACTOR_KEYS = Object.keys(FACTORS) as [Factor, ...Factor[]]

export const factorTitle = (factor: Factor): Message => FACTORS[factor][0]

export const factorMeaning = (factor: Factor): Message => FACTORS[factor][1]

export function factorOf(key: string, unit: UnitKind): Factor {
  if (!contextOf(key)) return 'other'
  if (unit === 'phone' && /^(?:ll?|c|rr?)$/.test(key)) return 'segments'
  return FACTOR_KEYS.find((factor) => FACTORS[factor][2].test(key)) ?? 'other'
}
