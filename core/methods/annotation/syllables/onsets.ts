import type { Phone } from './phone-reader.ts'
import { canonicalLabel, type PhoneSet } from './phone-set-schema.ts'

/** Given all that lies between two nuclei, the index at which the second syllable begins. */
export type OnsetRule = (cluster: Phone[]) => number

/** Bounds the search. The longest real onsets, with their closures labelled apart, stay below it. */
const LONGEST_ONSET = 8

/** The maximal legal onset: legal by the set's list of clusters if it has one, and by rising sonority if not. */
export function onsetRule(set: PhoneSet): OnsetRule {
  const neverOnset = new Set(set.neverOnset.map((label) => canonicalLabel(label, set)))
  const listed = set.onsets && new Set(set.onsets.map((onset) => canonicalLabel(onset, set).replace(/\s+/g, ' ')))

  function isLegal(onset: Phone[]): boolean {
    const phones = onset.filter((phone) => phone.kind !== 'leading' && phone.kind !== 'trailing')
    if (onset[0]?.kind === 'trailing' || phones.some((phone) => neverOnset.has(phone.symbol))) return false
    if (phones.length <= 1) return true
    if (listed) return listed.has(phones.map((phone) => phone.symbol).join(' '))
    return phones.every((phone, index) => {
      const next = phones[index + 1]
      return phone.kind !== 'unknown' && (!next || next.sonority - phone.sonority >= set.sonorityRise)
    })
  }

  return (cluster) => {
    // A non-syllabic vowel straight after the nucleus is the rest of its diphthong.
    let start = Math.max(cluster[0]?.kind === 'semivowel' ? 1 : 0, cluster.length - LONGEST_ONSET)
    while (start < cluster.length && !isLegal(cluster.slice(start))) start++
    return start
  }
}
