/**
 * Decision-tree clustering under the minimum description length (Shinoda and Watanabe 2000). A node takes the question
 * that gains most log likelihood, if that is more than the cost of one more leaf:
 *
 *     factor × (free parameters of a leaf) / 2 × log (frames at the root)
 *
 * A node holds, for every question, the sum of the rows of its marked units. Only the smaller child's sums are counted;
 * the larger one's are what remains of the parent's.
 */
import { questionSums } from './question-sums.ts'
import { FRAMES, freeParameters, rowLength, sumRows, UNITS, type Shape } from '../engine/statistics.ts'
import type { TreeNode } from '../model-set.ts'
import { isMarked, type AnswerTable } from './answer-table.ts'

/** Questions that part a node alike differ by rounding alone, and the earlier one is then kept. */
const SAME_GAIN = 1e-6

export interface Clustering {
  shape: Shape
  /** [units × row] */
  rows: Float64Array
  answers: AnswerTable
  mdlFactor: number
  minimumCount: number
  /** A question that falls short of the best gain by no more than this share of it ties with the best. Zero if absent. */
  tieShare?: number
}

export interface GrownTree {
  nodes: TreeNode[]
  leaves: number
  leafOfUnit: Int32Array
}

/** Of questions that tie, the earliest. */
function bestQuestion(gains: Float64Array, leastGain: number, tieShare: number): number | undefined {
  // Each gains more than every question before it.
  const leaders: number[] = []
  let top = leastGain
  for (let question = 0; question < gains.length; question++) {
    if (!(gains[question] > top + SAME_GAIN)) continue
    top = gains[question]
    leaders.push(question)
  }
  return leaders.find((question) => gains[question] >= (1 - tieShare) * top)
}

/** Each side keeps the units' order. */
function partedBy(answers: AnswerTable, question: number, units: Int32Array): Record<'yes' | 'no', Int32Array> {
  const [marked, others] = [new Int32Array(units.length), new Int32Array(units.length)]
  let count = 0
  for (let at = 0; at < units.length; at++) {
    if (isMarked(answers, units[at], question)) marked[count++] = units[at]
    else others[at - count] = units[at]
  }
  const sides = [marked.subarray(0, count), others.subarray(0, units.length - count)]
  const [yes, no] = answers.inverted[question] ? sides.reverse() : sides
  return { yes, no }
}

export function growTree({ shape, rows, answers, mdlFactor, minimumCount, tieShare = 0 }: Clustering): GrownTree {
  const [root] = sumRows(rows, rowLength(shape))
  const leastGain = ((mdlFactor * freeParameters(shape)) / 2) * Math.log(Math.max(1, root[FRAMES]))
  const tree: GrownTree = { nodes: [], leaves: 0, leafOfUnit: new Int32Array(root[UNITS]) }
  const fewest = Math.max(1, minimumCount)
  const sums = questionSums(shape, rows, answers)

  // A waiting node's place is the slot of its sums. The smaller child is grown first, so that few wait at any time.
  const waiting: { units: Int32Array; link?: (child: number) => void }[] = [
    { units: tree.leafOfUnit.map((_, unit) => unit) },
  ]
  sums.count(0, waiting[0].units)
  for (let next; (next = waiting.pop());) {
    const [{ units, link }, slot] = [next, waiting.length]
    const question = units.length < 2 * fewest ? undefined : bestQuestion(sums.gains(slot, fewest), leastGain, tieShare)
    if (question === undefined) {
      for (const unit of units) tree.leafOfUnit[unit] = tree.leaves
      link?.(~tree.leaves)
      tree.leaves++
      continue
    }
    const node: TreeNode = { question, no: 0, yes: 0 }
    link?.(tree.nodes.length)
    tree.nodes.push(node)
    const sides = partedBy(answers, question, units)
    const [smaller, larger] = (['no', 'yes'] as const)
      .map((answer) => ({ units: sides[answer], link: (child: number) => void (node[answer] = child) }))
      .sort((a, b) => a.units.length - b.units.length)
    if (larger.units.length >= 2 * fewest) {
      sums.count(slot + 1, smaller.units)
      sums.subtractNext(slot)
    }
    waiting.push(larger, smaller)
  }
  return tree
}
