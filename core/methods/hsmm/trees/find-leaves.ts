import type { Leaf, Tree } from '../model-set.ts'
import { questionMatcher } from '../questions/question-matcher.ts'
import type { Question } from '../units.ts'

/** Compiling the questions costs more than asking them of a phrase, and the window asks at every move of a tone. */
const matchers = new WeakMap<readonly Question[], ReturnType<typeof questionMatcher>>()

/** For one label, its leaf in any tree that asks these questions. Every label has one, whether seen in training or not. */
export function leafFinder(questions: readonly Question[], label: string): (tree: Tree) => Leaf {
  const matcher = matchers.get(questions) ?? questionMatcher(questions)
  matchers.set(questions, matcher)
  const isTrue = new Uint8Array(questions.length)
  for (const question of matcher(label)) isTrue[question] = 1
  return ({ nodes, leaves }) => {
    let place = nodes.length > 0 ? 0 : ~0
    while (place >= 0) place = isTrue[nodes[place].question] ? nodes[place].yes : nodes[place].no
    return leaves[~place]
  }
}
