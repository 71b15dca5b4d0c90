import type { Merge } from '../inventory.ts'

/** For each leaf, the node that holds it when the dendrogram is cut into `count` clusters. */
export function cutInto(count: number, dendrogram: Merge[]): number[] {
  const leafCount = dendrogram.length + 1
  const holders = Array.from({ length: 2 * leafCount - count }, (_, node) => node)
  for (let node = holders.length - 1; node >= leafCount; node--) {
    const { left, right } = dendrogram[node - leafCount]
    holders[left] = holders[right] = holders[node]
  }
  return holders.slice(0, leafCount)
}

/** The top of a dendrogram, down to the nodes of a cut. Those become its leaves, in the order given. */
export function crownAbove(nodes: number[], dendrogram: Merge[]): Merge[] {
  const hidden = dendrogram.length + 1 - nodes.length
  const firstKeptNode = dendrogram.length + 1 + hidden
  const renamed = (node: number): number =>
    node < firstKeptNode ? nodes.indexOf(node) : nodes.length + node - firstKeptNode
  return dendrogram
    .slice(hidden)
    .map(({ left, right, height }) => ({ left: renamed(left), right: renamed(right), height }))
}
