import type { Random } from '../../numerics/random.ts'
import type { FittingProblem, Solution } from './fitting-problem.ts'
import { freshSeeds, seeded } from './seeding.ts'

/** The relative gain at which settling ends while solutions compete. */
const ROUGH = 1e-3

const STARTS = 10

/** One template for all contours, settled from the medians of their own so that it keeps their usual shape. */
export function singleClass(problem: FittingProblem): Solution {
  const own = problem.contours.map((cents) => problem.templateOf(cents))
  const start = own[0].map((_, at) => Float64Array.from(own, (template) => template[at]).sort()[own.length >> 1])
  return problem.settle([start], problem.tolerance)
}

/** The best of several fresh starts. It has fewer than `count` classes only if the contours allow no more. */
export function bestOfStarts(problem: FittingProblem, count: number, random: Random): Solution {
  const starts = Array.from({ length: STARTS }, () => problem.settle(freshSeeds(problem, count, random), ROUGH))
  return polished(problem, starts.reduce(better))
}

/** Seeds more classes beside those of a smaller solution. */
export function grown(problem: FittingProblem, smaller: Solution, count: number, random: Random): Solution {
  return polished(problem, problem.settle(seeded(problem, smaller, count, random), ROUGH))
}

/** Tries several times to move a class that is little missed to where one is needed, and keeps what gains. */
export function relocated(problem: FittingProblem, start: Solution, trials: number, random: Random): Solution {
  let best = start
  for (let trial = 0; trial < trials; trial++) {
    const count = best.templates.length
    const wider = problem.settle(seeded(problem, best, count + Math.ceil(count / 16), random), ROUGH)
    let narrowed = wider
    while (narrowed.templates.length > count) {
      const losses = lossesOf(problem, narrowed)
      narrowed = problem.assign(narrowed.templates.toSpliced(losses.indexOf(Math.min(...losses)), 1))
    }
    best = better(best, problem.settle(narrowed.templates, ROUGH / 4))
  }
  return polished(problem, best)
}

/** More classes, or as many with less error. */
export function better(one: Solution, other: Solution): Solution {
  return (other.templates.length - one.templates.length || one.errorCents - other.errorCents) > 0 ? other : one
}

/** Settles closely, and drops any class that no contour needs. */
export function polished(problem: FittingProblem, { templates }: Solution): Solution {
  const solution = problem.settle(templates, problem.tolerance)
  const used = new Set(solution.labels)
  if (used.size === templates.length) return solution
  return problem.assign(solution.templates.filter((_, label) => used.has(label)))
}

/** For each class, what the sum of errors would gain without it. */
function lossesOf(problem: FittingProblem, solution: Solution): number[] {
  const { templates, labels, rms } = solution
  const runnerUpRms = problem.runnerUpErrors(solution)
  const losses = templates.map(() => 0)
  for (let contour = 0; contour < labels.length; contour++)
    losses[labels[contour]] += runnerUpRms[contour] - rms[contour]
  return losses
}
