import { classifierFor } from './classifier.ts'
import type { ClassModel, StoredStep, Unit } from './inventory.ts'
import { rmsError } from './rms-error.ts'
import { centsAlong, pathFinder } from './trajectory.ts'

/**
 * Each unit's class at one step, as an index of its models, and its error there. The class is that of the unit's leaf
 * if the step has `classOfLeaf` and `leaves` are given, and otherwise the one that fits it best.
 */
export function assignUnits(
  units: readonly Pick<Unit, 'cents'>[],
  { models, classOfLeaf }: StoredStep,
  leaves?: Int32Array,
): { labels: Int32Array; rmsCents: Float32Array } {
  const contours = units.map(({ cents }) => cents)
  if (classOfLeaf && leaves) {
    const labels = leaves.map((leaf) => classOfLeaf[leaf])
    return { labels, rmsCents: Float32Array.from(labels, (label, unit) => rmsUnder(contours[unit], models[label])) }
  }
  const classified = classifierFor(contours)(models)
  const rmsCents = Float32Array.from(contours, (cents, unit) =>
    rmsError(cents, centsAlong(models[classified.labels[unit]], classified.pathOf(unit), cents.length)),
  )
  return { labels: classified.labels, rmsCents }
}

/** The RMS distance of a contour from its trajectory under a class, in cents. */
export function rmsUnder(cents: Float32Array, model: ClassModel): number {
  return rmsError(cents, centsAlong(model, pathFinder(model)(cents), cents.length))
}
