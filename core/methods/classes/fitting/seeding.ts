import type { Random } from '../../numerics/random.ts'
import { sum } from '../../numerics/statistics.ts'
import type { FittingProblem, Template } from './fitting-problem.ts'

/** How many contours compete to seed each new class. */
const CANDIDATES = 16

/** A seed must take this much off the sum of errors, which is more than rounding can. */
const LEAST_GAIN_CENTS = 1

/**
 * Adds templates until there are `count`, by greedy k-means++: contours are drawn in proportion to their error, and
 * the one that would lower the total most becomes a class. Gives fewer if no drawn contour would lower it.
 * @param rms each contour's error under `templates`
 */
export function seeded(
  problem: FittingProblem,
  { templates, rms }: { templates: Template[]; rms: Float32Array },
  count: number,
  random: Random,
): Template[] {
  const grown = [...templates]
  const errors = rms.slice()
  while (grown.length < count) {
    const candidates = drawWeighted(errors, random).map((contour) => problem.templateOf(problem.contours[contour]))
    const offers = problem.errorsUnder(candidates, errors)
    const gains = offers.map((offer) => gainOf(offer, errors))
    const best = gains.indexOf(Math.max(...gains))
    if (gains[best] < LEAST_GAIN_CENTS) break
    grown.push(candidates[best])
    offers[best].forEach((error, contour) => (errors[contour] = Math.min(errors[contour], error)))
  }
  return grown
}

/** Up to `count` templates, of which the first is any contour's. */
export function freshSeeds(problem: FittingProblem, count: number, random: Random): Template[] {
  const first = problem.templateOf(problem.contours[Math.floor(random() * problem.contours.length)])
  return seeded(problem, problem.assign([first]), count, random)
}

function gainOf(offer: Float32Array, errors: Float32Array): number {
  let gain = 0
  for (let contour = 0; contour < errors.length; contour++) {
    const saving = errors[contour] - offer[contour]
    gain += saving + Math.abs(saving)
  }
  return gain / 2
}

/** One index from each of several equal shares of the total weight. */
function drawWeighted(weights: Float32Array, random: Random): number[] {
  const share = sum(weights) / CANDIDATES
  let index = 0
  let passed = weights[0]
  return Array.from({ length: CANDIDATES }, (_, candidate) => {
    const target = (candidate + random()) * share
    while (passed <= target && index < weights.length - 1) passed += weights[++index]
    return index
  })
}
