import type { PitchRange } from '../../../core/pitch/track.ts'
import { roundTicks } from '../../widgets/ticks.ts'

export interface AxisTick {
  /** From 0 at the foot of the lane to 1 at its top. */
  share: number
  label: string
}

/** The vertical scale of the F0 contour. */
export interface PitchAxis {
  unit: string
  ticks: AxisTick[]
  shareOf(hz: number): number
}

export function hertzAxis({ floorHz, ceilingHz }: PitchRange): PitchAxis {
  const shareOf = (hz: number): number => (hz - floorHz) / (ceilingHz - floorHz)
  const ticks = roundTicks(floorHz, ceilingHz, 7).values.map((hz) => ({ share: shareOf(hz), label: hz.toFixed(0) }))
  return { unit: 'Hz', ticks, shareOf }
}
