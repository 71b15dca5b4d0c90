/** The plain twin of ../gather-statistics.ts. */
import { STATES, type Leaf } from '../../model-set.ts'
import { DURATION_PARTS, type Expectation, type Tying } from '../expectation.ts'
import { partOffset } from '../statistics.ts'
import { occupancyFinder } from './state-occupancy.ts'
import { StreamScorer } from './stream-scorer.ts'

export function gatherPlainly({ observations, parameters, paths, units, statistics }: Expectation): void {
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
