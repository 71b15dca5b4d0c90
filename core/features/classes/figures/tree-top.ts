import type { DocumentDendrogram } from '../files/document.ts'

/** A branch that is drawn as one row. */
export interface Tip {
  node: number
  height: number
  /** The class of most of its leaves. */
  classId: number
}

/** The highest merges of a dendrogram, and the branches that hang from them. */
export interface TreeTop {
  /** In drawing order. */
  tips: Tip[]
  /** Children come before their parents. */
  forks: { node: number; left: number; right: number; height: number }[]
}

/** Nothing here recurses, since a tree can be as deep as it has leaves. */
export function treeTop({ merges, classOfLeaf }: DocumentDendrogram, mostTips: number): TreeTop {
  const leafCount = classOfLeaf.length
  const heightOf = (node: number): number => (node < leafCount ? 0 : merges[node - leafCount].height)
  const nodes = leafCount > 0 ? [leafCount + merges.length - 1] : []
  const forks: TreeTop['forks'] = []
  while (nodes.length < mostTips) {
    const branches = nodes.filter((node) => node >= leafCount)
    if (branches.length === 0) break
    const node = branches.reduce((highest, other) => (heightOf(other) > heightOf(highest) ? other : highest))
    const merge = merges[node - leafCount]
    nodes.splice(nodes.indexOf(node), 1, merge.left, merge.right)
    forks.unshift({ node, ...merge })
  }

  const tips = nodes.map((node) => {
    const counts = new Map<number, number>()
    const below = [node]
    for (const next of below) {
      if (next >= leafCount) below.push(merges[next - leafCount].left, merges[next - leafCount].right)
      else counts.set(classOfLeaf[next], (counts.get(classOfLeaf[next]) ?? 0) + 1)
    }
    const [classId] = [...counts].reduce((most, other) => (other[1] > most[1] ? other : most))
    return { node, height: heightOf(node), classId }
  })
  return { tips, forks }
}
