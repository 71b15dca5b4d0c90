import type { Item, TierType } from '../tier.ts'

/** Absorbs the error of subtracting times, so that a difference of exactly the tolerance is within it. */
const SLACK_SECONDS = 1e-9
/** Less than perfect closeness: an equal label at the edge of the tolerance loses to another label on the spot. */
const EQUAL_LABEL_WORTH = 0.5
/** Makes any permitted pair better than two items left alone. */
const PAIR_WORTH = 0.01

/** One item from each labeller, or one that the other labeller lacks. */
export type AlignedItems = { first: Item; second?: Item } | { first?: Item; second: Item }

/** From 0 to 1, or null where the two are too far apart to mark the same thing. */
function closeness(a: Item, b: Item, type: TierType, toleranceSeconds: number): number | null {
  const reach = toleranceSeconds + SLACK_SECONDS
  const distance = Math.max(Math.abs(a.start - b.start), Math.abs(a.end - b.end))
  if (type === 'point') return distance <= reach ? 1 - distance / reach : null
  const overlap = Math.min(a.end, b.end) - Math.max(a.start, b.start)
  const shorter = Math.min(a.end - a.start, b.end - b.start)
  if (distance > reach && overlap <= shorter / 2 + SLACK_SECONDS) return null
  return overlap > 0 ? overlap / (Math.max(a.end, b.end) - Math.min(a.start, b.start)) : 0
}

/** The last pair of an alignment, with the worth of all its pairs. */
interface Chain {
  first: number
  second: number
  worth: number
  previous: Chain | undefined
}

/**
 * The heaviest chain of permitted pairs that rises in both indices. Only items near each other are tried, and a
 * Fenwick tree over the second index gives the best chain to extend: O(p log n) for p permitted pairs.
 */
function bestChain(
  first: readonly Item[],
  second: readonly Item[],
  type: TierType,
  toleranceSeconds: number,
): Chain | undefined {
  const tree = new Array<Chain | undefined>(second.length + 1).fill(undefined)
  const bestBefore = (index: number): Chain | undefined => {
    let best: Chain | undefined
    for (let node = index; node > 0; node -= node & -node)
      if ((tree[node]?.worth ?? 0) > (best?.worth ?? 0)) best = tree[node]
    return best
  }
  const reach = toleranceSeconds + SLACK_SECONDS
  let [low, high] = [0, 0]
  for (const [i, item] of first.entries()) {
    while (low < second.length && second[low].end < item.start - reach) low++
    while (high < second.length && second[high].start <= item.end + reach) high++
    // Downwards, so that no chain takes this item twice.
    for (let j = high - 1; j >= low; j--) {
      const near = closeness(item, second[j], type, toleranceSeconds)
      if (near === null) continue
      const previous = bestBefore(j)
      const worth = (previous?.worth ?? 0) + PAIR_WORTH + near + (item.text === second[j].text ? EQUAL_LABEL_WORTH : 0)
      const chain = { first: i, second: j, worth, previous }
      for (let node = j + 1; node < tree.length; node += node & -node)
        if (worth > (tree[node]?.worth ?? 0)) tree[node] = chain
    }
  }
  return bestBefore(second.length)
}

/** Every item of both lists once, in time order, paired as docs/reference/projects.md describes. */
export function alignItems(
  first: readonly Item[],
  second: readonly Item[],
  type: TierType,
  toleranceSeconds: number,
): AlignedItems[] {
  const pairs: Chain[] = []
  for (let pair = bestChain(first, second, type, toleranceSeconds); pair; pair = pair.previous) pairs.push(pair)
  const aligned: AlignedItems[] = []
  let [i, j] = [0, 0]
  const addUnpaired = (firstEnd: number, secondEnd: number): void => {
    while (i < firstEnd || j < secondEnd) {
      const firstLeads = j === secondEnd || (i < firstEnd && first[i].start <= second[j].start)
      aligned.push(firstLeads ? { first: first[i++] } : { second: second[j++] })
    }
  }
  for (const pair of pairs.reverse()) {
    addUnpaired(pair.first, pair.second)
    aligned.push({ first: first[i++], second: second[j++] })
  }
  addUnpaired(first.length, second.length)
  return aligned
}
