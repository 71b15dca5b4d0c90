import { countsOf } from '../../numerics/counts.ts'

/** The most labels that have a row and a column of their own in the confusion table. */
export const MOST_LABELS = 40

/** What the two labellers wrote for one aligned item; '' where one has no label. */
export interface LabelPair {
  first: string
  second: string
}

export interface LabelAgreement {
  /** Aligned items, one-sided ones included. */
  pairs: number
  /** The share of pairs with equal labels; 0 without pairs. */
  observed: number
  /** Cohen's kappa. Null without pairs, or where both labellers use one and the same label throughout. */
  kappa: number | null
  /** Commonest first; then one category for the rare labels, if there are too many; then '' for "no label", if used. */
  categories: string[]
  /** How many rare labels share a category, where some do. */
  pooled?: number
  /** Rows are the first labeller's categories, columns the second's. */
  confusion: number[][]
}

function confusionOf(pairs: readonly LabelPair[]): Pick<LabelAgreement, 'categories' | 'pooled' | 'confusion'> {
  const counts = countsOf(pairs.flatMap(({ first, second }) => [first, second]))
  const labels = [...counts]
    .filter(([label]) => label !== '')
    .sort(([a, countA], [b, countB]) => countB - countA || (a < b ? -1 : 1))
    .map(([label]) => label)
  const kept = labels.length > MOST_LABELS ? labels.slice(0, MOST_LABELS - 1) : labels
  const categories = [...kept]
  const pooled = labels.length - kept.length
  if (pooled > 0) categories.push(`(${pooled} other labels)`)
  const places = new Map(kept.map((label, place) => [label, place]))
  if (counts.has('')) places.set('', categories.push('') - 1)
  const confusion = categories.map(() => categories.map(() => 0))
  for (const { first, second } of pairs)
    confusion[places.get(first) ?? kept.length][places.get(second) ?? kept.length]++
  return { categories, confusion, ...(pooled > 0 && { pooled }) }
}

/** κ = (observed − chance) / (1 − chance), over the labels themselves: pooling rare ones affects the table alone. */
export function labelAgreement(pairs: readonly LabelPair[]): LabelAgreement {
  const total = pairs.length
  const equal = pairs.filter(({ first, second }) => first === second).length
  const secondCounts = countsOf(pairs.map(({ second }) => second))
  const equalByChance = pairs.reduce((sum, { first }) => sum + (secondCounts.get(first) ?? 0), 0)
  return {
    pairs: total,
    observed: total === 0 ? 0 : equal / total,
    kappa: equalByChance === total ** 2 ? null : (equal * total - equalByChance) / (total ** 2 - equalByChance),
    ...confusionOf(pairs),
  }
}
