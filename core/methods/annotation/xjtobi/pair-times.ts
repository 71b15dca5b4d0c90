/** Keeps a pair at the limit of the reach worth more than no pair. */
const DISTANCE_COST = 0.9

/**
 * Pairs two ascending lists of times, each time with a neighbour from the other list within `reach`, so that the
 * pairs are as many and as close as may be: a maximum-weight matching on the path through all times in order.
 * Gives the partner's index in `second` for each of `first`, or -1.
 */
export function pairTimes(first: readonly number[], second: readonly number[], reach: number): Int32Array {
  const count = first.length + second.length
  /** An index into `first`, or the complement of one into `second`. */
  const merged = new Int32Array(count)
  /** The best weight among the first n times. */
  const best = new Float64Array(count + 1)
  let previousTime = -Infinity
  for (let i = 0, j = 0, n = 0; n < count; n++) {
    const fromFirst = j === second.length || (i < first.length && first[i] <= second[j])
    const time = fromFirst ? first[i] : second[j]
    merged[n] = fromFirst ? i++ : ~j++
    const distance = time - previousTime
    const mayPair = distance <= reach && merged[n - 1] >= 0 !== fromFirst
    best[n + 1] = mayPair ? Math.max(best[n], best[n - 1] + 1 - (DISTANCE_COST * distance) / reach) : best[n]
    previousTime = time
  }

  const partners = new Int32Array(first.length).fill(-1)
  for (let n = count; n > 1; n--) {
    if (best[n] === best[n - 1]) continue
    partners[Math.max(merged[n - 1], merged[n - 2])] = ~Math.min(merged[n - 1], merged[n - 2])
    n--
  }
  return partners
}
