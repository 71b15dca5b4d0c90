import type { Merge } from '../inventory.ts'
import type { Clusters } from './clusters.ts'

/**
 * The dendrogram of `count` points, by the nearest-neighbour chain: follow each cluster to its nearest until two are
 * each other's, and merge those. For these linkages that gives the merges of the greedy method, in another order.
 */
export function agglomerate(count: number, clusters: Clusters): Merge[] {
  const found: Merge[] = []
  const nodeOf = Int32Array.from({ length: count }, (_, point) => point)
  const heightOf = new Float64Array(count)
  const chained = new Uint8Array(count)
  // Distances fall strictly along the chain, so neither ties nor rounding can lead it in a circle.
  const chain = [{ cluster: 0, distance: Infinity }]
  while (found.length < count - 1) {
    const tip = chain[chain.length - 1]
    chained[tip.cluster] = 1
    const next = clusters.nearest(tip.cluster, chained)
    if (next.distance < tip.distance) {
      chain.push(next)
      continue
    }
    const [kept, absorbed] = chain.splice(-2).map(({ cluster }) => cluster)
    clusters.merge(kept, absorbed)
    chained[kept] = chained[absorbed] = 0
    // Rounding must not put a merge below its children.
    heightOf[kept] = Math.max(tip.distance, heightOf[kept], heightOf[absorbed])
    found.push({ left: nodeOf[kept], right: nodeOf[absorbed], height: heightOf[kept] })
    nodeOf[kept] = count + found.length - 1
    if (chain.length === 0) chain.push({ cluster: kept, distance: Infinity })
  }
  return lowestFirst(found)
}

function lowestFirst(merges: Merge[]): Merge[] {
  const leafCount = merges.length + 1
  const order = [...merges.keys()].sort((one, other) => merges[one].height - merges[other].height)
  const rankOf = new Int32Array(merges.length)
  order.forEach((merge, rank) => (rankOf[merge] = rank))
  const renamed = (node: number): number => (node < leafCount ? node : leafCount + rankOf[node - leafCount])
  return order
    .map((index) => merges[index])
    .map(({ left, right, height }) => ({ left: renamed(left), right: renamed(right), height }))
}
