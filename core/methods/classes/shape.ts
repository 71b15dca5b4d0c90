import { mean } from '../numerics/statistics.ts'
import { timeNormalised } from './time-normalised.ts'

/** About one for every 10 ms of a syllable. */
export const SHAPE_POINTS = 20

/**
 * A time-normalised contour, scaled so that the Euclidean distance between two is their RMS difference in cents. A difference
 * in mean level counts `levelWeight` times.
 */
export function shapeOf(cents: ArrayLike<number>, levelWeight = 1): Float32Array {
  const points = timeNormalised(cents, SHAPE_POINTS)
  const discount = (1 - levelWeight) * mean(points)
  return points.map((value) => (value - discount) / Math.sqrt(SHAPE_POINTS))
}
