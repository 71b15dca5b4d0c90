/** The expectation step. Each unit has rows of its own, so the result does not depend on how units are shared out. */
import { STATES, type Gaussian, type Leaf } from '../model-set.ts'
import { partsOf, sharedArray, type Observations } from './observations.ts'
import { occupancyFinder, type Paths } from './state-occupancy.ts'
import { partOffset, rowLength } from './statistics.ts'
import { StreamScorer } from './stream-scorer.ts'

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

export function gatherStatistics({ observations, parameters, paths, units, statistics }: Expectation): void {
  const { streams, firstFrames } = observations
  const framesOf = (unit: number): number => firstFrames[unit + 1] - firstFrames[unit]
  let mostFrames = 0
  for (let unit = units[0]; unit < units[1]; unit++) mostFrames = Math.max(mostFrames, framesOf(unit))
  const scorers = streams.map((stream) => new StreamScorer(stream, mostFrames))
  const findOccupancy = occupancyFinder(mostFrames)
  const logEmissions = new Float64Array(STATES * mostFrames)

  for (let unit = units[0]; unit < units[1]; unit++) {
    const frames = framesOf(unit)
    const leafOf = ({ leaves, leafOfUnit }: Tying): Leaf => leaves[leafOfUnit[unit]]
    const rowOf = (rows: Float64Array): Float64Array => {
      const length = rows.length / statistics.logLikelihoods.length
      return rows.subarray(unit * length, (unit + 1) * length)
    }
    logEmissions.fill(0, 0, STATES * frames)
    scorers.forEach((scorer, index) => {
      const { states, unvoiced } = parameters.streams[index]
      scorer.moveTo(firstFrames[unit], frames)
      if (streams[index].aligns && paths !== 'even') scorer.score(states.map(leafOf), unvoiced, logEmissions)
    })

    const occupancy = findOccupancy(logEmissions, frames, leafOf(parameters.durations), paths)
    scorers.forEach((scorer, index) => {
      const { states, unvoiced } = statistics.streams[index]
      scorer.accumulate(occupancy.frames, states.map(rowOf), unvoiced && rowOf(unvoiced))
    })
    // A unit is one observation of its five durations.
    const sums = partOffset(DURATION_PARTS, 0) + 1
    const row = rowOf(statistics.durations).fill(1, 0, sums)
    row.set(occupancy.durations, sums)
    row.set(occupancy.squaredDurations, sums + STATES)
    statistics.logLikelihoods[unit] = occupancy.logLikelihood
  }
}
