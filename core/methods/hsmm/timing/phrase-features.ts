/** What is known of an accent phrase before it is spoken: the explanatory variables of timing prediction. */
import { accentTypeOf, pauseBetween } from '../../annotation/xjtobi/draft/mora.ts'
import type { AccentPhrase } from './accent-information.ts'

/** Each count, as a noun phrase. */
export const COUNTS = {
  moras: 'the number of moras',
  accentType: 'the accent type',
  morasAfterAccent: 'the number of moras after the accent',
  previousMoras: 'the number of moras in the phrase before',
  nextMoras: 'the number of moras in the phrase after',
} as const

/** Each property that is 1 or 0, as a statement and as its denial. */
export const FLAGS = {
  accented: ['the phrase is accented', 'the phrase is unaccented'],
  accentOnFirst: ['the accent is on the first mora', 'the first mora is unaccented'],
  accentOnSecond: ['the accent is on the second mora', 'the second mora is unaccented'],
  heavyStart: ['the first syllable is heavy', 'the first syllable is light'],
  heavyAccent: ['the accented syllable is heavy', 'no heavy syllable is accented'],
  heavyEnd: ['the last syllable is heavy', 'the last syllable is light'],
  voicelessStart: ['the phrase starts voiceless', 'the phrase starts voiced'],
  voicelessAfterAccent: ['a voiceless sound follows the accent', 'no voiceless sound follows an accent'],
  voicelessEnd: ['the last mora is devoiced', 'the last mora is voiced'],
  voicelessNext: ['a voiceless sound follows the phrase', 'no voiceless sound follows the phrase'],
  pauseBefore: ['a pause comes before', 'no pause comes before'],
  pauseAfter: ['a pause follows', 'no pause follows'],
  question: ['the phrase ends a question', 'the phrase ends no question'],
  movement: ['the phrase has a boundary pitch movement', 'the phrase has no boundary pitch movement'],
  lowStretch: ['the movement is LH%', 'there is no LH%'],
  riseFall: ['the movement is HL%', 'there is no HL%'],
  riseFallRise: ['the movement is HLH%', 'there is no HLH%'],
  previousAccented: ['an accented phrase comes just before', 'no accented phrase comes just before'],
  previousMovement: ['a boundary pitch movement comes just before', 'no boundary pitch movement comes just before'],
  nextAccentOnFirst: ['an accented mora follows the phrase', 'no accented mora follows the phrase'],
} as const

export type Feature = keyof typeof COUNTS | keyof typeof FLAGS
export const FEATURES = [...Object.keys(COUNTS), ...Object.keys(FLAGS)] as Feature[]

/** Whole numbers. The accent type is the accented mora counted from 1, or 0 for none. */
export type PhraseFeatures = Record<Feature, number>

/** A phrase beyond a pause is no neighbour, so an utterance's features never depend on another utterance. */
export function phraseFeatures(phrases: readonly AccentPhrase[], index: number): PhraseFeatures {
  const phrase = phrases[index]
  const { moras, movement } = phrase
  const previous = pauseBetween(phrases[index - 1], phrase) ? undefined : phrases[index - 1]
  const next = pauseBetween(phrase, phrases[index + 1]) ? undefined : phrases[index + 1]
  const accentType = accentTypeOf(moras)
  const afterAccent = accentType > 0 ? moras.at(accentType) : undefined
  const last = moras[moras.length - 1]
  const flags: Record<keyof typeof FLAGS, unknown> = {
    accented: accentType > 0,
    accentOnFirst: accentType === 1,
    accentOnSecond: accentType === 2,
    heavyStart: moras.at(1)?.dependent,
    heavyAccent: afterAccent?.dependent,
    heavyEnd: last.dependent,
    voicelessStart: moras[0].startsVoiceless,
    voicelessAfterAccent: afterAccent?.startsVoiceless,
    voicelessEnd: last.endsVoiceless,
    voicelessNext: next?.moras[0].startsVoiceless,
    pauseBefore: !previous,
    pauseAfter: !next,
    question: last.endsPhrase === 'question',
    movement,
    lowStretch: movement === 'LH%',
    riseFall: movement === 'HL%',
    riseFallRise: movement === 'HLH%',
    previousAccented: accentTypeOf(previous?.moras) > 0,
    previousMovement: previous?.movement,
    nextAccentOnFirst: accentTypeOf(next?.moras) === 1,
  }
  return {
    moras: moras.length,
    accentType,
    morasAfterAccent: accentType > 0 ? moras.length - accentType : 0,
    previousMoras: previous?.moras.length ?? 0,
    nextMoras: next?.moras.length ?? 0,
    ...Object.fromEntries(Object.entries(flags).map(([name, holds]) => [name, holds ? 1 : 0])),
  } as PhraseFeatures
}
