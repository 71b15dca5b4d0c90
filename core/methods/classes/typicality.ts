import { timeNormalised } from './time-normalised.ts'

const POINTS = 20

/**
 * Each contour's RMS distance from the mean of all, with time normalised. The distance from the class's trajectory would
 * not do: any short level contour lies close to some state, however unlike the class it is.
 */
export function distancesFromMean(contours: readonly Float32Array[]): number[] {
  const shapes = contours.map((cents) => timeNormalised(cents, POINTS))
  const mean = new Float64Array(POINTS)
  for (const shape of shapes) shape.forEach((value, point) => (mean[point] += value / shapes.length))
  return shapes.map((shape) =>
    Math.sqrt(shape.reduce((sum, value, point) => sum + (value - mean[point]) ** 2, 0) / POINTS),
  )
}
