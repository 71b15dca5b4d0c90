/**
 * The times nearest to those wanted, by least squares, that lie from 0 to `latest`, each at least `gapSeconds` after
 * the one before. The gaps must fit. With them taken out this is isotonic regression, solved by pooling neighbours.
 */
export function spaceTimes(wanted: readonly number[], gapSeconds: number, latest: number): number[] {
  const pools: { total: number; size: number }[] = []
  for (const [index, time] of wanted.entries()) {
    const pool = { total: time - index * gapSeconds, size: 1 }
    for (let last = pools.at(-1); last && last.total / last.size > pool.total / pool.size; last = pools.at(-1)) {
      pool.total += last.total
      pool.size += last.size
      pools.pop()
    }
    pools.push(pool)
  }
  const highest = latest - (wanted.length - 1) * gapSeconds
  return pools
    .flatMap(({ total, size }) => Array<number>(size).fill(Math.max(0, Math.min(highest, total / size))))
    .map((level, index) => level + index * gapSeconds)
}
