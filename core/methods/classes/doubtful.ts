/** A contour is mostly interpolation with less voicing than this. */
const LEAST_VOICED_SHARE = 0.3
/** Within a unit, a voice does not move this far in 50 ms; an octave error does. */
const JUMP_CENTS = 700
const JUMP_FRAMES = 10

/** Whether a unit's contour is more likely the tracker's doing than the speaker's. */
export function isDoubtful(cents: Float32Array, voiced: Uint8Array): boolean {
  if (voiced.reduce((sum, frame) => sum + frame, 0) < LEAST_VOICED_SHARE * voiced.length) return true
  return cents.some((value, frame) => Math.abs(value - cents[Math.max(0, frame - JUMP_FRAMES)]) > JUMP_CENTS)
}
