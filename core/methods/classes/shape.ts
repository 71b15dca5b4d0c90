import { timeNormalised } from './time-normalised.ts'

/** About one for every 10 ms of a syllable. */
const SHAPE_POINTS = 20

/** A time-normalised contour, scaled so that the Euclidean distance between two is their RMS difference in cents. */
export function shapeOf(cents: Float32Array): Float32Array {
  return timeNormalised(cents, SHAPE_POINTS).map((value) => value / Math.sqrt(SHAPE_POINTS))
}
