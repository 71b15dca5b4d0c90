import { StepFitKernel, type StepFunction, type StepFits } from '../../kernels/step-fit-kernel.ts'
import { mean } from '../../numerics/statistics.ts'
import type { ClassModel } from '../inventory.ts'
import { estimateTransitions } from '../transitions.ts'

/** In square cents. So small that the likeliest path is all but always the one of least squared error. */
const SHARED_VARIANCE = 25

/** A contour that fits more closely than this pulls no harder on its class. */
const LEAST_WEIGHTED_RMS_CENTS = 5

/** Levels move this many times as far as their members ask, while that lowers the error. It saves iterations. */
const OVERSHOOT = 1.8

const MAX_ITERATIONS = 100

/** Step functions, and how a set of contours falls to them. */
export interface Solution extends StepFits {
  stepFunctions: StepFunction[]
  /** The mean RMS error. */
  errorCents: number
}

/** Fits step functions to a fixed set of contours, for the least mean RMS error. */
export class LeastSquares {
  readonly contours: Float32Array[]
  readonly kernel: StepFitKernel
  private readonly skips: boolean
  /** For each contour, the sum of its first t frames. */
  private readonly sums: Float64Array[]

  /** @param skips whether a contour may leave out the first state or the last */
  constructor(contours: Float32Array[], skips: boolean) {
    this.contours = contours
    this.skips = skips
    this.kernel = new StepFitKernel(contours, skips)
    this.sums = contours.map((cents) => {
      const sums = new Float64Array(cents.length + 1)
      for (let frame = 0; frame < cents.length; frame++) sums[frame + 1] = sums[frame] + cents[frame]
      return sums
    })
  }

  assign(stepFunctions: StepFunction[]): Solution {
    const fits = this.kernel.assign(stepFunctions)
    return { ...fits, stepFunctions, errorCents: mean(fits.rms) }
  }

  /** Moves levels and reassigns contours in turn, until a round gains less than `tolerance` times the error. */
  settle(start: StepFunction[], tolerance: number): Solution {
    let solution = this.assign(start)
    for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      const goal = solution.errorCents * (1 - tolerance)
      let next = this.assign(this.moved(solution, iteration === 0 ? 1 : OVERSHOOT))
      if (next.errorCents >= goal && iteration > 0) next = this.assign(this.moved(solution, 1))
      if (next.errorCents < solution.errorCents) solution = next
      if (next.errorCents >= goal) break
    }
    return solution
  }

  /** The step functions as HMMs, with transitions counted along their members' paths. */
  models({ stepFunctions, labels, middleStarts, lastStarts }: Solution): ClassModel[] {
    const counts = stepFunctions.map(() => ({ visits: [0, 0, 0], frames: [0, 0, 0] }))
    this.contours.forEach(({ length }, contour) => {
      const { visits, frames } = counts[labels[contour]]
      const spans = [middleStarts[contour], lastStarts[contour] - middleStarts[contour], length - lastStarts[contour]]
      spans.forEach((span, state) => {
        visits[state] += Math.sign(span)
        frames[state] += span
      })
    })
    return stepFunctions.map((meansCents, label) => ({
      meansCents,
      variances: meansCents.map(() => SHARED_VARIANCE),
      transitions: estimateTransitions(counts[label], this.skips),
    }))
  }

  /**
   * Each level goes towards the weighted mean of its frames. Weights of 1 / (length × RMS error) make that a descent on
   * the mean RMS error itself, in which neither long units nor outliers count for more than others.
   */
  private moved({ stepFunctions, labels, middleStarts, lastStarts, rms }: Solution, stride: number): StepFunction[] {
    const frames = new Float64Array(3 * stepFunctions.length)
    const totals = new Float64Array(3 * stepFunctions.length)
    for (let contour = 0; contour < labels.length; contour++) {
      const sums = this.sums[contour]
      const length = sums.length - 1
      const middle = middleStarts[contour]
      const last = lastStarts[contour]
      const weight = 1 / (length * Math.max(rms[contour], LEAST_WEIGHTED_RMS_CENTS))
      const at = 3 * labels[contour]
      frames[at] += weight * middle
      frames[at + 1] += weight * (last - middle)
      frames[at + 2] += weight * (length - last)
      totals[at] += weight * sums[middle]
      totals[at + 1] += weight * (sums[last] - sums[middle])
      totals[at + 2] += weight * (sums[length] - sums[last])
    }
    return stepFunctions.map((levels, label) =>
      levels.map((level, state) => {
        const at = 3 * label + state
        return frames[at] > 0 ? level + stride * (totals[at] / frames[at] - level) : level
      }),
    )
  }
}

/** The means of a contour's thirds. */
export function thirdsOf(cents: Float32Array): StepFunction {
  const edge = (third: number): number => Math.round((third * cents.length) / 3)
  return [0, 1, 2].map((third) => mean(cents.subarray(edge(third), edge(third + 1))))
}
