import { UsageError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import type { PitchRange } from './track.ts'

export const STATES_PER_OCTAVE = 60

/** The periods that the analysis window and rate can hold. */
const WIDEST_RANGE: PitchRange = { floorHz: 30, ceilingHz: 1600 }

/** The F0 values that a path can take, rising evenly in octaves. All grids are parts of one, which includes 1 Hz. */
export interface PitchGrid {
  /** The first state, counted from 1 Hz. */
  lowest: number
  states: number
}

/** The smallest grid that covers the range. */
export function gridOf({ floorHz, ceilingHz }: PitchRange): PitchGrid {
  if (!(floorHz >= WIDEST_RANGE.floorHz && ceilingHz <= WIDEST_RANGE.ceilingHz && floorHz < ceilingHz)) {
    throw new UsageError(
      msg(
        'F0 cannot be tracked from {floor} to {ceiling} Hz: the floor must be below the ceiling, and both between {least} and {most} Hz.',
        { floor: floorHz, ceiling: ceilingHz, least: WIDEST_RANGE.floorHz, most: WIDEST_RANGE.ceilingHz },
      ),
    )
  }
  const lowest = Math.floor(STATES_PER_OCTAVE * Math.log2(floorHz))
  return { lowest, states: Math.ceil(STATES_PER_OCTAVE * Math.log2(ceilingHz)) - lowest + 1 }
}

export function gridFrequenciesHz({ lowest, states }: PitchGrid): Float32Array {
  return new Float32Array(states).map((_, state) => 2 ** ((lowest + state) / STATES_PER_OCTAVE))
}
