import { roundTicks } from '../../../core/output/figures/ticks.ts'
const LEAST_TICK_PIXELS = 15

export interface AxisTick {
  /** From 0 at the foot of the lane to 1 at its top. */
  share: number
  label: string
}

/** At most about `most` round values between the bounds, or what a lane of `height` pixels holds under its `heading`. */
export function axisTicks([low, high]: number[], most: number, height: number, heading: number): AxisTick[] {
  const { values, decimals } = roundTicks(low, high, Math.min(most, height / LEAST_TICK_PIXELS))
  return values
    .map((value) => ({ share: (value - low) / (high - low), label: value.toFixed(decimals) }))
    .filter(({ share }) => (1 - share) * height > heading)
}
