/** The classes of phones and of prosodic units that questions ask about. */
import { phoneReader, type Phone } from '../../annotation/syllables/phone-reader.ts'
import { CONSONANT_CLASSES, type PhoneSet } from '../../annotation/syllables/phone-set-schema.ts'
import { mayBePause } from '../../annotation/syllables/pauses.ts'
import { PROSODIC_UNITS } from '../../annotation/xjtobi/prosodic-units.ts'
import { phrase } from '../../../output/message.ts'
import { FINE_CLASSES } from './fine-classes.ts'

/** From a class, as a `phrase` with its article (`a nasal`), to the names of its members. */
export type UnitClasses = Map<string, Set<string>>

const CONSONANT_WORDS = [phrase('an obstruent'), phrase('a nasal'), phrase('a liquid'), phrase('a glide')]
const WORDS_OF_KIND: Partial<Record<Phone['kind'], string[]>> = {
  nucleus: [phrase('a vowel'), phrase('a sonorant')],
  length: [phrase('a vowel'), phrase('a sonorant')],
  semivowel: [phrase('a glide'), phrase('a sonorant')],
  moraicNasal: [phrase('a nasal'), phrase('a sonorant'), phrase('a moraic consonant')],
  geminate: [phrase('a moraic consonant')],
  pause: [phrase('a pause')],
  unknownCode: [phrase('a pause')],
}

function classesOfPhone({ kind, sonority, symbol }: Phone, set: PhoneSet): string[] {
  const broad =
    kind === 'consonant'
      ? [
          phrase('a consonant'),
          CONSONANT_WORDS[sonority],
          ...(sonority > 0 ? [phrase('a sonorant'), phrase('a sonorant consonant')] : []),
        ]
      : (WORDS_OF_KIND[kind] ?? [])
  const fine = Object.entries(FINE_CLASSES.get(set.name) ?? {})
    .filter(([, members]) => members.normalize('NFD').split(' ').includes(symbol))
    .map(([words]) => words)
  if (fine.length === 0 || kind !== 'consonant' || sonority > 0) return [...broad, ...fine]
  return [...broad, ...fine, ...(fine.includes('voiceless') ? [] : [phrase('a voiced obstruent')])]
}

/** Besides the phones that were seen, a class holds all that its sets list, for the sake of other corpora. */
export function phoneClasses(seen: readonly string[], sets: readonly PhoneSet[]): UnitClasses {
  const classes: UnitClasses = new Map([[phrase('a pause'), new Set(['sil', 'pau', ...seen.filter(mayBePause)])]])
  for (const set of sets) {
    const reader = phoneReader(set)
    const listed = [...set.vowels, ...CONSONANT_CLASSES.flatMap((list) => set[list])]
    for (const name of [...seen, ...listed]) {
      const phones = reader.read(name)
      // Of fused phones the vowel matters most to F0.
      const phone = phones.find(({ kind }) => kind === 'nucleus') ?? phones[phones.length - 1]
      for (const words of classesOfPhone(phone, set)) classes.set(words, (classes.get(words) ?? new Set()).add(name))
    }
  }
  return classes
}

/** By the letters of the paper's Table 1. */
const PROSODIC_CLASSES: Record<string, RegExp> = {
  [phrase('a pause or silence')]: /^(?:PZ|SL)$/,
  [phrase('outside any phrase')]: /^(?:PZ|SL|SP)$/,
  [phrase('a filler')]: /^F/,
  [phrase('part of a word fragment')]: /^y|z$/,
  [phrase('part of a boundary pitch movement')]: /^[tpq]/,
  [phrase('a rise of a boundary pitch movement')]: /^(?:th|tp|qj|qk)$/,
  [phrase('a fall of a boundary pitch movement')]: /^(?:pi|pq)$/,
  [phrase('the first of a phrase')]: /^[sb]/,
  [phrase('an initial rise')]: /^s[ma]$/,
  [phrase('a rise')]: /^(?:s[ma]|th|tp|qj|qk)$/,
  [phrase('a fall')]: /^(?:[abm][lt]|[ab]z|pi|pq)$/,
  [phrase('a stretch that starts at H-')]: /^m/,
  [phrase('an accentual fall')]: /^[ab]/,
  [phrase('a stretch that starts high')]: /^[mabp]/,
  [phrase('a stretch that ends at an accent')]: /a$/,
  [phrase('a stretch that ends at L%')]: /[lt]$/,
  [phrase('a stretch that ends at a final L%')]: /l$/,
  [phrase('a stretch that leads into a boundary pitch movement')]: /t$/,
  [phrase('an unaccented stretch to L%')]: /^[sm][lt]$/,
  [phrase('the last of a phrase')]: /[lhijk]$/,
  [phrase('a stretch that ends high')]: /^.[mahjkp]$/,
}

/** Other schemes share only the first class, that of the pauses. */
export function prosodicClasses(isXJToBI = true): UnitClasses {
  return new Map(
    Object.entries(PROSODIC_CLASSES)
      .slice(0, isXJToBI ? undefined : 1)
      .map(([words, test]) => [words, new Set(PROSODIC_UNITS.filter((name) => test.test(name)))]),
  )
}
