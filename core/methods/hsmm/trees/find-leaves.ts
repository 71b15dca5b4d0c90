import type { Leaf, Tree } from '../model-set.ts'
import { answerBits } from '../questions/question-matcher.ts'
import type { Question } from '../units.ts'

/** Compiling the questions costs more than asking them of a phrase, and the window asks at every move of a tone. */
const matchers = new WeakMap<readonly Question[], ReturnType<typeof answerBits>>()

/** For one label, its leaf in any tree that asks these questions. Every label has one, whether seen in training or not. */
export function leafFinder(questions: readonly Question[], label: string): (tree: Tree) => Leaf {
  const matcher = matchers.get(questions) ?? answerBits(questions)
  matchers.set(questions, matcher)
  const bits = Array.from(matcher(label))
  const isTrue = (question: number): boolean => (bits[question >> 5] & (1 << (question & 31))) !== 0
  return ({ nodes, leaves }) => {
    let place = nodes.length > 0 ? 0 : ~0
    while (place >= 0) place = isTrue(nodes[place].question) ? nodes[place].yes : nodes[place].no
    return leaves[~place]
  }
}
