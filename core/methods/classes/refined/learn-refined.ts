import { seededRandom } from '../../numerics/random.ts'
import { classCountsUpTo } from '../class-counts.ts'
import type { Solution } from '../fitting/fitting-problem.ts'
import { bestOfStarts, better, grown, relocated, singleClass } from '../fitting/search.ts'
import type { ClassModel } from '../inventory.ts'
import { evenSample } from '../sample.ts'
import { StepFitting } from './step-fitting.ts'

/** Up to this many classes no state is skipped: one class would otherwise take a fall, a high level and a low one. */
const FEW_CLASSES = 8

/** Fresh starts compete on a sample, which is ample for few classes. */
const START_CONTOURS = 1000

/** Trials at each size. The more classes there are, the more a trial costs and the less it gains. */
const MOST_RELOCATIONS = 4
const RELOCATION_BUDGET = 96

/** Ever larger inventories, until one has `last` classes or the contours allow no more. */
export function* refinedInventories(training: Float32Array[], last: number, seed: number): Generator<ClassModel[]> {
  const random = seededRandom(seed)
  // Loops over contours of equal length end where the processor expects them to.
  const contours = training.toSorted((one, other) => one.length - other.length)
  const sample = new StepFitting(evenSample(contours, START_CONTOURS), false)
  let problem = new StepFitting(contours, false)
  const freshAt = (count: number): Solution =>
    grown(problem, problem.assign(bestOfStarts(sample, count, random).templates), count, random)
  let solution = better(singleClass(problem), freshAt(1))
  yield problem.models(solution)
  for (const count of classCountsUpTo(last).slice(1)) {
    const reached = solution.templates.length
    if (count === FEW_CLASSES + 1) {
      problem = new StepFitting(contours, true)
      solution = problem.assign(solution.templates)
    }
    solution = grown(problem, solution, count, random)
    if (count <= FEW_CLASSES) solution = better(solution, freshAt(count))
    else
      solution = relocated(problem, solution, Math.min(MOST_RELOCATIONS, Math.ceil(RELOCATION_BUDGET / count)), random)
    if (solution.templates.length <= reached) return
    yield problem.models(solution)
  }
}
