import type { PitchRange } from './track.ts'

/** The mean of three frames, which evens out where in the glottal cycle each window happened to fall. */
export function smoothed(f0Hz: Float32Array): Float32Array {
  const last = f0Hz.length - 1
  const means = new Float32Array(f0Hz.length)
  for (let frame = 0; frame <= last; frame++) {
    means[frame] = (f0Hz[Math.max(0, frame - 1)] + f0Hz[frame] + f0Hz[Math.min(last, frame + 1)]) / 3
  }
  return means
}

/** Refinement can climb past the ends of the range; this holds the contour at them, in place. */
export function keptWithin(f0Hz: Float32Array, { floorHz, ceilingHz }: PitchRange): Float32Array {
  for (let frame = 0; frame < f0Hz.length; frame++) f0Hz[frame] = Math.max(floorHz, Math.min(ceilingHz, f0Hz[frame]))
  return f0Hz
}

/**
 * Without voicing the path has only noise to follow. This carries the contour straight across, in log F0, and level
 * before the first voiced frame and after the last. With no voiced frame at all it lies level at `fallbackHz`.
 */
export function bridged(f0Hz: Float32Array, voiced: Uint8Array, fallbackHz: number): Float32Array {
  const contour = f0Hz.slice()
  let previous = -1
  for (let frame = 0; frame < contour.length; frame++) {
    if (!voiced[frame]) continue
    if (previous < 0) contour.fill(contour[frame], 0, frame)
    else if (frame > previous + 1) {
      const ratio = (contour[frame] / contour[previous]) ** (1 / (frame - previous))
      for (let gap = previous + 1, hertz = contour[previous]; gap < frame; gap++) contour[gap] = hertz *= ratio
    }
    previous = frame
  }
  return contour.fill(previous < 0 ? fallbackHz : contour[previous], previous + 1)
}
