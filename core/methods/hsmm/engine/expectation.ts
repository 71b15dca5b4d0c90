/** What goes into the expectation step, gather-statistics.ts, and what comes out. */
import { STATES, type Gaussian, type Leaf } from '../model-set.ts'
import { partsOf, sharedArray, type Observations } from './observations.ts'
import { rowLength } from './statistics.ts'

/** `all` weighs every path, `best` takes the likeliest alone, and `even` parts the frames equally whatever they hold. */
export type Paths = 'all' | 'best' | 'even'

/** One value for each distribution that a unit has. */
export interface ByDistribution<Value, Unvoiced> {
  streams: { states: Value[]; unvoiced?: Unvoiced }[]
  durations: Value
}

/** Distributions, and which of them each unit uses. */
export interface Tying {
  leafOfUnit: Int32Array
  leaves: Leaf[]
}

export type Parameters = ByDistribution<Tying, Gaussian>

/** Each array is [units × row]. */
export interface UnitStatistics extends ByDistribution<Float64Array, Float64Array> {
  logLikelihoods: Float64Array
}

export interface Expectation {
  observations: Observations
  parameters: Parameters
  paths: Paths
  /** The units to work on, as first and past the last. */
  units: [number, number]
  /** Where their rows are written. */
  statistics: UnitStatistics
}

export const DURATION_PARTS = { parts: 1, size: STATES, weighted: false }

export function emptyStatistics({ streams, firstFrames }: Observations): UnitStatistics {
  const rows = (length: number): Float64Array => sharedArray(Float64Array, (firstFrames.length - 1) * length)
  return {
    streams: streams.map((stream) => {
      const length = rowLength(partsOf(stream))
      const states = Array.from({ length: STATES }, () => rows(length))
      return { states, unvoiced: stream.kind === 'gtd' ? rows(length) : undefined }
    }),
    durations: rows(rowLength(DURATION_PARTS)),
    logLikelihoods: rows(1),
  }
}
