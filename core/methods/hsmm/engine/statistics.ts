/**
 * The sufficient statistics of an output distribution, and the likeliest distribution for them.
 *
 * A vector is made of parts, each a Gaussian that may be present in some frames only: MSD's three streams are three
 * parts, and every other stream is one. A row of statistics is
 *
 *     units, frames, then for each part: frames present, sums [size], sums of squares [size]
 */
import type { Gaussian, Leaf } from '../model-set.ts'

/** Keeps an unseen voicing possible. */
export const LEAST_WEIGHT = 1e-4
/** Fewer frames than this are rounding error. */
export const LEAST_FRAMES = 1e-6

export const UNITS = 0
export const FRAMES = 1

export interface Shape {
  parts: number
  /** Of one part. */
  size: number
  /** Whether a part's presence has a probability of its own. */
  weighted: boolean
  /** One for each value of the vector. */
  varianceFloors: number[]
}

export const partOffset = ({ size }: Pick<Shape, 'size'>, part: number): number => 2 + part * (1 + 2 * size)
export const rowLength = (shape: Pick<Shape, 'parts' | 'size'>): number => partOffset(shape, shape.parts)

export function freeParameters({ parts, size, weighted }: Shape): number {
  return parts * (2 * size + (weighted ? 1 : 0))
}

const weightOf = (present: number, frames: number): number =>
  Math.min(1 - LEAST_WEIGHT, Math.max(LEAST_WEIGHT, present / Math.max(frames, LEAST_FRAMES)))

/** A part that no frame had takes its mean and variance from `otherwise`. */
export function estimateLeaf(shape: Shape, row: Float64Array, otherwise: Gaussian): Leaf {
  const { parts, size, weighted, varianceFloors } = shape
  const [means, variances, weights] = [[...otherwise.means], [...otherwise.variances], [] as number[]]
  for (let part = 0; part < parts; part++) {
    const at = partOffset(shape, part)
    const present = row[at]
    if (weighted) weights.push(weightOf(present, row[FRAMES]))
    if (present < LEAST_FRAMES) continue
    for (let index = 0; index < size; index++) {
      const value = part * size + index
      means[value] = row[at + 1 + index] / present
      variances[value] = Math.max(varianceFloors[value], row[at + 1 + size + index] / present - means[value] ** 2)
    }
  }
  return { means, variances, weights, units: Math.round(row[UNITS]) }
}

/** The sum of the units' rows in each group. Without `groupOfUnit` there is one group. */
export function sumRows(rows: Float64Array, length: number, groups = 1, groupOfUnit?: Int32Array): Float64Array[] {
  const sums = Array.from({ length: groups }, () => new Float64Array(length))
  for (let unit = 0; unit * length < rows.length; unit++) {
    const sum = sums[groupOfUnit ? groupOfUnit[unit] : 0]
    for (let index = 0; index < length; index++) sum[index] += rows[unit * length + index]
  }
  return sums
}
