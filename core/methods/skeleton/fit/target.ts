import { mean } from '../../numerics/statistics.ts'
import { STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { hertzOfRondo, RONDO_TOP, rondoOfHertz } from '../rondo.ts'
import type { Register } from '../skeleton.ts'

export type FittedTrack = Pick<Track, 'f0Hz' | 'voiced' | 'voicing'>

/** The scale's slope is measured over this much, so that frames at its flat top still count. */
const SLOPE_SPAN = 0.04

/** A peak may pass the highest of this many voiced frames on either side of it by so much on the scale. */
const [NEARBY_FRAMES, HEADROOM] = [10, 0.03]

/** The voiced frames of a recording, on the RONDO scale. */
export interface Target {
  times: Float64Array
  rondo: Float64Array
  /** Turns an error on the scale into F0 error over the mean F0, × seconds, and weighs it by the confidence in voicing. */
  weights: Float64Array
  /** How many of these frames lie before a time. */
  countBefore(time: number): number
  /** The highest that a peak may lie at a time. Without it, nothing would hold down a peak in an unvoiced stretch. */
  ceilingAt(time: number): number
  seconds: number
}

export function targetOf({ f0Hz, voiced, voicing }: FittedTrack, register: Register): Target {
  const frames = [...voiced.keys()].filter((frame) => voiced[frame])
  const rondo = Float64Array.from(frames, (frame) => rondoOfHertz(f0Hz[frame], register))
  const meanHz = mean(frames.map((frame) => f0Hz[frame]))
  const weights = rondo.map((value, index) => {
    const higher = Math.max(1, value - SLOPE_SPAN / 2)
    const slope = Math.log(hertzOfRondo(higher, register) / hertzOfRondo(higher + SLOPE_SPAN, register)) / SLOPE_SPAN
    return ((slope * f0Hz[frames[index]]) / meanHz) * voicing[frames[index]] * STEP_SECONDS
  })
  const before = new Int32Array(voiced.length + 1)
  voiced.forEach((flag, frame) => (before[frame + 1] = before[frame] + flag))
  const countBefore = (time: number): number =>
    before[Math.min(voiced.length, Math.max(0, Math.ceil(time / STEP_SECONDS)))]
  const ceilings = Float64Array.from({ length: rondo.length + 1 }, (_, index) =>
    Math.max(
      RONDO_TOP,
      Math.min(...rondo.subarray(Math.max(0, index - NEARBY_FRAMES), index + NEARBY_FRAMES)) - HEADROOM,
    ),
  )
  return {
    times: Float64Array.from(frames, (frame) => frame * STEP_SECONDS),
    rondo,
    weights,
    countBefore,
    ceilingAt: (time) => ceilings[countBefore(time)],
    seconds: (voiced.length - 1) * STEP_SECONDS,
  }
}
