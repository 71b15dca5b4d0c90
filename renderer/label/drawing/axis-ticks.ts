import type { PitchScale } from '../../../core/pitch/pitch-scale.ts'
import { roundTicks } from '../../widgets/ticks.ts'

const LEAST_TICK_PIXELS = 15

export interface AxisTick {
  /** From 0 at the foot of the lane to 1 at its top. */
  share: number
  label: string
}

/** Round values between the bounds, as many as a lane of `height` pixels has room for under the axis's `heading` pixels. */
export function axisTicks([low, high]: PitchScale['bounds'], height: number, heading: number): AxisTick[] {
  const { values, decimals } = roundTicks(low, high, Math.min(14, height / LEAST_TICK_PIXELS))
  return values
    .map((value) => ({ share: (value - low) / (high - low), label: value.toFixed(decimals) }))
    .filter(({ share }) => (1 - share) * height > heading)
}
