import { seededRandom } from '../../numerics/random.ts'
import { classCountsUpTo } from '../class-counts.ts'
import { bestOfStarts, better, grown, polished, singleClass } from '../fitting/search.ts'
import type { ClassModel } from '../inventory.ts'
import { evenSample } from '../sample.ts'
import { ShapeFitting } from './shape-fitting.ts'

/** Up to this many classes, fresh starts on a sample compete with the inventory that has grown. */
const FEW_CLASSES = 8
const START_CONTOURS = 1000

/** Ever larger inventories, until one has `last` classes or the contours allow no more. */
export function* kMeansInventories(
  training: Float32Array[],
  last: number,
  seed: number,
  levelWeight?: number,
): Generator<ClassModel[]> {
  const random = seededRandom(seed)
  const all = new ShapeFitting(training, levelWeight)
  const sample = new ShapeFitting(evenSample(training, START_CONTOURS), levelWeight)
  let solution = singleClass(all)
  yield all.models(solution)
  for (const count of classCountsUpTo(last).slice(1)) {
    const reached = solution.templates.length
    solution = grown(all, solution, count, random)
    if (count <= FEW_CLASSES) solution = better(solution, polished(all, bestOfStarts(sample, count, random)))
    if (solution.templates.length <= reached) return
    yield all.models(solution)
  }
}
