import type { ContourStretch } from '../../../core/pitch/landmarks.ts'
import type { PitchRange } from '../../../core/pitch/track.ts'
import { roundTicks } from '../../widgets/ticks.ts'

const SEMITONE_REFERENCE_HZ = 100
const MARGIN_SEMITONES = 3

export interface AxisTick {
  /** From 0 at the foot of the lane to 1 at its top. */
  share: number
  label: string
}

/** The vertical scale of the F0 contour. */
export interface PitchAxis {
  unit: 'Hz' | 'st'
  ticks: AxisTick[]
  shareOf(hz: number): number
  hertzAt(share: number): number
}

export const semitonesOf = (hz: number): number => 12 * Math.log2(hz / SEMITONE_REFERENCE_HZ)
const hertzOf = (semitones: number): number => SEMITONE_REFERENCE_HZ * 2 ** (semitones / 12)

export function pitchAxis({ floorHz, ceilingHz }: PitchRange, unit: PitchAxis['unit']): PitchAxis {
  const [toUnit, fromUnit] = unit === 'st' ? [semitonesOf, hertzOf] : [Number, Number]
  const [low, high] = [toUnit(floorHz), toUnit(ceilingHz)]
  return {
    unit,
    ticks: roundTicks(low, high, 7).values.map((value) => ({
      share: (value - low) / (high - low),
      label: value.toFixed(0),
    })),
    shareOf: (hz) => (toUnit(hz) - low) / (high - low),
    hertzAt: (share) => fromUnit(low + share * (high - low)),
  }
}

/** A range that just holds the voiced frames. Its ends move in whole steps, so that a small correction leaves it still. */
export function fittedRange({ f0Hz, voiced }: ContourStretch): PitchRange | undefined {
  const values = f0Hz.filter((_, frame) => voiced[frame] === 1).sort()
  if (values.length === 0) return undefined
  const [low, high] = [values[0], values[values.length - 1]].map(
    (hz) => MARGIN_SEMITONES * Math.round(semitonesOf(hz) / MARGIN_SEMITONES),
  )
  return { floorHz: hertzOf(low - 2 * MARGIN_SEMITONES), ceilingHz: hertzOf(high + MARGIN_SEMITONES) }
}
