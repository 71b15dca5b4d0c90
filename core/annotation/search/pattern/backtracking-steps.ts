import type { PatternNode } from './pattern-tree.ts'

/**
 * An upper bound on the steps that a backtracking matcher takes to find every match in `label`: all paths through the
 * pattern are followed from every start, with look-arounds always passing and a back-reference taking any length.
 * Counting stops once it exceeds `limit`, so the count costs no more than that itself.
 */
export function backtrackingSteps(pattern: PatternNode, label: string, limit: number): number {
  let steps = 0
  const widthAt = (position: number): number => ((label.codePointAt(position) ?? 0) > 0xffff ? 2 : 1)

  function passes(expression: RegExp, position: number): boolean {
    expression.lastIndex = position
    return expression.test(label)
  }

  /** Adds to `ends` the position that each path through `node` reaches. */
  function follow(node: PatternNode, position: number, backwards: boolean, ends: number[]): void {
    if (++steps > limit) return
    switch (node.kind) {
      case 'character': {
        const start = backwards ? position - widthAt(position - 2) : position
        if (start >= 0 && passes(node.expression, start)) ends.push(backwards ? start : node.expression.lastIndex)
        return
      }
      case 'assertion':
        if (passes(node.expression, position)) ends.push(position)
        return
      case 'reference':
        for (let end = position; end >= 0 && end <= label.length; end += backwards ? -1 : 1, steps++) ends.push(end)
        return
      case 'look':
        follow(node.body, position, node.behind, [])
        ends.push(position)
        return
      case 'choice':
        for (const branch of node.branches) {
          let reached = [position]
          for (let index = 0; index < branch.length && reached.length > 0; index++) {
            const next: number[] = []
            for (const from of reached)
              follow(branch[backwards ? branch.length - 1 - index : index], from, backwards, next)
            reached = next
          }
          steps += 1 + reached.length
          for (const end of reached) ends.push(end)
        }
        return
      case 'repeat':
        for (let round = 0, reached = [position]; reached.length > 0; round++) {
          if (round >= node.least) for (const end of reached) ends.push(end)
          if (round === node.most) return
          const next: number[] = []
          for (const from of reached) {
            const after: number[] = []
            follow(node.body, from, backwards, after)
            // The matcher abandons an optional round that takes no character.
            for (const end of after) if (end !== from || round < node.least) next.push(end)
          }
          reached = next
        }
    }
  }

  for (let start = 0; start <= label.length && steps <= limit; start += widthAt(start))
    follow(pattern, start, false, [])
  return steps
}
