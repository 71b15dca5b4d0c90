import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  measure(
    first: number,
    hop: number,
    frames: number,
    windowPeriods: number,
    shortest: number,
    shiftPeriods: number,
    tolerance: number,
    periods: number,
    correlations: number,
    powers: number,
  ): void
}

const open = scratchKernel<Exports>('periodicity')

/** Two tapered windows, one lag apart, that lie evenly about a frame's centre. */
export interface Comparison {
  windowPeriods: number
  shortestWindowSamples: number
  /** Moves the pair later in time. */
  shiftPeriods: number
  /** How far from the expected period, as a share of it, a peak may lie. */
  tolerance: number
}

/** One value a frame in every array. */
export interface Periodicity {
  /** In samples, between which it is interpolated; the expected period where no peak is within the tolerance. */
  periods: Float32Array
  correlations: Float32Array
  /** The mean square under the windows. */
  powers: Float32Array
}

/**
 * Climbs from each frame's expected period to the nearest peak of the normalised cross-correlation.
 * Frame i is centred on sample `first + i × hop`, and `samples` must reach beyond every window.
 */
export function measurePeriodicity(
  samples: Float32Array,
  first: number,
  hop: number,
  expected: Float32Array,
  comparison: Comparison,
): Periodicity {
  const { kernel, put, reserve, floats } = open()
  const { windowPeriods, shortestWindowSamples, shiftPeriods, tolerance } = comparison
  const frames = expected.length
  const centre = put(samples) + 4 * first
  const [periods, correlations, powers] = [put(expected), reserve(4 * frames), reserve(4 * frames)]
  kernel.measure(
    centre,
    hop,
    frames,
    windowPeriods,
    shortestWindowSamples,
    shiftPeriods,
    tolerance,
    periods,
    correlations,
    powers,
  )
  const take = (address: number): Float32Array => floats(address, frames).slice()
  return { periods: take(periods), correlations: take(correlations), powers: take(powers) }
}
