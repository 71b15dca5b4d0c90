import { StepFitKernel } from '../../kernels/step-fit-kernel.ts'
import { mean } from '../../numerics/statistics.ts'
import { FittingProblem, LEAST_WEIGHTED_RMS_CENTS, type Solution, type Template } from '../fitting/fitting-problem.ts'
import { stateCounts } from '../fitting/state-counts.ts'
import type { ClassModel } from '../inventory.ts'
import { runningSums } from '../sloped/joined-lines.ts'
import { estimateTransitions } from '../transitions.ts'

/** In square cents. So small that the likeliest path is all but always the one of least squared error. */
const SHARED_VARIANCE = 25

const TOLERANCE = 5e-5

/** Fits step functions of three levels. */
export class StepFitting extends FittingProblem {
  private readonly kernel: StepFitKernel
  private readonly skips: boolean
  /** For each contour, the sum of its first t frames. */
  private readonly sums: Float64Array[]

  /**
   * @param skips whether a contour may leave out the first state or the last
   * @param spent a problem that will not be used again, whose memory this one takes over
   */
  constructor(contours: Float32Array[], skips: boolean, spent?: StepFitting) {
    super(contours, TOLERANCE)
    this.skips = skips
    this.kernel = new StepFitKernel(contours, skips, spent?.kernel)
    this.sums = contours.map((cents) => runningSums(cents).sums)
  }

  /** The means of the contour's thirds. */
  templateOf(cents: Float32Array): Template {
    const edge = (third: number): number => Math.round((third * cents.length) / 3)
    return [0, 1, 2].map((third) => mean(cents.subarray(edge(third), edge(third + 1))))
  }

  assign(templates: Template[]): Solution {
    const fits = this.kernel.assign(templates)
    return { ...fits, templates, errorCents: mean(fits.rms) }
  }

  errorsUnder(templates: Template[]): Float32Array[] {
    return this.kernel.errorsUnder(templates)
  }

  runnerUpErrors({ templates }: Solution): Float32Array {
    return this.kernel.assign(templates).runnerUpRms
  }

  /** The step functions as HMMs, with transitions counted along their members' paths. */
  models(solution: Solution): ClassModel[] {
    return stateCounts(this.contours, solution).map((counts, label) => ({
      meansCents: solution.templates[label],
      variances: [SHARED_VARIANCE, SHARED_VARIANCE, SHARED_VARIANCE],
      transitions: estimateTransitions(counts, this.skips),
    }))
  }

  protected refitted({ templates, labels, middleStarts, lastStarts, rms }: Solution): Template[] {
    const frames = new Float64Array(3 * templates.length)
    const totals = new Float64Array(3 * templates.length)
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
    return templates.map((levels, label) =>
      levels.map((level, state) => {
        const at = 3 * label + state
        return frames[at] > 0 ? totals[at] / frames[at] : level
      }),
    )
  }
}
