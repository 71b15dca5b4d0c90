/** Zero cents. */
export const REFERENCE_HZ = 110

/** A shorter unit could not visit every state of a class, and is left out. */
export const MIN_UNIT_FRAMES = 3

/** The regression window reaches 25 ms to either side of its frame. */
const REGRESSION_REACH_FRAMES = 5

/**
 * A whole recording's contour as the classes see it: cents re 110 Hz, straight lines across unvoiced frames, level
 * before the first voiced frame and after the last, and microprosody smoothed away. Undefined if nothing is voiced.
 */
export function prepareContour(f0Hz: Float32Array, voiced: Uint8Array): Float32Array | undefined {
  const cents = new Float64Array(f0Hz.length)
  let previous = -1
  for (let frame = 0; frame < f0Hz.length; frame++) {
    if (!voiced[frame] || !(f0Hz[frame] > 0 && f0Hz[frame] < Infinity)) continue
    cents[frame] = 1200 * Math.log2(f0Hz[frame] / REFERENCE_HZ)
    const slope = previous < 0 ? 0 : (cents[frame] - cents[previous]) / (frame - previous)
    for (let gap = previous + 1; gap < frame; gap++) cents[gap] = cents[frame] - slope * (frame - gap)
    previous = frame
  }
  if (previous < 0) return undefined
  cents.fill(cents[previous], previous)
  const smooth = new Float32Array(cents.length)
  const reach = REGRESSION_REACH_FRAMES
  for (let frame = 0; frame < cents.length; frame++) {
    if (frame < reach || frame >= cents.length - reach) {
      smooth[frame] = regressAt(cents, frame)
      continue
    }
    // At the middle of a whole window, the line has the window's mean.
    let sum = 0
    for (let near = frame - reach; near <= frame + reach; near++) sum += cents[near]
    smooth[frame] = sum / (2 * reach + 1)
  }
  return smooth
}

/** The value at `frame` of the least-squares line through the frames around it. */
function regressAt(cents: Float64Array, frame: number): number {
  const first = Math.max(0, frame - REGRESSION_REACH_FRAMES)
  const last = Math.min(cents.length - 1, frame + REGRESSION_REACH_FRAMES)
  const centre = (first + last) / 2
  let sum = 0
  let moment = 0
  let spread = 0
  for (let near = first; near <= last; near++) {
    sum += cents[near]
    moment += (near - centre) * cents[near]
    spread += (near - centre) ** 2
  }
  return sum / (last - first + 1) + (spread > 0 ? (moment / spread) * (frame - centre) : 0)
}
