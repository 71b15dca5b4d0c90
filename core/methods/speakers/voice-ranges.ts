/** F0 ranges from the medians of two voices. The limits are rounded, so that they stay as recordings are added. */
import type { PitchRange } from '../pitch/track.ts'
import { HIGH, LOW, type TwoVoices, type VoiceNumber } from './two-voices.ts'

/** A voice that speaks little may be missing from the survey of its speaker's range. */
export function withRoomForBoth({ floorHz, ceilingHz }: PitchRange, f0Hz: TwoVoices['f0Hz']): PitchRange {
  return {
    floorHz: Math.min(floorHz, Math.max(40, 10 * Math.floor((0.6 * f0Hz[LOW]) / 10))),
    ceilingHz: Math.max(ceilingHz, Math.min(1400, 50 * Math.ceil((2 * f0Hz[HIGH]) / 50))),
  }
}

/** Without the part that only the other voice needs, where the tracker could slip by an octave. */
export function rangeOfVoice(both: PitchRange, f0Hz: TwoVoices['f0Hz'], voice: VoiceNumber): PitchRange {
  return voice === LOW
    ? { ...both, ceilingHz: Math.min(both.ceilingHz, 50 * Math.ceil((2.4 * f0Hz[LOW]) / 50)) }
    : { ...both, floorHz: Math.max(both.floorHz, 10 * Math.floor((0.5 * f0Hz[HIGH]) / 10)) }
}
