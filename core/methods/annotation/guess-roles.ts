import { PLAINLY_NAMED, roleByName } from './role-names.ts'
import { mayBePause } from './syllables/pauses.ts'
import type { PhoneSet } from './syllables/phone-set.ts'
import {
  areSingleWords,
  hasBreakLabels,
  hasProminenceLabels,
  hasToneLabels,
  isSpeltBeyondPhones,
  lastsBeyondPhones,
  looksLikeBreaks,
  looksLikePhones,
  looksLikeSentences,
  looksLikeWords,
} from './tier-contents.ts'
import { suitsRole, typeOfRole, type Item, type Tier, type TierRole, type TierType } from './tier.ts'

interface Candidate {
  type: TierType
  named: ReturnType<typeof roleByName>
  /** Its items without the pauses. */
  units: Item[]
  role?: TierRole
}

/** Whether the labels show that the tier is not what its name says. An empty tier keeps its name's role. */
function beliesName(tier: Candidate, all: Candidate[], sets: PhoneSet[]): boolean {
  const { type, named, units } = tier
  if (!named || !suitsRole(type, named.role)) return false
  const another = (test: (other: Candidate) => boolean): boolean => all.some((other) => other !== tier && test(other))
  switch (named.role) {
    case 'phone':
      // L and H are phones too, but not with a star or a per cent sign.
      if (hasToneLabels(units) && units.some(({ text }) => /[*%]/.test(text))) return true
      return (
        isSpeltBeyondPhones(units, sets) &&
        (lastsBeyondPhones(units) || another((it) => it.type === 'interval' && looksLikePhones(it.units, sets)))
      )
    case 'mora':
    case 'syllable':
    case 'word':
      return looksLikeSentences(units)
    case 'tone':
      if (hasToneLabels(units)) return false
      // Intervals called "accent" are as often stress, or a speaker's dialect.
      if (type === 'interval' && (named.certainty < PLAINLY_NAMED - 1 || looksLikeSentences(units))) return true
      return (
        units.length > 0 &&
        another((it) => (!it.named || it.named.role === 'tone' || it.named.role === 'break') && hasToneLabels(it.units))
      )
    case 'break':
      return hasToneLabels(units) || (type === 'interval' && units.length > 0 && !hasBreakLabels(units))
    default:
      return false
  }
}

/**
 * A role, or none, for each tier of one recording. A name gives its role unless the labels speak against it, and the
 * labels fill the gaps. Each role is given at most once, and only to a tier of a type that suits it.
 */
export function guessRoles(tiers: Tier[], sets: PhoneSet[]): (TierRole | undefined)[] {
  const candidates = tiers.map(({ name, type, items }): Candidate => {
    const pauses = new Set([...new Set(items.map(({ text }) => text))].filter(mayBePause))
    return { type, named: roleByName(name), units: items.filter(({ text }) => !pauses.has(text)) }
  })
  const holderOf = (role: TierRole): Candidate | undefined => candidates.find((candidate) => candidate.role === role)
  const give = (candidate: Candidate | undefined, role: TierRole | undefined): void => {
    if (candidate && role && !holderOf(role) && suitsRole(candidate.type, role)) candidate.role = role
  }

  const misnamed = candidates.filter((candidate) => beliesName(candidate, candidates, sets))
  const falsePhones = misnamed.filter(({ named }) => named?.role === 'phone')
  // A tier with labels goes before an empty namesake, the usual type before the other, and a plain name before a doubtful one.
  const claim = ({ type, units, named }: Candidate): number =>
    (units.length > 0 ? 10 : 0) + (named ? named.certainty + (typeOfRole(named.role) === type ? 5 : 0) : 0)
  for (const candidate of candidates.toSorted((a, b) => claim(b) - claim(a)))
    if (!misnamed.includes(candidate)) give(candidate, candidate.named?.role)

  // The finest tier comes first: it is the likeliest to hold the phones.
  const byFineness = candidates.toSorted((a, b) => b.units.length - a.units.length)
  const open = (type: TierType): Candidate[] =>
    byFineness.filter((tier) => tier.type === type && !tier.role && (!tier.named || misnamed.includes(tier)))
  const find = (role: TierRole, among: Candidate[], test: (units: Item[]) => boolean): void => {
    if (!holderOf(role))
      give(
        among.find(({ units }) => test(units)),
        role,
      )
  }
  find('prominence', open('point'), hasProminenceLabels)
  find('tone', [...open('point'), ...open('interval')], hasToneLabels)
  // Where the phones' name is on another tier, theirs may be on the phones.
  const swapped = falsePhones.length > 0 ? byFineness.filter(({ role }) => role === 'word' || role === 'syllable') : []
  find('phone', [...open('interval'), ...swapped], (units) => looksLikePhones(units, sets))
  const phones = holderOf('phone')?.units ?? []
  // Syllables gather phones just as words do, so the coarsest such tier is taken.
  find('word', open('interval').toReversed(), (units) => looksLikeWords(units, phones))
  // A format that does not name its tier has it called "phone", whatever it holds.
  find('word', falsePhones, (units) => areSingleWords(units) && !hasToneLabels(units))
  const words = holderOf('word')?.units ?? holderOf('syllable')?.units ?? phones
  find('break', open('point'), (units) => looksLikeBreaks(units, words, holderOf('tone') !== undefined))
  return candidates.map(({ role }) => role)
}
