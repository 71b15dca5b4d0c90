/**
 * Coefficients of agreement on nominal labels. All have the form (observed − chance) / (1 − chance), and follow from
 * sums over places, so that leaving out one block of places for the jackknife costs only that block.
 */
import type { Interval } from '../../numerics/binomial.ts'
import { halfWidthOfSpread } from '../../numerics/confidence-interval.ts'
import { countsOf } from '../../numerics/counts.ts'
import { mean, sum } from '../../numerics/statistics.ts'

/** What each labeller put at one place: '' for nothing, and null where they have not worked. */
export type Labels = readonly (string | null)[]
/** Places in groups that are independent of each other, such as recordings. */
export type Blocks = readonly (readonly Labels[])[]

export interface Estimate {
  /** Null without places, or where only one label is ever used. */
  value: number | null
  /** 95 %. Null where the data show no spread to go by, as with perfect agreement. */
  interval: Interval | null
}

/** Observed agreement is `agreeing / total`. Chance agreement follows from Σ rows[label] × columns[label]. */
class Tally {
  total = 0
  agreeing = 0
  readonly rows = new Map<string, number>()
  readonly columns = new Map<string, number>()

  add(row: string, column: string, weight: number): void {
    this.total += weight
    this.rows.set(row, (this.rows.get(row) ?? 0) + weight)
    this.columns.set(column, (this.columns.get(column) ?? 0) + weight)
  }
}

interface Coefficient {
  count(tally: Tally, labels: Labels): void
  of(agreeing: number, total: number, products: number): number
}

/** The value for all the blocks, and without each in turn. NaN where it is undefined. */
interface Jackknife {
  value: number
  leftOut: number[]
}

function dot(few: Map<string, number>, many: Map<string, number>): number {
  let total = 0
  for (const [label, count] of few) total += count * (many.get(label) ?? 0)
  return total
}

function jackknife(blocks: Blocks, coefficient: Coefficient): Jackknife {
  const tallyOf = (places: readonly Labels[]): Tally => {
    const tally = new Tally()
    for (const labels of places) coefficient.count(tally, labels)
    return tally
  }
  const all = tallyOf(blocks.flat())
  const products = dot(all.rows, all.columns)
  const leftOut = blocks.map(tallyOf).map(({ agreeing, total, rows, columns }) => {
    const rest = products - dot(rows, all.columns) - dot(columns, all.rows) + dot(rows, columns)
    return coefficient.of(all.agreeing - agreeing, all.total - total, rest)
  })
  return { value: coefficient.of(all.agreeing, all.total, products), leftOut }
}

/** Rounding leaves this much of a sum that should be zero. */
const NEGLIGIBLE = 1e-12

/** On Fisher's z scale, so that the interval stays between `least` and 1, and leans away from the nearer limit. */
function estimateOf({ value, leftOut }: Jackknife, least = -1): Estimate {
  if (!Number.isFinite(value)) return { value: null, interval: null }
  const [count, centre] = [leftOut.length, mean(leftOut)]
  const pseudoVariance = (count - 1) * sum(leftOut.map((it) => (it - centre) ** 2))
  const scale = (1 - least) / 2
  const r = (value - least) / scale - 1
  if (!(pseudoVariance > NEGLIGIBLE && Math.abs(r) < 1)) return { value, interval: null }
  const reach = halfWidthOfSpread(pseudoVariance, count) / scale / (1 - r * r)
  const limit = (sign: number): number => least + scale * (1 + Math.tanh(Math.atanh(r) + sign * reach))
  return { value, interval: [limit(-1), limit(1)] }
}

function beyondChance(agreeing: number, total: number, products: number, pairs = total * total): number {
  return pairs - products > NEGLIGIBLE * pairs ? ((agreeing * pairs) / total - products) / (pairs - products) : NaN
}

export type Pair = [first: number, second: number]

export function pairsOf(labellers: number): Pair[] {
  const all = [...Array(labellers).keys()]
  return all.flatMap((first) => all.slice(first + 1).map((second): Pair => [first, second]))
}

/** Says which pairs of labels count. */
export type PairTest = (first: string, second: string) => boolean

const countPairs = (pairs: Pair[], counts: PairTest) => (tally: Tally, labels: Labels) => {
  for (const [i, j] of pairs) {
    const [first, second] = [labels[i], labels[j]]
    if (first === null || second === null || !counts(first, second)) continue
    tally.add(first, second, 1)
    if (first === second) tally.agreeing++
  }
}

/** The share of pairs of labellers at a place who agree, which ToBI studies call transcriber-pair-words. */
export function observedAgreement(blocks: Blocks, pairs: Pair[], counts: PairTest = () => true): Estimate {
  return estimateOf(jackknife(blocks, { count: countPairs(pairs, counts), of: (equal, all) => equal / all }), 0)
}

/**
 * Chance follows from each labeller's own shares. For several pairs it is the mean of those that have one (Light's),
 * each weighing as many places as both have seen.
 */
export function cohensKappa(blocks: Blocks, pairs: Pair[], counts: PairTest = () => true): Estimate {
  const places = blocks.flat()
  const each = pairs
    .map((pair) => ({
      ...jackknife(blocks, { count: countPairs([pair], counts), of: beyondChance }),
      weight: places.filter((labels) => pair.every((at) => labels[at] !== null)).length,
    }))
    .filter(({ value }) => Number.isFinite(value))
  const meanOf = (figure: (pair: Jackknife) => number): number =>
    sum(each.map((it) => it.weight * figure(it))) / sum(each.map(({ weight }) => weight))
  const leftOut = blocks.map((_, block) => meanOf((it) => it.leftOut[block]))
  return estimateOf({ value: meanOf(({ value }) => value), leftOut })
}

/** @param weightOf the weight of each label at a place that so many labellers have seen */
const countPooled = (weightOf: (labellers: number) => number) => (tally: Tally, labels: Labels) => {
  const given = labels.filter((label) => label !== null)
  if (given.length < 2) return
  const weight = weightOf(given.length)
  for (const [label, count] of countsOf(given)) {
    tally.add(label, label, weight * count)
    tally.agreeing += (weight * count * (count - 1)) / (given.length - 1)
  }
}

/** Chance follows from the labellers' pooled shares. Each place weighs the same, however many have labelled it. */
export function fleissKappa(blocks: Blocks): Estimate {
  return estimateOf(jackknife(blocks, { count: countPooled((labellers) => 1 / labellers), of: beyondChance }))
}

/** Each label weighs the same, and chance draws two of them without replacement. */
export function krippendorffsAlpha(blocks: Blocks): Estimate {
  const of: Coefficient['of'] = (agreeing, total, products) =>
    total > 0 ? beyondChance(agreeing, total, products - total, total * (total - 1)) : NaN
  return estimateOf(jackknife(blocks, { count: countPooled(() => 1), of }))
}
