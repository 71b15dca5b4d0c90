import type { PatternNode } from './pattern-tree.ts'

/** So many paths through the pattern have reached one position in the label. */
interface Paths {
  position: number
  count: number
}

/** Paths at one position have the same future, so they are followed together. */
function merged(reached: Paths[]): Paths[] {
  const counts = new Map<number, number>()
  for (const { position, count } of reached) counts.set(position, (counts.get(position) ?? 0) + count)
  return Array.from(counts, ([position, count]) => ({ position, count }))
}

/**
 * An upper bound on the steps that a backtracking matcher takes to find every match in `label`: all paths through the
 * pattern are followed from every start, with look-arounds always passing and a back-reference taking any length.
 * Counting stops once it exceeds `limit`, so the count costs no more than that itself.
 */
export function backtrackingSteps(pattern: PatternNode, label: string, limit: number): number {
  let steps = 0
  const widthAt = (position: number): number => ((label.codePointAt(position) ?? 0) > 0xffff ? 2 : 1)
  const fewest = (reached: Paths[]): Paths[] => (reached.length > label.length + 1 ? merged(reached) : reached)

  function passes(expression: RegExp, position: number): boolean {
    expression.lastIndex = position
    return expression.test(label)
  }

  /** Adds to `ends` where the paths come out of `node`. */
  function follow(node: PatternNode, paths: Paths, backwards: boolean, ends: Paths[]): void {
    const { position, count } = paths
    if ((steps += count) > limit) return
    switch (node.kind) {
      case 'character': {
        const start = backwards ? position - widthAt(position - 2) : position
        if (start >= 0 && passes(node.expression, start))
          ends.push({ position: backwards ? start : node.expression.lastIndex, count })
        return
      }
      case 'assertion':
        if (passes(node.expression, position)) ends.push(paths)
        return
      case 'reference':
        for (let end = position; end >= 0 && end <= label.length; end += backwards ? -1 : 1, steps += count)
          ends.push({ position: end, count })
        return
      case 'look':
        follow(node.body, paths, node.behind, [])
        ends.push(paths)
        return
      case 'choice':
        for (const branch of node.branches) {
          let reached = [paths]
          for (let index = 0; index < branch.length && reached.length > 0; index++) {
            const next: Paths[] = []
            for (const from of reached)
              follow(branch[backwards ? branch.length - 1 - index : index], from, backwards, next)
            reached = fewest(next)
          }
          steps += count
          for (const end of reached) {
            steps += end.count
            ends.push(end)
          }
        }
        return
      case 'repeat':
        for (let round = 0, reached = [paths]; reached.length > 0; round++) {
          if (round >= node.least) for (const end of reached) ends.push(end)
          if (round === node.most) return
          const next: Paths[] = []
          for (const from of reached) {
            const after: Paths[] = []
            follow(node.body, from, backwards, after)
            // The matcher abandons an optional round that takes no character.
            for (const end of after) if (end.position !== from.position || round < node.least) next.push(end)
          }
          reached = fewest(next)
        }
    }
  }

  for (let position = 0; position <= label.length && steps <= limit; position += widthAt(position))
    follow(pattern, { position, count: 1 }, false, [])
  return steps
}
