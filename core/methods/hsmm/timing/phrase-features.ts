/** What is known of an accent phrase before it is spoken: the explanatory variables of timing prediction. */
import { accentTypeOf, pauseBetween } from '../../annotation/xjtobi/draft/mora.ts'
import { msg } from '../../../output/message.ts'
import type { AccentPhrase } from './accent-information.ts'

/** Each count, as a noun phrase. */
export const COUNTS = {
  moras: msg('the number of moras'),
  accentType: msg('the accent type'),
  morasAfterAccent: msg('the number of moras after the accent'),
  previousMoras: msg('the number of moras in the phrase before'),
  nextMoras: msg('the number of moras in the phrase after'),
} as const

/** Each property that is 1 or 0, as a statement and as its denial. */
export const FLAGS = {
  accented: [msg('the phrase is accented'), msg('the phrase is unaccented')],
  accentOnFirst: [msg('the accent is on the first mora'), msg('the first mora is unaccented')],
  accentOnSecond: [msg('the accent is on the second mora'), msg('the second mora is unaccented')],
  heavyStart: [msg('the first syllable is heavy'), msg('the first syllable is light')],
  heavyAccent: [msg('the accented syllable is heavy'), msg('no heavy syllable is accented')],
  heavyEnd: [msg('the last syllable is heavy'), msg('the last syllable is light')],
  voicelessStart: [msg('the phrase starts voiceless'), msg('the phrase starts voiced')],
  voicelessAfterAccent: [msg('a voiceless sound follows the accent'), msg('no voiceless sound follows an accent')],
  voicelessEnd: [msg('the last mora is devoiced'), msg('the last mora is voiced')],
  voicelessNext: [msg('a voiceless sound follows the phrase'), msg('no voiceless sound follows the phrase')],
  pauseBefore: [msg('a pause comes before'), msg('no pause comes before')],
  pauseAfter: [msg('a pause follows'), msg('no pause follows')],
  question: [msg('the phrase ends a question'), msg('the phrase ends no question')],
  movement: [msg('the phrase has a boundary pitch movement'), msg('the phrase has no boundary pitch movement')],
  lowStretch: [msg('the movement is LH%'), msg('there is no LH%')],
  riseFall: [msg('the movement is HL%'), msg('there is no HL%')],
  riseFallRise: [msg('the movement is HLH%'), msg('there is no HLH%')],
  previousAccented: [msg('an accented phrase comes just before'), msg('no accented phrase comes just before')],
  previousMovement: [
    msg('a boundary pitch movement comes just before'),
    msg('no boundary pitch movement comes just before'),
  ],
  nextAccentOnFirst: [msg('an accented mora follows the phrase'), msg('no accented mora follows the phrase')],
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
