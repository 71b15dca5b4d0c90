import { seededRandom } from '../numerics/random.ts'
import { flatStart } from './baum-welch.ts'
import type { FittingProblem } from './fitting/fitting-problem.ts'
import { bestOfStarts, singleClass } from './fitting/search.ts'
import type { ClassModel, LearningSettings } from './inventory.ts'
import { ShapeFitting } from './kmeans/shape-fitting.ts'
import { Partition } from './partition.ts'
import { StepFitting } from './refined/step-fitting.ts'
import { SETTLING } from './sloped/learn-sloped.ts'
import { LineFitting } from './sloped/line-fitting.ts'

/** A new model is fitted as the run's own were, or it would not compete with them on equal terms. */
export type Fitting = Partial<Pick<LearningSettings, 'method' | 'levelWeight'>>

/** A hierarchy fits scores of classes, and WebAssembly memories are scarce. */
let lastSteps: StepFitting | undefined

/** The problem holds only until the next is made. */
function problemOf(contours: Float32Array[], { method, levelWeight }: Fitting): FittingProblem {
  if (method === 'sloped') return new LineFitting(contours, 2, SETTLING)
  if (method === 'kmeans') return new ShapeFitting(contours, levelWeight)
  return (lastSteps = new StepFitting(contours, false, lastSteps))
}

/**
 * The least-squares class of one or more contours. For an inventory of the method `split` it is instead trained by
 * Baum-Welch, since beside classes with broad variances a narrow one would win no Viterbi path.
 */
export function fitClass(contours: Float32Array[], fitting: Fitting = {}): ClassModel {
  if (contours.length === 0) throw new RangeError('A class needs at least one contour.')
  if (fitting.method === 'split') return new Partition(contours).train(flatStart(contours), [...contours.keys()])
  const problem = problemOf(contours, fitting)
  return problem.models(singleClass(problem))[0]
}

/** The two least-squares classes of the contours, and the side (0 or 1) of each. Undefined if they are all alike. */
export function divideClass(
  contours: Float32Array[],
  seed: number,
  fitting: Fitting = {},
): { models: [ClassModel, ClassModel]; sides: Uint8Array } | undefined {
  if (contours.length < 2) return undefined
  const problem = problemOf(contours, fitting)
  const solution = bestOfStarts(problem, 2, seededRandom(seed))
  if (solution.templates.length < 2) return undefined
  const sides = Uint8Array.from(solution.labels)
  const membersOf = (side: number): Float32Array[] => contours.filter((_, contour) => sides[contour] === side)
  const [one, other] =
    fitting.method === 'split' ? [0, 1].map((side) => fitClass(membersOf(side), fitting)) : problem.models(solution)
  return { models: [one, other], sides }
}
