import { seededRandom } from '../../numerics/random.ts'
import { classCountsUpTo, MOST_CHOSEN_CLASSES, stepsToBestSilhouette } from '../class-counts.ts'
import type { ClassModel, LearningSettings, StopReason } from '../inventory.ts'
import { evenSample } from '../sample.ts'
import type { StepLog } from '../step-log.ts'
import { LeastSquares, type Solution } from './least-squares.ts'
import { bestOfStarts, better, grown, relocated, singleClass } from './search.ts'

/** Up to this many classes no state is skipped: one class would otherwise take a fall, a high level and a low one. */
const FEW_CLASSES = 8

/** Fresh starts compete on a sample, which is ample for few classes. */
const START_CONTOURS = 1000

/** Trials at each size. The more classes there are, the more a trial costs and the less it gains. */
const MOST_RELOCATIONS = 4
const RELOCATION_BUDGET = 96

/** Classes trained for the RMS error itself. Records a step for each of the run's sizes. */
export function learnRefined(contours: Float32Array[], { classes, seed }: LearningSettings, log: StepLog): StopReason {
  const inventories = refinedInventories(contours, classes ?? MOST_CHOSEN_CLASSES, seed)
  if (classes !== undefined) {
    for (const models of inventories) log.record(models)
    return log.history.at(-1)?.classes === classes ? 'classes' : 'nothing-to-split'
  }
  const tried = [...inventories]
  const kept = stepsToBestSilhouette(tried.map((models) => log.silhouetteOfModels(models)))
  for (const models of tried.slice(0, kept)) log.record(models)
  return kept > 1 ? 'silhouette' : 'nothing-to-split'
}

/** Ever larger inventories, until one has `last` classes or the contours allow no more. */
function* refinedInventories(training: Float32Array[], last: number, seed: number): Generator<ClassModel[]> {
  const random = seededRandom(seed)
  // Loops over contours of equal length end where the processor expects them to.
  const contours = training.toSorted((one, other) => one.length - other.length)
  const sample = new LeastSquares(evenSample(contours, START_CONTOURS), false)
  let problem = new LeastSquares(contours, false)
  const freshAt = (count: number): Solution =>
    grown(problem, problem.assign(bestOfStarts(sample, count, random).stepFunctions), count, random)
  let solution = better(singleClass(problem), freshAt(1))
  yield problem.models(solution)
  for (const count of classCountsUpTo(last).slice(1)) {
    const reached = solution.stepFunctions.length
    if (count === FEW_CLASSES + 1) {
      problem = new LeastSquares(contours, true)
      solution = problem.assign(solution.stepFunctions)
    }
    solution = grown(problem, solution, count, random)
    if (count <= FEW_CLASSES) solution = better(solution, freshAt(count))
    else
      solution = relocated(problem, solution, Math.min(MOST_RELOCATIONS, Math.ceil(RELOCATION_BUDGET / count)), random)
    if (solution.stepFunctions.length <= reached) return
    yield problem.models(solution)
  }
}
