import type { Phone, PhoneKind } from '../../annotation/syllables/phone-reader.ts'
import type { UnitKind } from '../units.ts'
import { english, fixedMessage, msg, phrase, type Message, type Text } from '../../../output/message.ts'
import type { UnitProfile } from './descriptions.ts'

export type UnitMeaning = Pick<UnitProfile, 'meaning' | 'group'>

/** The letters of a prosodic unit's name: each one's tone, and its place in the phrase. */
const ENDS = new Map<string, [tone: string, words: Message]>([
  ['s', ['%L', msg('the start of the phrase (%L)')]],
  ['m', ['H-', msg('the end of the phrasal rise (H-)')]],
  ['a', ['A', msg('the accent (A)')]],
  ['b', ['%LA', msg('an accent at the very start (%LA)')]],
  ['t', ['L%', msg('the low before a boundary movement (L%)')]],
  ['l', ['L%', msg('the final low (L%)')]],
  ['h', ['H%', msg('the end of a rise (H%)')]],
  ['i', ['HL%', msg('the end of a rise-fall (HL%)')]],
  ['j', ['LH%', msg('the end of a fall-rise (LH%)')]],
  ['k', ['HLH%', msg('the end of a rise-fall-rise (HLH%)')]],
  ['p', ['pH', msg('the peak of the movement (pH)')]],
  ['q', ['pL', msg('the valley of the movement (pL)')]],
  ['y', ['', msg('the start of a fragment')]],
  ['z', ['', msg('where the fragment breaks off')]],
])

const WHOLE_UNITS = new Map<string, UnitMeaning>([
  ['FH', { meaning: msg('A filler with high pitch'), group: phrase('filler') }],
  ['FL', { meaning: msg('A filler with low pitch'), group: phrase('filler') }],
  ['PZ', { meaning: msg('A pause between phrases'), group: phrase('pause') }],
  ['SL', { meaning: msg('Silence before or after the speech'), group: phrase('pause') }],
  ['SP', { meaning: msg('The space between two accent phrases, without a pause'), group: phrase('pause') }],
])

export const UNEXPLAINED: UnitMeaning = {
  meaning: msg('A stretch that the labels do not explain'),
  group: phrase('unexplained'),
}

/** Such as `%L to H-`; empty for a unit that does not run from tone to tone. */
export function tonesOfUnit(name: string): Text {
  const [startTone, endTone] = Array.from(name, (letter) => ENDS.get(letter)?.[0])
  return name.length === 2 && startTone && endTone ? msg('{startTone} to {endTone}', { startTone, endTone }) : ''
}

export function prosodicMeaning(name: string): UnitMeaning {
  const ends = Array.from(name).flatMap((letter) => ENDS.get(letter)?.[1] ?? [])
  if (ends.length !== 2) return WHOLE_UNITS.get(name) ?? UNEXPLAINED
  const group = /[yz]/.test(name)
    ? phrase('fragment')
    : /^[tpq]/.test(name)
      ? phrase('boundary pitch movement')
      : phrase('accent phrase')
  return { meaning: msg('From {start} to {end}', { start: ends[0], end: ends[1] }), group }
}

/** Of a stored unit. A prosodic unit's name gives it, and a phone's is one of a few fixed phrases. */
export function storedMeaning({ name, meaning }: UnitProfile, kind: UnitKind): Text {
  return kind === 'prosodic' ? prosodicMeaning(name).meaning : fixedMessage(english(meaning))
}

/** From least to most sonorous. */
const CONSONANTS = [msg('An obstruent'), msg('A nasal'), msg('A liquid'), msg('A glide')]

const PHONE_KINDS: Record<Exclude<PhoneKind, 'consonant'>, UnitMeaning> = {
  nucleus: { meaning: msg('A vowel, or another syllable nucleus'), group: phrase('vowel') },
  length: { meaning: msg('The second half of a long vowel'), group: phrase('vowel') },
  semivowel: { meaning: msg('A non-syllabic vowel'), group: phrase('consonant') },
  moraicNasal: { meaning: msg('The moraic nasal'), group: phrase('consonant') },
  geminate: { meaning: msg('The first half of a geminate'), group: phrase('consonant') },
  leading: { meaning: msg('A part of the next phone, such as its closure'), group: phrase('phone') },
  trailing: { meaning: msg('A part of the phone before'), group: phrase('phone') },
  pause: { meaning: msg('A pause'), group: phrase('pause') },
  unknownCode: { meaning: msg('A pause'), group: phrase('pause') },
  unknown: { meaning: msg('A phone of unknown class'), group: phrase('phone') },
}

export function phoneMeaning({ kind, sonority }: Pick<Phone, 'kind' | 'sonority'>): UnitMeaning {
  return kind === 'consonant' ? { meaning: CONSONANTS[sonority], group: phrase('consonant') } : PHONE_KINDS[kind]
}
