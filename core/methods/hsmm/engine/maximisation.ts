/** The maximisation step: distributions from the summed statistics of the units that share them. */
import { STATES, type Gaussian } from '../model-set.ts'
import { DURATION_PARTS, type ByDistribution, type Parameters, type Tying, type UnitStatistics } from './expectation.ts'
import { partsOf, type Observations } from './observations.ts'
import { estimateLeaf, rowLength, sumRows, type Shape } from './statistics.ts'

/** No variance falls below this share of the whole stream's. */
const FLOOR_SHARE = 0.01
/** For a stream that never changes. */
const LEAST_VARIANCE = 1e-10
/** In frames squared. Durations are whole frames, so a narrower Gaussian would mean nothing. */
const LEAST_DURATION_VARIANCE = 1

/** A kind of distribution, and what one is where no frame says otherwise. */
export interface Family {
  shape: Shape
  overall: Gaussian
}

type Families = { streams: Family[]; durations: Family }

function overallOf(parts: Omit<Shape, 'varianceFloors'>, rows: Float64Array[], floor: number): Gaussian {
  const length = rowLength(parts)
  const [total] = sumRows(Float64Array.from(rows.flatMap((of) => [...sumRows(of, length)[0]])), length)
  const filled = (value: number): number[] => new Array<number>(parts.parts * parts.size).fill(value)
  return estimateLeaf({ ...parts, varianceFloors: filled(floor) }, total, { means: filled(0), variances: filled(1) })
}

/** From the first statistics, in which voicing is still the tracker's, so that both voicing models have like floors. */
export function familiesOf({ streams }: Observations, statistics: UnitStatistics): Families {
  return {
    streams: streams.map((stream, index) => {
      const overall = overallOf(partsOf(stream), statistics.streams[index].states, LEAST_VARIANCE)
      const varianceFloors = overall.variances.map((variance) => Math.max(LEAST_VARIANCE, FLOOR_SHARE * variance))
      return { overall, shape: { ...partsOf(stream), varianceFloors } }
    }),
    durations: {
      overall: overallOf(DURATION_PARTS, [statistics.durations], LEAST_DURATION_VARIANCE),
      shape: { ...DURATION_PARTS, varianceFloors: new Array<number>(STATES).fill(LEAST_DURATION_VARIANCE) },
    },
  }
}

/** How many distributions there are, and which of them each unit uses. */
interface Grouping {
  leafOfUnit: Int32Array
  leaves: number
}

export function maximise(
  families: Families,
  statistics: UnitStatistics,
  groupings: ByDistribution<Grouping, never>,
): Parameters {
  const estimate = ({ shape, overall }: Family, rows: Float64Array, { leaves, leafOfUnit }: Grouping): Tying => ({
    leafOfUnit,
    leaves: sumRows(rows, rowLength(shape), leaves, leafOfUnit).map((row) => estimateLeaf(shape, row, overall)),
  })
  return {
    streams: statistics.streams.map(({ states, unvoiced }, index) => {
      const family = families.streams[index]
      const shared =
        unvoiced && estimateLeaf(family.shape, sumRows(unvoiced, rowLength(family.shape))[0], family.overall)
      return {
        states: states.map((rows, state) => estimate(family, rows, groupings.streams[index].states[state])),
        unvoiced: shared && { means: shared.means, variances: shared.variances },
      }
    }),
    durations: estimate(families.durations, statistics.durations, groupings.durations),
  }
}
