/**
 * The contour at `points` equally spaced times from its first frame to its last, by linear interpolation.
 * A single point is taken from the middle. The contour must have a frame.
 */
export function timeNormalised(cents: ArrayLike<number>, points: number): Float32Array {
  const lastFrame = cents.length - 1
  const resampled = new Float32Array(points)
  for (let point = 0; point < points; point++) {
    const position = points === 1 ? lastFrame / 2 : (point * lastFrame) / (points - 1)
    const before = Math.floor(position)
    const from = cents[before]
    resampled[point] = from + (position - before) * (cents[Math.min(before + 1, lastFrame)] - from)
  }
  return resampled
}
