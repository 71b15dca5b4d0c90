/** How F0 moves within a stretch. Each function takes a value for every frame of it, with NaN where there is no voicing. */
import { JUMP_FRAMES, JUMP_SEMITONES } from '../pitch/doubts.ts'
import { STEP_SECONDS } from '../pitch/track.ts'

/** 25 ms. With less there is no slope, and other measures are flagged. */
export const LEAST_VOICED_FRAMES = 5
/** 30 ms, as in ProsodyPro. */
const FINAL_VELOCITY_FRAMES_BEFORE_END = 6

/** A steep fall does cover `JUMP_SEMITONES` in twice this time, and to leave those out would flatten a falling tone. */
const STEEPEST_FRAMES = 5

/** Each in the values' unit a second, and NaN where it cannot be measured. */
export interface Movement {
  slope: number
  /** The greatest and the least velocity. The least is negative where there is any fall. */
  maxVelocity: number
  minVelocity: number
  finalVelocity: number
}

/** Of the least-squares line through the voiced frames. */
function slopeOf(values: ArrayLike<number>): number {
  let [n, sumX, sumY, sumXX, sumXY] = [0, 0, 0, 0, 0]
  for (let frame = 0; frame < values.length; frame++) {
    if (Number.isNaN(values[frame])) continue
    n++
    sumX += frame
    sumY += values[frame]
    sumXX += frame * frame
    sumXY += frame * values[frame]
  }
  return n < LEAST_VOICED_FRAMES ? NaN : (n * sumXY - sumX * sumY) / (n * sumXX - sumX * sumX) / STEP_SECONDS
}

/** The least-squares slope of the five frames around this one. NaN if any is unvoiced, so that no gap is crossed. */
function velocityAt(values: ArrayLike<number>, frame: number): number {
  if (frame < 2 || frame + 2 >= values.length || Number.isNaN(values[frame])) return NaN
  return (2 * (values[frame + 2] - values[frame - 2]) + values[frame + 1] - values[frame - 1]) / (10 * STEP_SECONDS)
}

export function movementOf(values: ArrayLike<number>): Movement {
  let [most, least] = [-Infinity, Infinity]
  for (let frame = 0; frame < values.length; frame++) {
    const velocity = velocityAt(values, frame)
    if (velocity > most) most = velocity
    if (velocity < least) least = velocity
  }
  return {
    slope: slopeOf(values),
    maxVelocity: most >= least ? most : NaN,
    minVelocity: most >= least ? least : NaN,
    finalVelocity: velocityAt(values, values.length - FINAL_VELOCITY_FRAMES_BEFORE_END),
  }
}

/** Whether F0 moves further than a voice can within 25 ms, or as far across an unvoiced gap of up to 50 ms. */
export function hasOctaveJump(semitones: ArrayLike<number>): boolean {
  let lastVoiced = -Infinity
  for (let frame = 0; frame < semitones.length; frame++) {
    if (Number.isNaN(semitones[frame])) continue
    const reach = frame - lastVoiced <= JUMP_FRAMES ? Math.max(STEEPEST_FRAMES, frame - lastVoiced) : 0
    for (let earlier = Math.max(0, frame - reach); earlier < frame; earlier++)
      if (Math.abs(semitones[frame] - semitones[earlier]) > JUMP_SEMITONES) return true
    lastVoiced = frame
  }
  return false
}
