import type { Phone, PhoneKind } from '../../annotation/syllables/phone-reader.ts'
import type { UnitProfile } from './descriptions.ts'

export type UnitMeaning = Pick<UnitProfile, 'meaning' | 'group'>

/** The letters of a prosodic unit's name: each one's tone, and its place in the phrase. */
const ENDS = new Map<string, [tone: string, words: string]>([
  ['s', ['%L', 'the start of the phrase']],
  ['m', ['H-', 'the end of the phrasal rise']],
  ['a', ['A', 'the accent']],
  ['b', ['%LA', 'an accent at the very start']],
  ['t', ['L%', 'the low before a boundary movement']],
  ['l', ['L%', 'the final low']],
  ['h', ['H%', 'the end of a rise']],
  ['i', ['HL%', 'the end of a rise-fall']],
  ['j', ['LH%', 'the end of a fall-rise']],
  ['k', ['HLH%', 'the end of a rise-fall-rise']],
  ['p', ['pH', 'the peak of the movement']],
  ['q', ['pL', 'the valley of the movement']],
  ['y', ['', 'the start of a fragment']],
  ['z', ['', 'where the fragment breaks off']],
])

const WHOLE_UNITS = new Map<string, UnitMeaning>([
  ['FH', { meaning: 'A filler with high pitch', group: 'filler' }],
  ['FL', { meaning: 'A filler with low pitch', group: 'filler' }],
  ['PZ', { meaning: 'A pause between phrases', group: 'pause' }],
  ['SL', { meaning: 'Silence before or after the speech', group: 'pause' }],
  ['SP', { meaning: 'The space between two accent phrases, without a pause', group: 'pause' }],
])

export const UNEXPLAINED: UnitMeaning = { meaning: 'A stretch that the labels do not explain', group: 'unexplained' }

/** Such as `%L to H-`; empty for a unit that does not run from tone to tone. */
export function tonesOfUnit(name: string): string {
  const tones = Array.from(name, (letter) => ENDS.get(letter)?.[0])
  return tones.length === 2 && tones.every(Boolean) ? tones.join(' to ') : ''
}

export function prosodicMeaning(name: string): UnitMeaning {
  const ends = Array.from(name).flatMap((letter) => {
    const [tone, words] = ENDS.get(letter) ?? []
    return words ? words + (tone ? ` (${tone})` : '') : []
  })
  if (ends.length !== 2) return WHOLE_UNITS.get(name) ?? UNEXPLAINED
  const group = /[yz]/.test(name) ? 'fragment' : /^[tpq]/.test(name) ? 'boundary pitch movement' : 'accent phrase'
  return { meaning: `From ${ends[0]} to ${ends[1]}`, group }
}

/** From least to most sonorous. */
const CONSONANTS = ['An obstruent', 'A nasal', 'A liquid', 'A glide']

const PHONE_KINDS: Record<Exclude<PhoneKind, 'consonant'>, UnitMeaning> = {
  nucleus: { meaning: 'A vowel, or another syllable nucleus', group: 'vowel' },
  length: { meaning: 'The second half of a long vowel', group: 'vowel' },
  semivowel: { meaning: 'A non-syllabic vowel', group: 'consonant' },
  moraicNasal: { meaning: 'The moraic nasal', group: 'consonant' },
  geminate: { meaning: 'The first half of a geminate', group: 'consonant' },
  leading: { meaning: 'A part of the next phone, such as its closure', group: 'phone' },
  trailing: { meaning: 'A part of the phone before', group: 'phone' },
  pause: { meaning: 'A pause', group: 'pause' },
  unknown: { meaning: 'A phone of unknown class', group: 'phone' },
}

export function phoneMeaning({ kind, sonority }: Pick<Phone, 'kind' | 'sonority'>): UnitMeaning {
  return kind === 'consonant' ? { meaning: CONSONANTS[sonority], group: 'consonant' } : PHONE_KINDS[kind]
}
