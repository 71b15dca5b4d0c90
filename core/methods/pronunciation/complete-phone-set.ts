import { readIpa, type Manner } from '../alignment/ipa.ts'
import { unknownPhones, type PhoneSet } from '../annotation/syllables/phone-set.ts'

const CLASSES = {
  vowel: 'vowels',
  stop: 'obstruents',
  fricative: 'obstruents',
  nasal: 'nasals',
  lateral: 'liquids',
  tap: 'liquids',
  approximant: 'glides',
} as const satisfies Record<Manner, keyof PhoneSet>

/** The set with the phones that it lacks, such as Cyrillic letters, each in the class of its sound. Syllables need that. */
export function completePhoneSet(set: PhoneSet, phones: Iterable<string>, ipaOf: (phone: string) => string): PhoneSet {
  const completed = { ...set }
  for (const phone of unknownPhones(phones, set).sort()) {
    const manners = readIpa(ipaOf(phone)).map(({ manner }) => manner)
    const list = CLASSES[manners.includes('vowel') ? 'vowel' : (manners[0] ?? 'stop')]
    completed[list] = [...completed[list], phone]
  }
  return completed
}
