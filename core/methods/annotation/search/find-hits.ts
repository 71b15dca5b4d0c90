import { usageError } from '../../../errors.ts'
import type { Tier, TierRole } from '../tier.ts'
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
  /** The same hits without their texts, which cost more than finding them. */
  locate(tiers: readonly SearchedTier[]): Hit[]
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

function placesIn({ id, name, items }: SearchedTier): (first: number, last: number) => Hit {
  return (first, last) => {
    const [start, end] = [items[first].start, items[last].end]
    return {
      tierId: id,
      tier: name,
      index: first,
      count: last - first + 1,
      start,
      end,
      text: '',
      before: '',
      after: '',
    }
  }
}

/** Describes hits in one tier. `labelsBefore` steps over a long run of blanks at once. */
function concordanceOf(tier: SearchedTier): (first: number, last: number) => Hit {
  const { items } = tier
  const place = placesIn(tier)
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
    const hit = place(first, last)
    hit.text = joined(from, to)
    hit.before = joined(from - NEIGHBOURS, from)
    hit.after = joined(to, to + NEIGHBOURS)
    return hit
  }
}

/** @throws UsageError for a query without a label, or with a pattern that is not valid */
export function compileQuery({ sequence, conditions }: Query, testOf = labelTest): CompiledQuery {
  if (sequence.length === 0) throw usageError('the query is empty; give a label, such as L%')
  const tests = sequence.map((term) => testOf(term))
  const conditionTests = conditions.map(({ term }) => testOf(term))
  const termsWithTiers = [sequence[0], ...conditions.map(({ term }) => term)]

  function search(tiers: readonly SearchedTier[], describer: typeof concordanceOf): Hit[] {
    const matching = conditions.map(({ term }, index) =>
      tiersOf(term, tiers).map((tier) => ({
        tier,
        items: tier.items.filter(({ text }) => conditionTests[index](text)),
      })),
    )
    const meetsConditions = (own: SearchedTier, span: { start: number; end: number }): boolean =>
      conditions.every(({ relation, negated = false }, index) => {
        const related = matching[index].some(
          ({ tier, items }) =>
            tier !== own &&
            (relation === 'in' ? liesIn(span, pointRole(own), items) : holds(span, items, pointRole(tier))),
        )
        return related !== negated
      })

    const hits: Hit[] = []
    for (const tier of tiersOf(sequence[0], tiers)) {
      let describe: ReturnType<typeof concordanceOf> | undefined
      for (let first = 0; first < tier.items.length; first++) {
        const last = sequenceEnd(tier, first, tests)
        if (last < 0 || !meetsConditions(tier, { start: tier.items[first].start, end: tier.items[last].end })) continue
        describe ??= describer(tier)
        hits.push(describe(first, last))
      }
    }
    return hits.sort((a, b) => a.start - b.start)
  }

  return {
    tiersNeeded: (tier) => termsWithTiers.some((term) => tiersOf(term, [tier]).length > 0),
    find: (tiers) => search(tiers, concordanceOf),
    locate: (tiers) => search(tiers, placesIn),
  }
}
