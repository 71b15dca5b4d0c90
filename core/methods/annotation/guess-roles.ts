import { countsOf } from '../numerics/counts.ts'
import { isPauseLabel } from './syllables/pauses.ts'
import { guessPhoneSet, type PhoneSet } from './syllables/phone-set.ts'
import { roleByName } from './role-names.ts'
import { typeOfRole, type Item, type Tier, type TierRole, type TierType } from './tier.ts'

/** Labels of the ToBI family, X-JToBI among them. */
const TONE_LABEL = /^(?=.*[*%\-+])[()%!^]*[LH][LH*+\-%!^()]*[x?!]*$|^(?:A|p[HL]|F[HL]|[<>]|HiF0)[x?!]*$/
const BREAK_LABEL = /^(?:[0-4][-+?]?b?[pm]?|F2?|D|PB?|W)?(?:<[FD])?$/
const PROMINENCE_LABEL = /^(?:PNLP|FR|HR|EUAP)$/

/** The share of a tier's labels that must bear a guess out. */
const LEAST_SHARE = 0.8
const LONGEST_MEDIAN_PHONE_SECONDS = 0.25
/** Fewer distinct labels, such as C and V, are more likely a code than phones. */
const FEWEST_PHONE_LABELS = 5
const EDGE_TOLERANCE_SECONDS = 0.005

function mostly<Value>(values: Value[], test: (value: Value) => boolean): boolean {
  return values.length > 0 && values.filter(test).length >= LEAST_SHARE * values.length
}

function medianSeconds(items: Item[]): number {
  return items.map((item) => item.end - item.start).sort((a, b) => a - b)[items.length >> 1] ?? NaN
}

function pointRole(points: Item[]): TierRole | undefined {
  const all = (pattern: RegExp): boolean => mostly(points, (point) => pattern.test(point.text.trim()))
  if (all(PROMINENCE_LABEL)) return 'prominence'
  if (all(TONE_LABEL)) return 'tone'
  return all(BREAK_LABEL) ? 'break' : undefined
}

function looksLikePhones(units: Item[], sets: PhoneSet[]): boolean {
  const counts = countsOf(units.map(({ text }) => text))
  return (
    counts.size >= FEWEST_PHONE_LABELS &&
    medianSeconds(units) <= LONGEST_MEDIAN_PHONE_SECONDS &&
    mostly(units, (unit) => !/^[\d\s.]+$/.test(unit.text)) &&
    guessPhoneSet(counts, sets) !== undefined
  )
}

/** Whether the units are written in letters and each gathers a few whole phones. */
function looksLikeWords(units: Item[], phones: Item[]): boolean {
  const step = (seconds: number): number => Math.round(seconds / EDGE_TOLERANCE_SECONDS)
  const edges = new Set(phones.flatMap((phone) => [step(phone.start), step(phone.end)]))
  const onEdge = (seconds: number): boolean => [-1, 0, 1].some((offset) => edges.has(step(seconds) + offset))
  const phonesEach = phones.length / units.length
  return (
    phonesEach >= 1.5 &&
    phonesEach <= 10 &&
    // Codes such as S and W repeat; words mostly differ.
    new Set(units.map((unit) => unit.text)).size >= Math.min(20, Math.max(2, units.length / 2)) &&
    mostly(units, (unit) => /^\S*\p{L}\S*$/u.test(unit.text.trim()) && onEdge(unit.start) && onEdge(unit.end))
  )
}

/**
 * A role, or none, for each tier of one recording. Names decide first and content fills the gaps. Each role is given
 * at most once, and only to a tier of the type that suits it.
 */
export function guessRoles(tiers: Tier[], sets: PhoneSet[]): (TierRole | undefined)[] {
  const candidates = tiers.map((tier) => ({
    type: tier.type,
    named: roleByName(tier.name),
    units: tier.items.filter((item) => !isPauseLabel(item.text)),
    role: undefined as TierRole | undefined,
  }))
  const holderOf = (role: TierRole): (typeof candidates)[number] | undefined =>
    candidates.find((candidate) => candidate.role === role)
  const give = (candidate: (typeof candidates)[number] | undefined, role: TierRole | undefined): void => {
    if (!candidate || !role || holderOf(role)) return
    if ((typeOfRole(role) ?? candidate.type) === candidate.type) candidate.role = role
  }

  // A tier with labels goes before an empty namesake, and a plain name before a doubtful one.
  const claim = ({ units, named }: (typeof candidates)[number]): number =>
    (units.length > 0 ? 10 : 0) + (named?.certainty ?? 0)
  for (const candidate of candidates.toSorted((a, b) => claim(b) - claim(a))) give(candidate, candidate.named?.role)

  // The finest tier comes first: it is the likeliest to hold the phones.
  const unnamed = candidates.filter(({ named }) => !named).sort((a, b) => b.units.length - a.units.length)
  const open = (type: TierType): typeof candidates => unnamed.filter((tier) => tier.type === type && !tier.role)
  for (const candidate of open('point')) give(candidate, pointRole(candidate.units))
  if (!holderOf('phone')) {
    give(
      open('interval').find(({ units }) => looksLikePhones(units, sets)),
      'phone',
    )
  }
  // Syllables gather phones just as words do, so the coarsest such tier is taken.
  const phones = holderOf('phone')?.units ?? []
  give(
    open('interval').findLast(({ units }) => looksLikeWords(units, phones)),
    'word',
  )
  return candidates.map(({ role }) => role)
}
