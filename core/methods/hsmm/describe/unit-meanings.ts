import type { Phone, PhoneKind } from '../../annotation/syllables/phone-reader.ts'
import { PLAIN_SYLLABLE } from '../contexts/tier-context-units.ts'
import { TONE_LINK } from '../tier-tones.ts'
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

const [SPEECH_START, SPEECH_END] = [msg('(start)'), msg('(end)')]
const TITLES = new Map<string, Message>([
  ['SL', msg('Silence')],
  ['PZ', msg('Pause')],
  ['SP', msg('Between phrases')],
  ['?', msg('Unlabelled')],
  [TONE_LINK, msg('Unlabelled')],
])

/** A unit's name for people, such as `%L → H-`. No two units of a kind share one. */
export function unitTitle(name: string, kind: UnitKind): Text {
  if (kind === 'phone') return name
  const title = TITLES.get(name)
  if (title || kind === 'syllable') return title ?? name
  const ends = name.includes(TONE_LINK) ? name.split(TONE_LINK) : Array.from(name, (letter) => ENDS.get(letter)?.[0])
  if (ends.length !== 2 || ends.includes(undefined)) return name
  const tones = { startTone: ends[0] || SPEECH_START, endTone: ends[1] || SPEECH_END }
  // The L% that opens a boundary movement is written as the final one is.
  return /^.t$/.test(name) && !name.includes(TONE_LINK)
    ? msg('{startTone} → {endTone} (movement follows)', tones)
    : msg('{startTone} → {endTone}', tones)
}

function tierMeaning(name: string): UnitMeaning {
  const [from, to] = name.split(TONE_LINK)
  if (!from && !to) return UNEXPLAINED
  const [start, end] = [from || msg('the start of speech'), to || msg('the end of speech')]
  return {
    meaning: msg('From {start} to {end}', { start, end }),
    group: from && to ? phrase('between tones') : phrase('edge'),
  }
}

export function syllableMeaning(name: string): UnitMeaning {
  const [head, ...tones] = name.split(' ')
  const syllable = head === PLAIN_SYLLABLE ? msg('A syllable') : msg('A stressed syllable')
  const meaning = tones.length > 0 ? msg('{syllable} with {tones}', { syllable, tones: tones.join(' ') }) : syllable
  return WHOLE_UNITS.get(name) ?? { meaning, group: phrase('syllable') }
}

export function prosodicMeaning(name: string): UnitMeaning {
  if (name.includes(TONE_LINK)) return tierMeaning(name)
  const ends = Array.from(name).flatMap((letter) => ENDS.get(letter)?.[1] ?? [])
  if (ends.length !== 2) return WHOLE_UNITS.get(name) ?? UNEXPLAINED
  const group = /[yz]/.test(name)
    ? phrase('fragment')
    : /^[tpq]/.test(name)
      ? phrase('boundary pitch movement')
      : phrase('accent phrase')
  return { meaning: msg('From {start} to {end}', { start: ends[0], end: ends[1] }), group }
}

/** Of a stored unit. A phone's is one of a few fixed phrases, and any other unit's name gives it. */
export function storedMeaning({ name, meaning }: UnitProfile, kind: UnitKind): Text {
  if (kind === 'phone') return fixedMessage(english(meaning))
  return (kind === 'prosodic' ? prosodicMeaning(name) : syllableMeaning(name)).meaning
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
