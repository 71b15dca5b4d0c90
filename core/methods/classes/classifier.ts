import { LineFitKernel } from '../kernels/line-fit-kernel.ts'
import type { ClassModel } from './inventory.ts'
import { ShapeFitting } from './kmeans/shape-fitting.ts'
import { Partition } from './partition.ts'
import type { Path } from './viterbi.ts'

export interface Classified {
  /** Indices of the models. */
  labels: Int32Array
  /** Good until the classifier's next call. */
  pathOf(contour: number): Path
}

/**
 * Gives each contour the class with the closest lines, the nearest shape or the likeliest Viterbi path, as the classes are.
 * All calls must be with classes of one kind. HMMs are quickest when most keep their identity and place from call to call.
 */
export function classifierFor(contours: Float32Array[]): (models: readonly ClassModel[]) => Classified {
  let lines: LineFitKernel | undefined
  let shapes: ShapeFitting | undefined
  let hmms: Partition | undefined
  return (models) => {
    const [{ knotsCents, shapeCents, levelWeight }] = models
    if (!knotsCents && !shapeCents) {
      const partition = (hmms ??= new Partition(contours))
      partition.relabel(models)
      return { labels: partition.labels, pathOf: (contour) => partition.fit(contour) }
    }
    const fitter = knotsCents
      ? (lines ??= new LineFitKernel(contours))
      : (shapes ??= new ShapeFitting(contours, levelWeight))
    const { labels, middleStarts, lastStarts } = fitter.assign(models.map((it) => it.knotsCents ?? it.shapeCents ?? []))
    return { labels, pathOf: (contour) => ({ middleStart: middleStarts[contour], lastStart: lastStarts[contour] }) }
  }
}
