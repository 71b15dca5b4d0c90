import { seededRandom } from '../numerics/random.ts'
import { flatStart } from './baum-welch.ts'
import type { ClassModel, Method } from './inventory.ts'
import { Partition } from './partition.ts'
import { LeastSquares } from './refined/least-squares.ts'
import { bestOfStarts, singleClass } from './refined/search.ts'

/**
 * The least-squares class of one or more contours. For an inventory of the method `split` it is instead trained by
 * Baum-Welch, since beside classes with broad variances a narrow one would win no Viterbi path.
 */
export function fitClass(contours: Float32Array[], method?: Method): ClassModel {
  if (contours.length === 0) throw new RangeError('A class needs at least one contour.')
  if (method === 'split') return new Partition(contours).train(flatStart(contours), [...contours.keys()])
  const problem = new LeastSquares(contours, false)
  return problem.models(singleClass(problem))[0]
}

/** The two least-squares classes of the contours, and the side (0 or 1) of each. Undefined if they are all alike. */
export function divideClass(
  contours: Float32Array[],
  seed: number,
  method?: Method,
): { models: [ClassModel, ClassModel]; sides: Uint8Array } | undefined {
  if (contours.length < 2) return undefined
  const problem = new LeastSquares(contours, false)
  const solution = bestOfStarts(problem, 2, seededRandom(seed))
  if (solution.stepFunctions.length < 2) return undefined
  const sides = Uint8Array.from(solution.labels)
  const membersOf = (side: number): Float32Array[] => contours.filter((_, contour) => sides[contour] === side)
  const [one, other] =
    method === 'split' ? [0, 1].map((side) => fitClass(membersOf(side), method)) : problem.models(solution)
  return { models: [one, other], sides }
}
