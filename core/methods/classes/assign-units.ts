import type { ClassModel, StoredStep, Unit } from './inventory.ts'
import type { PathWeights } from '../kernels/path-weights.ts'
import { Partition } from './partition.ts'
import { pathWeights } from './path-weights.ts'
import { rmsError } from './rms-error.ts'
import { viterbi } from './viterbi.ts'

/**
 * Each unit's class at one step, as an index of its models, and its error there. The class is that of the unit's leaf
 * if the step has `classOfLeaf` and `leaves` are given, and otherwise the one with the likeliest Viterbi path.
 */
export function assignUnits(
  units: readonly Pick<Unit, 'cents'>[],
  { models, classOfLeaf }: StoredStep,
  leaves?: Int32Array,
): { labels: Int32Array; rmsCents: Float32Array } {
  const contours = units.map(({ cents }) => cents)
  const labels = classOfLeaf && leaves ? leaves.map((leaf) => classOfLeaf[leaf]) : viterbiLabels(contours, models)
  const weights = models.map(pathWeights)
  const rmsCents = Float32Array.from(labels, (label, unit) =>
    rmsAlongPath(contours[unit], models[label], weights[label]),
  )
  return { labels, rmsCents }
}

/** The RMS distance of a contour from its trajectory under a class, in cents. */
export function rmsUnder(cents: Float32Array, model: ClassModel): number {
  return rmsAlongPath(cents, model, pathWeights(model))
}

function rmsAlongPath(cents: Float32Array, { meansCents }: ClassModel, weights: PathWeights): number {
  return rmsError(cents, meansCents, viterbi(cents, weights))
}

function viterbiLabels(contours: Float32Array[], models: ClassModel[]): Int32Array {
  const partition = new Partition(contours)
  partition.relabel(models)
  return partition.labels
}
