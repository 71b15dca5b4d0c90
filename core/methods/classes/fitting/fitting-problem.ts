import type { PathFits } from '../../kernels/line-fit-kernel.ts'
import type { ClassModel } from '../inventory.ts'

/** A contour that fits more closely than this pulls no harder on its class. */
export const LEAST_WEIGHTED_RMS_CENTS = 5

/** Templates move this many times as far as their members ask, while that lowers the error. It saves iterations. */
const OVERSHOOT = 1.8

const MAX_ITERATIONS = 100

/** The pitches in cents that define a class: its levels, its knots or its points. */
export type Template = number[]

/** Templates, and how a set of contours falls to them. */
export interface Solution extends PathFits {
  templates: Template[]
  /** The mean RMS error. */
  errorCents: number
}

/** Fits templates of one kind to a fixed set of contours, for the least mean RMS error. */
export abstract class FittingProblem {
  readonly contours: Float32Array[]
  /** The relative gain at which the settling of a solution that is kept ends. */
  readonly tolerance: number

  constructor(contours: Float32Array[], tolerance: number) {
    this.contours = contours
    this.tolerance = tolerance
  }

  /** A template that lies close to one contour. */
  abstract templateOf(cents: Float32Array): Template

  abstract assign(templates: Template[]): Solution

  /** For each template, every contour's error under it. An error above the contour's ceiling may be given as that. */
  abstract errorsUnder(templates: Template[], ceilings: Float32Array): Float32Array[]

  /** Each contour's error under the closest template but its own; huge if there is none. */
  abstract runnerUpErrors(solution: Solution): Float32Array

  abstract models(solution: Solution): ClassModel[]

  /**
   * The templates that fit the members best along their present paths, with a weight of 1 / (length × RMS error) for each
   * frame. That makes settling a descent on the mean RMS error itself, in which neither long units nor outliers count for more.
   */
  protected abstract refitted(solution: Solution): Template[]

  /** Moves templates and reassigns contours in turn, until a round gains less than `tolerance` times the error. */
  settle(start: Template[], tolerance: number): Solution {
    let solution = this.assign(start)
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const goal = solution.errorCents * (1 - tolerance)
      const refitted = this.refitted(solution)
      let next = this.assign(iteration === 0 ? refitted : overshot(solution.templates, refitted))
      if (next.errorCents >= goal && iteration > 0) next = this.assign(refitted)
      if (next.errorCents < solution.errorCents) solution = next
      if (next.errorCents >= goal) break
    }
    return solution
  }
}

function overshot(from: Template[], to: Template[]): Template[] {
  return from.map((template, label) => template.map((cents, at) => cents + OVERSHOOT * (to[label][at] - cents)))
}
