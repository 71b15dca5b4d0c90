import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  sum(input: number, steps: number, hop: number, filters: number, scale: number, output: number): void
}

const open = scratchKernel<Exports>('step-sums')

export const BANDS = 8
/** A row holds the energy in each band, and then these. Differences are between neighbouring samples. */
export const STEP_ROW = { crossings: 8, squaredDifferences: 9, fourthPowerDifferences: 10, length: 12 } as const

/** The band-pass filter y[n] = gain × (x[n] − x[n − 2]) + first × y[n − 1] + second × y[n − 2]. */
export interface Resonator {
  gain: number
  first: number
  second: number
}

/**
 * A row of sums for each step of `hop` samples (a multiple of 4), from sample `first` (at least 1) on, where the
 * BANDS resonators start at rest. Samples are multiplied by `scale`, which should bring the loud ones near 1.
 */
export function sumSteps(
  samples: Float32Array,
  first: number,
  hop: number,
  steps: number,
  resonators: Resonator[],
  scale: number,
): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const filters = (['gain', 'first', 'second'] as const).flatMap((name) => resonators.map((filter) => filter[name]))
  const output = reserve(4 * steps * STEP_ROW.length)
  kernel.sum(put(samples) + 4 * first, steps, hop, put(new Float32Array(filters)), scale, output)
  return floats(output, steps * STEP_ROW.length).slice()
}
