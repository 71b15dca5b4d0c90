/** From the model's parameters to peaks and valleys (the paper's equation 13), and back (16 to 19). */
import { STEP_SECONDS } from '../pitch/track.ts'
import { contourOf, LEAST_AMPLITUDE, rondoBetween, SHORTEST_RESPONSE_SECONDS, type Mountain } from './mountains.ts'
import { hertzOfRondo, rondoOfHertz } from './rondo.ts'
import type { Point, Register, Skeleton, SkeletonPeak, Slope } from './skeleton.ts'

const VALLEY_DEPTH = 0.95
const AMPLITUDE_OVER_DEPTH = 1.05
/** After so many response times a slope is level. */
const SETTLED_RESPONSES = 3

/**
 * A valley is found by walking from the contour's lowest point towards the peak, until 95 % of a depth is left. In
 * `published` that is the contour's depth. In `slope` it is the slope's amplitude, so the walk is not made where the next
 * mountain has already cut the slope short; the recovered contour then keeps closer to the fitted one.
 */
export const VALLEY_SEARCHES = ['slope', 'published'] as const
export type ValleySearch = (typeof VALLEY_SEARCHES)[number]

/** `limit` is the time of the neighbour on that side or, without one, of the recording's edge. */
function searchValley(
  mountain: Mountain,
  side: 'rise' | 'fall',
  { neighbour, limit }: { neighbour?: Mountain; limit: number },
  search: ValleySearch,
): { time: number; rondo: number } {
  const { time, peak } = mountain
  const { seconds, amplitude } = mountain[side]
  const [before, after] = side === 'rise' ? [neighbour, mountain] : [mountain, neighbour]
  const steps = Math.floor(Math.min(Math.abs(limit - time), SETTLED_RESPONSES * seconds) / STEP_SECONDS)
  const timeAt = (step: number): number => time + (side === 'rise' ? -step : step) * STEP_SECONDS
  const depths = Array.from({ length: steps + 1 }, (_, step) => rondoBetween(before, after, timeAt(step)) - peak)
  const deepest = depths.reduce((most, depth) => Math.max(most, depth))
  let step = depths.indexOf(deepest)
  while (step > 0 && depths[step] > VALLEY_DEPTH * (search === 'slope' ? amplitude : deepest)) step--
  return { time: timeAt(step), rondo: peak + Math.max(0, depths[step]) }
}

export function peaksOf(
  mountains: readonly Mountain[],
  register: Register,
  seconds: number,
  search: ValleySearch,
): SkeletonPeak[] {
  return mountains.map((mountain, index) => {
    const valley = (side: 'rise' | 'fall', neighbour: Mountain | undefined, edge: number): Point => {
      const { time, rondo } = searchValley(mountain, side, { neighbour, limit: neighbour?.time ?? edge }, search)
      return { time, hz: hertzOfRondo(rondo, register) }
    }
    return {
      time: mountain.time,
      hz: hertzOfRondo(mountain.peak, register),
      rise: valley('rise', mountains[index - 1], 0),
      fall: valley('fall', mountains[index + 1], seconds),
      fitted: { rise: mountain.rise, fall: mountain.fall },
    }
  })
}

/** The parameters that a peak and its valleys predict. */
export function predictedMountain({ time, hz, rise, fall }: SkeletonPeak, register: Register): Mountain {
  const peak = rondoOfHertz(hz, register)
  const slopeTo = (valley: Point): Slope => ({
    seconds: Math.max(SHORTEST_RESPONSE_SECONDS, Math.abs(valley.time - time)),
    amplitude: Math.max(LEAST_AMPLITUDE, AMPLITUDE_OVER_DEPTH * (rondoOfHertz(valley.hz, register) - peak)),
  })
  return { time, peak, rise: slopeTo(rise), fall: slopeTo(fall) }
}

/** From the peaks and valleys alone. */
export function recoveredContour({ peaks, register }: Skeleton, frames: number, firstFrame = 0): Float32Array {
  const mountains = peaks.map((peak) => predictedMountain(peak, register))
  return contourOf(mountains, register, frames, firstFrame)
}

/** From the fitted parameters, and from the points of any peak that has none. */
export function fittedContour({ peaks, register }: Skeleton, frames: number): Float32Array {
  const mountains = peaks.map((peak) => ({ ...predictedMountain(peak, register), ...peak.fitted }))
  return contourOf(mountains, register, frames)
}
