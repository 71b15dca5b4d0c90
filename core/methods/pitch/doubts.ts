import type { Correction } from './corrections.ts'
import { STEP_SECONDS, type Track } from './track.ts'

/** A stretch that is worth a person's look. */
export interface Doubt {
  start: number
  end: number
  /** Roughly the number of frames at stake. */
  weight: number
  cause: 'voicing' | 'jump'
}

/** A frame whose probability of voicing lies this near to a half is in doubt. */
const VOICING_MARGIN = 0.35
/** No voice moves this far in JUMP_FRAMES, or across a gap of that length or a little more. */
export const JUMP_SEMITONES = 7
export const JUMP_FRAMES = 10
const JUMP_WEIGHT = 2
/** Doubtful frames this close together are one stretch. */
const JOIN_FRAMES = 6
/** Every onset and offset has a frame or two of doubt. */
const LEAST_WEIGHT = 3

/** The least certain stretches, the worst first. Frames that a person has corrected are certain. */
export function doubtsOf({ f0Hz, voiced, voicing }: Track, corrections: readonly Correction[]): Doubt[] {
  const voicingDoubt = voicing.map((probability) => Math.max(0, 1 - Math.abs(probability - 0.5) / VOICING_MARGIN))
  const jumpDoubt = new Float32Array(f0Hz.length)
  for (let frame = JUMP_FRAMES; frame < f0Hz.length; frame++) {
    const earlier = frame - JUMP_FRAMES
    const isJump =
      voiced[frame] && voiced[earlier] && Math.abs(12 * Math.log2(f0Hz[frame] / f0Hz[earlier])) > JUMP_SEMITONES
    if (isJump) jumpDoubt.fill(JUMP_WEIGHT, earlier, frame + 1)
  }
  for (const { frame } of corrections) voicingDoubt[frame] = jumpDoubt[frame] = 0

  const doubts: Doubt[] = []
  let lastFrame = -Infinity
  for (let frame = 0; frame < f0Hz.length; frame++) {
    const weight = voicingDoubt[frame] + jumpDoubt[frame]
    if (weight === 0) continue
    const start = Math.max(0, frame - 0.5) * STEP_SECONDS
    if (frame - lastFrame > JOIN_FRAMES) doubts.push({ start, end: start, weight: 0, cause: 'voicing' })
    const doubt = doubts[doubts.length - 1]
    doubt.end = (frame + 0.5) * STEP_SECONDS
    doubt.weight += weight
    if (jumpDoubt[frame] > 0) doubt.cause = 'jump'
    lastFrame = frame
  }
  return doubts.filter(({ weight }) => weight >= LEAST_WEIGHT).sort((a, b) => b.weight - a.weight)
}
