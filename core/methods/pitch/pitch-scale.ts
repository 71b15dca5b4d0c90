/** The vertical scale on which the window and figures draw F0. */
import type { PitchRange, Track } from './track.ts'

export const PITCH_UNITS = ['Hz', 'st'] as const
export type PitchUnit = (typeof PITCH_UNITS)[number]

const SEMITONE_REFERENCE_HZ = 100
const MARGIN_SEMITONES = 3
const CEPSTROGRAM_ROWS = 240

export interface PitchScale {
  unit: PitchUnit
  range: PitchRange
  /** The ends of the range, in the unit. */
  bounds: [low: number, high: number]
  /** From 0 at the floor to 1 at the ceiling. */
  shareOf(hz: number): number
  hertzAt(share: number): number
}

export const semitonesOf = (hz: number): number => 12 * Math.log2(hz / SEMITONE_REFERENCE_HZ)
const hertzOf = (semitones: number): number => SEMITONE_REFERENCE_HZ * 2 ** (semitones / 12)

export function pitchScale(range: PitchRange, unit: PitchUnit): PitchScale {
  const [toUnit, fromUnit] = unit === 'st' ? [semitonesOf, hertzOf] : [Number, Number]
  const [low, high] = [toUnit(range.floorHz), toUnit(range.ceilingHz)]
  return {
    unit,
    range,
    bounds: [low, high],
    shareOf: (hz) => (toUnit(hz) - low) / (high - low),
    hertzAt: (share) => fromUnit(low + share * (high - low)),
  }
}

/** A range that just holds the voiced frames. Its ends move in whole steps, so that a small correction leaves it still. */
export function fittedRange({ f0Hz, voiced }: Pick<Track, 'f0Hz' | 'voiced'>): PitchRange | undefined {
  let [leastHz, mostHz] = [Infinity, -Infinity]
  for (let frame = 0; frame < f0Hz.length; frame++) {
    if (voiced[frame] !== 1) continue
    if (f0Hz[frame] < leastHz) leastHz = f0Hz[frame]
    if (f0Hz[frame] > mostHz) mostHz = f0Hz[frame]
  }
  if (leastHz > mostHz) return undefined
  const [low, high] = [leastHz, mostHz].map((hz) => MARGIN_SEMITONES * Math.round(semitonesOf(hz) / MARGIN_SEMITONES))
  return { floorHz: hertzOf(low - 2 * MARGIN_SEMITONES), ceilingHz: hertzOf(high + MARGIN_SEMITONES) }
}

/** The F0 of each row of a cepstrogram that lies behind a contour on this scale, from the top. */
export function cepstrogramRowsHz(scale: PitchScale): number[] {
  return Array.from({ length: CEPSTROGRAM_ROWS }, (_, row) => scale.hertzAt(1 - (row + 0.5) / CEPSTROGRAM_ROWS))
}
