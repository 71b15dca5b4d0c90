/**
 * Decision-tree clustering under the minimum description length (Shinoda and Watanabe 2000). A node takes the question
 * that gains most log likelihood, if that is more than the cost of one more leaf:
 *
 *     factor × (free parameters of a leaf) / 2 × log (frames at the root)
 *
 * A node holds, for every question, the sum of the rows of its marked units. Only the smaller child's sums are counted;
 * the larger one's are what remains of the parent's.
 */
import { FRAMES, freeParameters, logLikelihoodOf, rowLength, sumRows, UNITS, type Shape } from '../engine/statistics.ts'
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

/** [(questions + 1) × row]: the sum over each question's marked units, and last over all the units. */
function sumsByQuestion({ shape, rows, answers }: Clustering, units: Int32Array): Float64Array {
  const { bits, words, inverted } = answers
  const length = rowLength(shape)
  const sums = new Float64Array((inverted.length + 1) * length)
  const add = (to: number, from: number): void => {
    for (let index = 0; index < length; index++) sums[to + index] += rows[from + index]
  }
  for (const unit of units) {
    add(inverted.length * length, unit * length)
    for (let word = 0; word < words; word++) {
      for (let rest = bits[unit * words + word]; rest !== 0; rest &= rest - 1) {
        add((32 * word + 31 - Math.clz32(rest & -rest)) * length, unit * length)
      }
    }
  }
  return sums
}

/** Of questions that tie, the earliest. */
function bestQuestion(clustering: Clustering, sums: Float64Array, leastGain: number): number | undefined {
  const { shape, minimumCount, tieShare = 0 } = clustering
  const length = rowLength(shape)
  const all = sums.subarray(sums.length - length)
  const rest = new Float64Array(length)
  const fewest = Math.max(1, minimumCount)
  const undivided = logLikelihoodOf(shape, all)
  // Each gains more than every question before it.
  const leaders: { question: number; gain: number }[] = []
  let top = leastGain
  for (let question = 0, at = 0; at < sums.length - length; question++, at += length) {
    if (sums[at + UNITS] < fewest || all[UNITS] - sums[at + UNITS] < fewest) continue
    for (let index = 0; index < length; index++) rest[index] = all[index] - sums[at + index]
    const gain = logLikelihoodOf(shape, sums, at) + logLikelihoodOf(shape, rest) - undivided
    if (gain <= top + SAME_GAIN) continue
    top = gain
    leaders.push({ question, gain })
  }
  return leaders.find(({ gain }) => gain >= (1 - tieShare) * top)?.question
}

export function growTree(clustering: Clustering): GrownTree {
  const { shape, rows, answers, mdlFactor } = clustering
  const [root] = sumRows(rows, rowLength(shape))
  const leastGain = ((mdlFactor * freeParameters(shape)) / 2) * Math.log(Math.max(1, root[FRAMES]))
  const tree: GrownTree = { nodes: [], leaves: 0, leafOfUnit: new Int32Array(root[UNITS]) }

  // The smaller child is grown first, so that few sums wait at any time.
  const units = tree.leafOfUnit.map((_, unit) => unit)
  const waiting: { units: Int32Array; sums: Float64Array; link?: (child: number) => void }[] = [
    { units, sums: sumsByQuestion(clustering, units) },
  ]
  for (let next; (next = waiting.pop());) {
    const { units, sums, link } = next
    const question = bestQuestion(clustering, sums, leastGain)
    if (question === undefined) {
      for (const unit of units) tree.leafOfUnit[unit] = tree.leaves
      link?.(~tree.leaves)
      tree.leaves++
      continue
    }
    const node: TreeNode = { question, no: 0, yes: 0 }
    link?.(tree.nodes.length)
    tree.nodes.push(node)
    const [smaller, larger] = (['no', 'yes'] as const)
      .map((answer) => {
        const marked = (answer === 'yes') !== (answers.inverted[question] === 1)
        return {
          units: units.filter((unit) => isMarked(answers, unit, question) === marked),
          link: (child: number) => void (node[answer] = child),
        }
      })
      .sort((a, b) => a.units.length - b.units.length)
    const smallerSums = sumsByQuestion(clustering, smaller.units)
    for (let cell = 0; cell < sums.length; cell++) sums[cell] -= smallerSums[cell]
    waiting.push({ ...larger, sums }, { ...smaller, sums: smallerSums })
  }
  return tree
}
