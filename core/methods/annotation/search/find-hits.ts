import { usageError } from '../../../errors.ts'
import type { Tier, TierRole } from '../tier.ts'
import type { Span } from '../xjtobi/spans.ts'
import { holds, liesIn } from './containment.ts'
import { labelTest } from './label-test.ts'
import type { Query, Term } from './query.ts'

/** A pause this long ends an utterance in the Corpus of Spontaneous Japanese. Here it ends a sequence of intervals. */
const PAUSE_SECONDS = 0.2 - 1e-9
const NEIGHBOURS = 4

export type SearchedTier = Tier & { id: number; role: TierRole | null }
type TierHeading = Pick<SearchedTier, 'name' | 'role'>
type LabelTest = (text: string) => boolean

export interface Hit {
  tierId: number
  tier: string
  /** Of the first item, in its tier. */
  index: number
  /** Items from the first to the last, with any blank intervals passed over. */
  count: number
  start: number
  end: number
  /** This and the neighbours on either side are labels joined by spaces, without the blank ones. */
  text: string
  before: string
  after: string
}

export interface CompiledQuery {
  /** Whether `find` may look at such a tier. The others need not be loaded. */
  tiersNeeded(tier: TierHeading): boolean
  /** The hits among one recording's tiers, in time order. Hits of a sequence may overlap. */
  find(tiers: readonly SearchedTier[]): Hit[]
  /** How many they are, which costs much less than describing them. */
  count(tiers: readonly SearchedTier[]): number
}

/** Those of a recording's tiers that a term is about. */
export function tiersOf<Heading extends TierHeading>({ tier }: Term, tiers: readonly Heading[]): readonly Heading[] {
  if (tier === undefined) return tiers
  const named = tiers.filter(({ name }) => name.normalize('NFC') === tier.normalize('NFC'))
  return named.length > 0 ? named : tiers.filter(({ role }) => role === tier)
}

/** The role decides where a point on a boundary belongs. An interval's own times do. */
const pointRole = ({ type, role }: SearchedTier): TierRole | null => (type === 'point' ? role : null)

/** The index of the last item of the sequence that starts at `first`, or -1 where none starts there. */
function sequenceEnd({ type, items }: Tier, first: number, tests: readonly LabelTest[]): number {
  if (!tests[0](items[first].text)) return -1
  let last = first
  for (let step = 1; step < tests.length; step++) {
    const reached = items[last].end
    for (last++; ; last++) {
      if (last === items.length) return -1
      const { start, text } = items[last]
      if (type === 'interval' && start - reached >= PAUSE_SECONDS) return -1
      if (tests[step](text)) break
      if (type === 'point' || text.trim()) return -1
    }
  }
  return last
}

/** Describes hits in one tier. `labelsBefore` steps over a long run of blanks at once. */
function concordanceOf({ id, name, items }: SearchedTier): (first: number, last: number) => Hit {
  const labels: string[] = []
  const labelsBefore = new Uint32Array(items.length + 1)
  for (let index = 0; index < items.length; index++) {
    const label = items[index].text.trim()
    if (label) labels.push(label)
    labelsBefore[index + 1] = labels.length
  }
  const joined = (from: number, to: number): string => labels.slice(Math.max(0, from), to).join(' ')
  return (first, last) => {
    const [from, to] = [labelsBefore[first], labelsBefore[last + 1]]
    return {
      tierId: id,
      tier: name,
      index: first,
      count: last - first + 1,
      start: items[first].start,
      end: items[last].end,
      text: joined(from, to),
      before: joined(from - NEIGHBOURS, from),
      after: joined(to, to + NEIGHBOURS),
    }
  }
}

/** @throws UsageError for a query without a label, or with a pattern that is not valid */
export function compileQuery({ sequence, conditions }: Query, testOf = labelTest): CompiledQuery {
  if (sequence.length === 0) throw usageError('the query is empty; give a label, such as L%')
  const tests = sequence.map((term) => testOf(term))
  const conditionTests = conditions.map(({ term }) => testOf(term))
  const termsWithTiers = [sequence[0], ...conditions.map(({ term }) => term)]

  /** The test of whether a stretch of `own` meets the conditions. */
  function conditionsOn(own: SearchedTier, tiers: readonly SearchedTier[]): (span: Span) => boolean {
    const met = conditions.map(({ term, relation, negated = false }, index) => {
      const others = tiersOf(term, tiers)
        .filter((tier) => tier !== own)
        .map((tier) => ({
          items: tier.items.filter(({ text }) => conditionTests[index](text)),
          role: pointRole(relation === 'in' ? own : tier),
        }))
      return (span: Span) => {
        for (const { items, role } of others)
          if (relation === 'in' ? liesIn(span, role, items) : holds(span, items, role)) return !negated
        return negated
      }
    })
    return met.length === 1 ? met[0] : (span) => met.every((isMet) => isMet(span))
  }

  function forEachHit(
    tier: SearchedTier,
    tiers: readonly SearchedTier[],
    visit: (first: number, last: number) => void,
  ): void {
    const { items } = tier
    let meetsConditions: ReturnType<typeof conditionsOn> | undefined
    for (let first = 0; first < items.length; first++) {
      const last = sequenceEnd(tier, first, tests)
      if (last < 0) continue
      meetsConditions ??= conditionsOn(tier, tiers)
      if (meetsConditions(last === first ? items[first] : { start: items[first].start, end: items[last].end }))
        visit(first, last)
    }
  }

  return {
    tiersNeeded: (tier) => termsWithTiers.some((term) => tiersOf(term, [tier]).length > 0),
    find(tiers) {
      const hits: Hit[] = []
      for (const tier of tiersOf(sequence[0], tiers)) {
        let describe: ReturnType<typeof concordanceOf> | undefined
        forEachHit(tier, tiers, (first, last) => hits.push((describe ??= concordanceOf(tier))(first, last)))
      }
      return hits.sort((a, b) => a.start - b.start)
    },
    count(tiers) {
      let count = 0
      for (const tier of tiersOf(sequence[0], tiers)) forEachHit(tier, tiers, () => count++)
      return count
    },
  }
}
