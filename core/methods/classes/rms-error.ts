import { REFERENCE_HZ } from './prepare-contour.ts'

export function toHz(cents: number): number {
  return REFERENCE_HZ * 2 ** (cents / 1200)
}

export function rmsError(values: ArrayLike<number>, trajectory: ArrayLike<number>): number {
  let squares = 0
  for (let frame = 0; frame < values.length; frame++) {
    const gap = values[frame] - trajectory[frame]
    squares += gap * gap
  }
  return Math.sqrt(squares / values.length)
}
