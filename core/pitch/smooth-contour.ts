/** Below this probability of voicing the path has nothing but noise to follow. */
const TRUSTED_VOICING = 0.3

/** The mean of three frames, which evens out where in the glottal cycle each window happened to fall. */
export function smoothed(f0Hz: Float32Array): Float32Array {
  const last = f0Hz.length - 1
  const means = new Float32Array(f0Hz.length)
  for (let frame = 0; frame <= last; frame++) {
    means[frame] = (f0Hz[Math.max(0, frame - 1)] + f0Hz[frame] + f0Hz[Math.min(last, frame + 1)]) / 3
  }
  return means
}

/**
 * Carries the contour straight, in log F0, across stretches that are clearly not voiced, and level before the first
 * voicing and after the last. With no voicing at all it lies level at `fallbackHz`.
 */
export function bridged(f0Hz: Float32Array, voicing: Float32Array, fallbackHz: number): Float32Array {
  const contour = f0Hz.slice()
  let previous = -1
  for (let frame = 0; frame < contour.length; frame++) {
    if (voicing[frame] < TRUSTED_VOICING) continue
    if (previous < 0) contour.fill(contour[frame], 0, frame)
    else if (frame > previous + 1) {
      const ratio = (contour[frame] / contour[previous]) ** (1 / (frame - previous))
      for (let gap = previous + 1, hertz = contour[previous]; gap < frame; gap++) contour[gap] = hertz *= ratio
    }
    previous = frame
  }
  return contour.fill(previous < 0 ? fallbackHz : contour[previous], previous + 1)
}
