import { seededRandom } from '../../numerics/random.ts'
import { classCountsUpTo } from '../class-counts.ts'
import { grown, polished, relocated, singleClass } from '../fitting/search.ts'
import type { ClassModel } from '../inventory.ts'
import { evenSample } from '../sample.ts'
import { LineFitting } from './line-fitting.ts'

/** Classes are searched for on a sample, with few places for a boundary, and then settled on all contours with more. */
export const SEARCHING = { boundarySteps: 15, tolerance: 1e-3 }
export const SETTLING = { boundarySteps: 23, tolerance: 2e-4 }
const SEARCHED_CONTOURS = { least: 2000, perClass: 50 }

const RELOCATIONS = 2

/** Ever larger inventories, until one has `last` classes or the contours allow no more. */
export function* slopedInventories(training: Float32Array[], last: number, seed: number): Generator<ClassModel[]> {
  const random = seededRandom(seed)
  // Loops over contours of equal length end where the processor expects them to.
  const contours = training.toSorted((one, other) => one.length - other.length)
  const sample = evenSample(contours, Math.max(SEARCHED_CONTOURS.least, SEARCHED_CONTOURS.perClass * last))
  // A relocation holds a few classes more for a while.
  const search = new LineFitting(sample, last + Math.ceil(last / 16), SEARCHING)
  const all = new LineFitting(contours, last, SETTLING)
  let solution = polished(all, singleClass(search))
  yield all.models(solution)
  for (const count of classCountsUpTo(last).slice(1)) {
    const reached = solution.templates.length
    const wider = grown(search, search.assign(solution.templates), count, random)
    solution = polished(all, relocated(search, wider, RELOCATIONS, random))
    if (solution.templates.length <= reached) return
    yield all.models(solution)
  }
}
