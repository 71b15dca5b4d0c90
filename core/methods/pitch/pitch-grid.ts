import { UsageError } from '../../errors.ts'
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
      `F0 cannot be tracked from ${floorHz} to ${ceilingHz} Hz: the floor must be below the ceiling, ` +
        `and both between ${WIDEST_RANGE.floorHz} and ${WIDEST_RANGE.ceilingHz} Hz.`,
    )
  }
  const lowest = Math.floor(STATES_PER_OCTAVE * Math.log2(floorHz))
  return { lowest, states: Math.ceil(STATES_PER_OCTAVE * Math.log2(ceilingHz)) - lowest + 1 }
}

export function gridFrequenciesHz({ lowest, states }: PitchGrid): Float32Array {
  return new Float32Array(states).map((_, state) => 2 ** ((lowest + state) / STATES_PER_OCTAVE))
}
