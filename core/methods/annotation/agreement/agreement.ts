/** Agreement between the tiers of two or more labellers. */
import { usageError } from '../../../errors.ts'
import { countsOf } from '../../numerics/counts.ts'
import { TIER_TYPE_NAMES, type Item, type Tier, type TierRole } from '../tier.ts'
import {
  cohensKappa,
  fleissKappa,
  krippendorffsAlpha,
  observedAgreement,
  pairsOf,
  type Blocks,
  type Estimate,
  type Labels,
  type Pair,
  type PairTest,
} from './coefficients.ts'
import { isWithin, outside, type Stretch } from './coverage.ts'
import { MOST_LABELS, type LabelPair } from './label-agreement.ts'
import { alignedRows, labelledItems, marksByUnit, spanOf } from './places.ts'
import { differencesMs } from './timing.ts'

/** The alignment's work grows with the tolerance, and no two marks of one event are this far apart. */
const MOST_TOLERANCE_SECONDS = 5
/** Places near each other are not independent, so intervals leave out a recording, or this much of one, at a time. */
const BLOCK_SECONDS = 30
/** With fewer blocks than this, they leave out single places. */
const LEAST_BLOCKS = 3

/** A labeller's tier of one recording. */
export interface Labelling extends Tier {
  role?: TierRole | null
  vocabulary?: string | null
  unworked?: Stretch[]
}

export interface Place extends Stretch {
  /** For each labeller; null where they have not worked. */
  marks: (string[] | null)[]
  labels: Labels
}

export interface Comparison {
  /** Those that two or more labellers have worked on. */
  places: Place[]
  /** Between the paired items of each pair of labellers. */
  differencesMs: number[]
}

export interface Counting {
  toleranceSeconds: number
  /** The words, moras or syllables to count by. Without them, the places are the labels themselves. */
  units?: Item[]
  /** Whether a label counts. Any other is taken for none. */
  isCounted?: (label: string) => boolean
}

/**
 * @param tiers one recording's, with nothing for a labeller who did not have it
 * @throws UsageError for a tolerance out of range, or points paired with intervals
 */
export function compareLabellings(tiers: (Labelling | undefined)[], counting: Counting): Comparison {
  const { toleranceSeconds, units, isCounted = () => true } = counting
  if (!(toleranceSeconds >= 0 && toleranceSeconds <= MOST_TOLERANCE_SECONDS))
    throw usageError('the tolerance must be from 0 to {most} seconds, not {given}', {
      most: MOST_TOLERANCE_SECONDS,
      given: toleranceSeconds,
    })
  const [first, ...rest] = tiers.filter((tier) => tier !== undefined)
  const odd = rest.find(({ type }) => type !== first.type)
  if (odd && !units)
    throw usageError('tier "{first}" holds {type}s and tier "{second}" holds {other}s; compare tiers of one type', {
      first: first.name,
      type: TIER_TYPE_NAMES[first.type],
      second: odd.name,
      other: TIER_TYPE_NAMES[odd.type],
    })
  const worked = tiers.map(
    (tier) => tier && { ...tier, items: outside(tier.items, tier.unworked ?? [], toleranceSeconds) },
  )
  const lists = worked.map((tier) => labelledItems(tier?.items ?? []).filter(({ text }) => isCounted(text)))
  const rows = odd ? [] : alignedRows(lists, first.type, toleranceSeconds)
  const byUnit = units && worked.map((tier) => tier && marksByUnit({ role: null, ...tier }, units, toleranceSeconds))
  const places = (units ?? rows.map(spanOf)).flatMap(({ start, end }, at) => {
    const marks = tiers.map((tier, labeller) => {
      const own = byUnit ? (byUnit[labeller]?.[at] ?? []) : [rows[at][labeller]?.text ?? []].flat()
      const isSeen = tier && (own.length > 0 || !isWithin({ start, end }, tier.unworked ?? [], toleranceSeconds))
      return isSeen ? own.filter(isCounted) : null
    })
    const labels = marks.map((own) => own?.join(' ') ?? null)
    return marks.filter(Boolean).length < 2 ? [] : { start, end, marks, labels }
  })
  const timed = pairsOf(tiers.length).map(([i, j]) => rows.map((row) => ({ first: row[i], second: row[j] })))
  return { places, differencesMs: timed.flatMap((pairs) => differencesMs(pairs, first.type === 'point')) }
}

function blocksOf(recordings: Place[][]): Place[][] {
  const blocks = recordings.flatMap((places) => [
    ...Map.groupBy(places, ({ start }) => Math.floor(start / BLOCK_SECONDS)).values(),
  ])
  return blocks.length >= LEAST_BLOCKS ? blocks : blocks.flat().map((place) => [place])
}

const eitherMarked: PairTest = (first, second) => first !== '' || second !== ''
const bothMarked: PairTest = (first, second) => first !== '' && second !== ''

export interface Coefficients {
  observed: Estimate
  cohen: Estimate
  fleiss: Estimate
  alpha: Estimate
}

export interface LabelFigures {
  label: string
  /** How often it was given. */
  count: number
  /** Where one labeller gave it, how often another did too. */
  shared: number
  /** Fleiss's, for this label against its absence. */
  kappa: Estimate
}

/** The figures of some recordings' places. */
export class Agreement {
  readonly #places: Place[][]
  readonly #blocks: Blocks
  readonly #pairs: Pair[]
  readonly #counts: PairTest

  /** @param isByUnit otherwise a place where only a third labeller has a label is none for the other two */
  constructor(recordings: Place[][], labellers: number, isByUnit: boolean) {
    this.#places = blocksOf(recordings)
    this.#blocks = this.#places.map((places) => places.map(({ labels }) => labels))
    this.#pairs = pairsOf(labellers)
    this.#counts = isByUnit ? () => true : eitherMarked
  }

  /** Each place once for each pair of labellers. */
  labelPairs(pairs = this.#pairs): LabelPair[] {
    return this.#blocks.flat().flatMap((labels) =>
      pairs.flatMap(([i, j]) => {
        const [first, second] = [labels[i], labels[j]]
        return first !== null && second !== null && this.#counts(first, second) ? { first, second } : []
      }),
    )
  }

  /** Between these pairs of labellers. */
  pairwise(pairs = this.#pairs): Pick<Coefficients, 'observed' | 'cohen'> {
    const given = [this.#blocks, pairs, this.#counts] as const
    return { observed: observedAgreement(...given), cohen: cohensKappa(...given) }
  }

  overall(): Coefficients {
    return { ...this.pairwise(), fleiss: fleissKappa(this.#blocks), alpha: krippendorffsAlpha(this.#blocks) }
  }

  /** On whether a place has any label. */
  presence(): Coefficients {
    const blocks = this.#recoded((marks) => (marks.length > 0 ? 'marked' : ''))
    return this.#figuresOf(blocks, this.#counts, blocks)
  }

  /** On which label it is, among those who gave one. */
  choice(): Coefficients {
    const marked = this.#recoded((marks) => (marks.length > 0 ? marks.join(' ') : null))
    return this.#figuresOf(this.#blocks, bothMarked, marked)
  }

  /** The commonest first. */
  byLabel(): LabelFigures[] {
    const counts = countsOf(this.#places.flat().flatMap(({ marks }) => marks.flatMap((own) => [...new Set(own)])))
    const commonest = [...counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1)).slice(0, MOST_LABELS)
    return commonest.map(([label, count]) => {
      const blocks = this.#recoded((marks) => (marks.includes(label) ? label : ''))
      const jaccard = observedAgreement(blocks, this.#pairs, eitherMarked).value ?? 0
      return { label, count, shared: (2 * jaccard) / (1 + jaccard), kappa: fleissKappa(blocks) }
    })
  }

  #recoded(labelOf: (marks: string[]) => string | null): Blocks {
    return this.#places.map((places) => places.map(({ marks }) => marks.map((own) => own && labelOf(own))))
  }

  #figuresOf(paired: Blocks, counts: PairTest, pooled: Blocks): Coefficients {
    const given = [paired, this.#pairs, counts] as const
    return {
      ...{ observed: observedAgreement(...given), cohen: cohensKappa(...given) },
      ...{ fleiss: fleissKappa(pooled), alpha: krippendorffsAlpha(pooled) },
    }
  }
}
