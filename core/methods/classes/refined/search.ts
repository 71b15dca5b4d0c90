import type { Random } from '../../numerics/random.ts'
import { thirdsOf, type LeastSquares, type Solution } from './least-squares.ts'
import { freshSeeds, seeded } from './seeding.ts'

/** Relative gains at which settling ends: roughly while solutions compete, closely for the one that is kept. */
const ROUGH = 1e-3
const CLOSE = 5e-5

const STARTS = 10

/** One step function for all contours, settled from the medians of their thirds so that it keeps their usual shape. */
export function singleClass(problem: LeastSquares): Solution {
  const thirds = problem.contours.map(thirdsOf)
  const start = [0, 1, 2].map(
    (state) => Float64Array.from(thirds, (levels) => levels[state]).sort()[thirds.length >> 1],
  )
  return problem.settle([start], CLOSE)
}

/** The best of several fresh starts. It has fewer than `count` classes only if the contours allow no more. */
export function bestOfStarts(problem: LeastSquares, count: number, random: Random): Solution {
  const starts = Array.from({ length: STARTS }, () => problem.settle(freshSeeds(problem, count, random), ROUGH))
  return polished(problem, starts.reduce(better))
}

/** Seeds more classes beside those of a smaller solution. */
export function grown(problem: LeastSquares, smaller: Solution, count: number, random: Random): Solution {
  return polished(problem, problem.settle(seeded(problem, smaller, count, random), ROUGH))
}

/** Tries several times to move a class that is little missed to where one is needed, and keeps what gains. */
export function relocated(problem: LeastSquares, start: Solution, trials: number, random: Random): Solution {
  let best = start
  for (let trial = 0; trial < trials; trial++) {
    const count = best.stepFunctions.length
    const wider = problem.settle(seeded(problem, best, count + Math.ceil(count / 16), random), ROUGH)
    let narrowed = wider
    while (narrowed.stepFunctions.length > count) {
      const losses = lossesOf(narrowed)
      narrowed = problem.assign(narrowed.stepFunctions.toSpliced(losses.indexOf(Math.min(...losses)), 1))
    }
    best = better(best, problem.settle(narrowed.stepFunctions, ROUGH / 4))
  }
  return polished(problem, best)
}

/** More classes, or as many with less error. */
export function better(one: Solution, other: Solution): Solution {
  return (other.stepFunctions.length - one.stepFunctions.length || one.errorCents - other.errorCents) > 0 ? other : one
}

/** Settles closely, and drops any class that no contour needs. */
function polished(problem: LeastSquares, { stepFunctions }: Solution): Solution {
  const solution = problem.settle(stepFunctions, CLOSE)
  const used = new Set(solution.labels)
  if (used.size === stepFunctions.length) return solution
  return problem.assign(solution.stepFunctions.filter((_, label) => used.has(label)))
}

/** For each class, what the sum of errors would gain without it. */
function lossesOf({ stepFunctions, labels, rms, runnerUpRms }: Solution): number[] {
  const losses = stepFunctions.map(() => 0)
  for (let contour = 0; contour < labels.length; contour++)
    losses[labels[contour]] += runnerUpRms[contour] - rms[contour]
  return losses
}
