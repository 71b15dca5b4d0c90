import { LineFitKernel } from '../../kernels/line-fit-kernel.ts'
import { solvePositiveDefinite } from '../../numerics/cholesky.ts'
import { mean } from '../../numerics/statistics.ts'
import { VARIANCE_FLOOR } from '../baum-welch.ts'
import { FittingProblem, LEAST_WEIGHTED_RMS_CENTS, type Solution, type Template } from '../fitting/fitting-problem.ts'
import { stateCounts } from '../fitting/state-counts.ts'
import type { ClassModel } from '../inventory.ts'
import { timeNormalised } from '../time-normalised.ts'
import { estimateTransitions } from '../transitions.ts'
import { runningSums, sumTowardsEnd, type RunningSums } from './joined-lines.ts'

const KNOTS = 4

/** Holds a knot that no frame bears on where it is. It is the weight of a tenth of a unit with an error of a semitone. */
const INERTIA = 1e-3

interface Precision {
  boundarySteps: number
  tolerance: number
}

/** Fits classes of three joined lines, by alternating least squares. */
export class LineFitting extends FittingProblem {
  private readonly kernel: LineFitKernel
  private readonly running: RunningSums[]

  constructor(contours: Float32Array[], mostClasses: number, { boundarySteps, tolerance }: Precision) {
    super(contours, tolerance)
    this.kernel = new LineFitKernel(contours, { boundarySteps, rememberedClasses: mostClasses })
    this.running = contours.map(runningSums)
  }

  templateOf(cents: Float32Array): Template {
    return [...timeNormalised(cents, KNOTS)]
  }

  assign(templates: Template[]): Solution {
    const fits = this.kernel.assign(templates)
    return { ...fits, templates, errorCents: mean(fits.rms) }
  }

  errorsUnder(templates: Template[], ceilings: Float32Array): Float32Array[] {
    return templates.map((knots) => this.kernel.errorsBelow(knots, ceilings))
  }

  runnerUpErrors({ templates, labels, rms }: Solution): Float32Array {
    // A class whose members would be three times as far from any other is missed enough.
    let errors: Float32Array = rms.map((error) => 3 * error + LEAST_WEIGHTED_RMS_CENTS)
    templates.forEach((knots, label) => {
      const before = errors
      errors = this.kernel.errorsBelow(knots, before)
      for (let contour = 0; contour < labels.length; contour++)
        if (labels[contour] === label) errors[contour] = before[contour]
    })
    return errors
  }

  /** Beside its knots, a class has the nearest HMM: a state for each line, level at its middle. */
  models(solution: Solution): ClassModel[] {
    return stateCounts(this.contours, solution).map((counts, label) => {
      const knotsCents = solution.templates[label]
      const meansCents = [0, 1, 2].map((line) => (knotsCents[line] + knotsCents[line + 1]) / 2)
      const variances = meansCents.map((middle, line) => {
        const scatter = counts.squares[line] - 2 * middle * counts.sums[line] + counts.frames[line] * middle ** 2
        return Math.max(VARIANCE_FLOOR, scatter / Math.max(1, counts.frames[line]))
      })
      return { knotsCents, meansCents, variances, transitions: estimateTransitions(counts) }
    })
  }

  /** The normal equations of each class's knots are tridiagonal. */
  protected refitted({ templates, labels, middleStarts, lastStarts, rms }: Solution): Template[] {
    const matrices = new Float64Array(templates.length * KNOTS * KNOTS)
    const rights = new Float64Array(templates.length * KNOTS)
    for (let contour = 0; contour < labels.length; contour++) {
      const running = this.running[contour]
      const length = running.sums.length - 1
      const weight = 1 / (length * Math.max(rms[contour], LEAST_WEIGHTED_RMS_CENTS))
      for (let line = 0, from = 0; line < 3; line++) {
        const to = line === 0 ? middleStarts[contour] : line === 1 ? lastStarts[contour] : length
        const frames = to - from
        if (frames === 0) continue
        const knot = KNOTS * labels[contour] + line
        const corner = KNOTS * knot + line
        const own = weight * (frames / 3 - 1 / (12 * frames))
        const towardsEnd = sumTowardsEnd(running, from, to)
        matrices[corner] += own
        matrices[corner + KNOTS] += (weight * frames) / 2 - own
        matrices[corner + KNOTS + 1] += own
        rights[knot] += weight * (running.sums[to] - running.sums[from] - towardsEnd)
        rights[knot + 1] += weight * towardsEnd
        from = to
      }
    }
    return templates.map((knots, label) => {
      const matrix = matrices.subarray(label * KNOTS * KNOTS, (label + 1) * KNOTS * KNOTS)
      const right = rights.subarray(label * KNOTS, (label + 1) * KNOTS)
      knots.forEach((cents, knot) => {
        matrix[knot * KNOTS + knot] += INERTIA
        right[knot] += INERTIA * cents
      })
      return solvePositiveDefinite(matrix, right) ? [...right] : knots
    })
  }
}
