import { timeNormalised } from './time-normalised.ts'

const POINTS = 20

/**
 * Each contour's RMS distance from the mean of all, with time normalised. The distance from the class's trajectory would
 * not do: any short level contour lies close to some state, however unlike the class it is.
 */
export function distancesFromMean(contours: readonly Float32Array[]): number[] {
  const shapes = contours.map((cents) => timeNormalised(cents, POINTS))
  const mean = new Float64Array(POINTS)
  for (const shape of shapes) for (let point = 0; point < POINTS; point++) mean[point] += shape[point] / shapes.length
  return shapes.map((shape) => {
    let sum = 0
    for (let point = 0; point < POINTS; point++) sum += (shape[point] - mean[point]) ** 2
    return Math.sqrt(sum / POINTS)
  })
}
