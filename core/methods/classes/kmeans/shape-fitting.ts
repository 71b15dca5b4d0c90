import { PointSet } from '../../kernels/point-set.ts'
import { mean } from '../../numerics/statistics.ts'
import { flatStart } from '../baum-welch.ts'
import { FittingProblem, LEAST_WEIGHTED_RMS_CENTS, type Solution, type Template } from '../fitting/fitting-problem.ts'
import type { ClassModel } from '../inventory.ts'
import { SHAPE_POINTS, shapeOf } from '../shape.ts'
import { timeNormalised } from '../time-normalised.ts'
import { thirds } from '../trajectory.ts'

const TOLERANCE = 1e-4

/** Fits time-normalised contours as templates. Its errors are distances, in which the mean level has `levelWeight`. */
export class ShapeFitting extends FittingProblem {
  private readonly levelWeight: number
  private readonly resampled: Float32Array[]
  private readonly points: PointSet

  constructor(contours: Float32Array[], levelWeight = 1) {
    super(contours, TOLERANCE)
    this.levelWeight = levelWeight
    this.resampled = contours.map((cents) => timeNormalised(cents, SHAPE_POINTS))
    this.points = new PointSet(contours.map((cents) => shapeOf(cents, levelWeight)))
  }

  templateOf(cents: Float32Array): Template {
    return [...timeNormalised(cents, SHAPE_POINTS)]
  }

  assign(templates: Template[]): Solution {
    const { labels, rms } = this.nearest(templates)
    const paths = this.contours.map(({ length }) => thirds(length))
    const middleStarts = Int32Array.from(paths, ({ middleStart }) => middleStart)
    const lastStarts = Int32Array.from(paths, ({ lastStart }) => lastStart)
    return { templates, labels, rms, middleStarts, lastStarts, errorCents: mean(rms) }
  }

  errorsUnder(templates: Template[]): Float32Array[] {
    return templates.map((template) => this.distancesFrom(template).slice())
  }

  runnerUpErrors({ templates, labels }: Solution): Float32Array {
    return this.nearest(templates, labels).rms
  }

  /** Beside its shape, a class has the HMM whose states are its members' thirds. */
  models({ templates, labels }: Solution): ClassModel[] {
    const members = Map.groupBy(this.contours, (_, contour) => labels[contour])
    return templates.map((shapeCents, label) => ({
      ...flatStart(members.get(label) ?? []),
      shapeCents,
      levelWeight: this.levelWeight,
    }))
  }

  protected refitted({ templates, labels, rms }: Solution): Template[] {
    const totals = templates.map(() => new Float64Array(SHAPE_POINTS))
    const weights = new Float64Array(templates.length)
    this.resampled.forEach((points, contour) => {
      const weight = 1 / Math.max(rms[contour], LEAST_WEIGHTED_RMS_CENTS)
      const total = totals[labels[contour]]
      for (let point = 0; point < SHAPE_POINTS; point++) total[point] += weight * points[point]
      weights[labels[contour]] += weight
    })
    return templates.map((template, label) =>
      weights[label] > 0 ? Array.from(totals[label], (total) => total / weights[label]) : template,
    )
  }

  private distancesFrom(template: Template): Float32Array {
    return this.points.distancesFrom(shapeOf(template, this.levelWeight))
  }

  private nearest(templates: Template[], barred?: Int32Array): Pick<Solution, 'labels' | 'rms'> {
    const labels = new Int32Array(this.contours.length)
    const rms = new Float32Array(this.contours.length).fill(Infinity)
    templates.forEach((template, label) => {
      const distances = this.distancesFrom(template)
      for (let contour = 0; contour < labels.length; contour++) {
        if (distances[contour] >= rms[contour] || barred?.[contour] === label) continue
        labels[contour] = label
        rms[contour] = distances[contour]
      }
    })
    return { labels, rms }
  }
}
