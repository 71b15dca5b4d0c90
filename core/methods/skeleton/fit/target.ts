import { saddleErrors, type StoredFrames } from '../../kernels/saddle-error.ts'
import { mean } from '../../numerics/statistics.ts'
import { STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { hertzOfRondo, RONDO_TOP, rondoOfHertz } from '../rondo.ts'
import type { Register } from '../skeleton.ts'

export type FittedTrack = Pick<Track, 'f0Hz' | 'voiced' | 'voicing'>

/** The scale's slope is measured over this much, so that frames at its flat top still count. */
const SLOPE_SPAN = 0.04

/** A peak may pass the highest of this many voiced frames on either side of it by so much on the scale. */
const [NEARBY_FRAMES, HEADROOM] = [10, 0.03]

const SPARSE_STRIDE = 4
export const FRAMES_A_SECOND = 1 / STEP_SECONDS

/** The voiced frames of a recording, on the RONDO scale. It lies in a kernel's memory, and so lasts for one fit. */
export interface Target {
  times: Float64Array
  rondo: Float64Array
  /** Turns an error on the scale into F0 error over the mean F0, × seconds, and weighs it by the confidence in voicing. */
  weights: Float64Array
  /** For each frame of the track and one more: how many of these frames lie before it. */
  counts: Int32Array
  /** Likewise: the highest that a peak may lie. Without it, nothing would hold down a peak in an unvoiced stretch. */
  ceilings: Float64Array
  seconds: number
  stored: StoredFrames
  /** Every few of the frames, each with the weights of those around it: enough to compare places for a peak. */
  sparse?: Target
}

/** The place in `counts` and `ceilings` that answers for a time. */
export function placeAt({ counts }: Target, time: number): number {
  const frame = Math.ceil(time * FRAMES_A_SECOND) | 0
  return frame < 0 ? 0 : frame < counts.length ? frame : counts.length - 1
}

/** How many of the target's frames lie before a time. */
export function countBefore(target: Target, time: number): number {
  return target.counts[placeAt(target, time)]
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
  const counts = new Int32Array(voiced.length + 1)
  voiced.forEach((flag, frame) => (counts[frame + 1] = counts[frame] + flag))
  const ceilingAfter = new Float64Array(rondo.length + 1).map((_, count) => {
    let highest = Infinity
    const pastLast = Math.min(rondo.length, count + NEARBY_FRAMES)
    for (let index = Math.max(0, count - NEARBY_FRAMES); index < pastLast; index++)
      highest = Math.min(highest, rondo[index])
    return Math.max(RONDO_TOP, highest - HEADROOM)
  })
  const ceilings = new Float64Array(counts).map((count) => ceilingAfter[count])
  const [store, seconds] = [saddleErrors(), (voiced.length - 1) * STEP_SECONDS]
  function everyNth(stride: number, sparse?: Target): Target {
    const isKept = (_: number, index: number): boolean => index % stride === 0
    const [kept, levels] = [new Int32Array(frames).filter(isKept), rondo.filter(isKept)]
    const sums = new Float64Array(kept.length)
    weights.forEach((weight, index) => (sums[Math.min(kept.length - 1, Math.round(index / stride))] += weight))
    return {
      times: new Float64Array(kept).map((frame) => frame * STEP_SECONDS),
      rondo: levels,
      weights: sums,
      counts: counts.map((count) => Math.ceil(count / stride)),
      ceilings,
      seconds,
      stored: store({ frames: kept, levels, weights: sums }),
      sparse,
    }
  }
  return everyNth(1, everyNth(SPARSE_STRIDE))
}
