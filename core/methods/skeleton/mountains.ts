/**
 * The functional F0 model: mountain-shaped patterns in series, on the RONDO scale. At a distance u from its peak λp,
 * a slope of response time Δt and amplitude Δλ lies at
 *
 *     λp + Δλ (1 − D(u / Δt)),   D(x) = (1 + αx) exp(−αx)
 *
 * Between two peaks the contour follows the first one's fall or the second one's rise, whichever is higher in pitch.
 */
import { STEP_SECONDS } from '../pitch/track.ts'
import { hertzOfRondo } from './rondo.ts'
import type { Register, Slope } from './skeleton.ts'

/** Makes D(1) = 0.05. */
export const ALPHA = 4.7439

export const SHORTEST_RESPONSE_SECONDS = 0.05
export const LEAST_AMPLITUDE = 0.02

export interface Mountain {
  time: number
  /** On the RONDO scale, where less is higher. */
  peak: number
  rise: Slope
  fall: Slope
}

/** The share of its amplitude that a slope has covered after `responses` response times. */
export function covered(responses: number): number {
  return 1 - (1 + ALPHA * responses) * Math.exp(-ALPHA * responses)
}

function onSlope(mountain: Mountain | undefined, side: 'rise' | 'fall', time: number): number {
  if (!mountain) return Infinity
  const { seconds, amplitude } = mountain[side]
  return mountain.peak + amplitude * covered(Math.abs(time - mountain.time) / seconds)
}

/** The contour between two neighbours. The first peak has none before it, and the last none after. */
export function rondoBetween(before: Mountain | undefined, after: Mountain | undefined, time: number): number {
  return Math.min(onSlope(before, 'fall', time), onSlope(after, 'rise', time))
}

/** F0 in `frames` frames from `firstFrame` on. Without a mountain it lies at the bottom of the register. */
export function contourOf(
  mountains: readonly Mountain[],
  register: Register,
  frames: number,
  firstFrame = 0,
): Float32Array {
  const f0Hz = new Float32Array(frames).fill(register.bottomHz)
  for (let frame = 0, next = 0; frame < frames && mountains.length > 0; frame++) {
    const time = (firstFrame + frame) * STEP_SECONDS
    while (next < mountains.length && mountains[next].time <= time) next++
    f0Hz[frame] = hertzOfRondo(rondoBetween(mountains[next - 1], mountains[next], time), register)
  }
  return f0Hz
}
