import { sum } from '../../numerics/statistics.ts'
import { PARAMETERS, type ParameterGroup, type PeakParameters } from './parameter-table.ts'

/** The members whose predicted parameters lie nearest to the group's means, each counted in standard deviations. */
export function typicalPeaks<Peak extends PeakParameters>(
  members: readonly Peak[],
  { parameters }: ParameterGroup,
  most: number,
): Peak[] {
  const distanceOf = ({ predicted }: Peak): number =>
    sum(
      PARAMETERS.map((name) => {
        const spread = parameters[name].predicted
        return spread?.sd ? ((predicted[name] - spread.mean) / spread.sd) ** 2 : 0
      }),
    )
  return members
    .map((peak) => ({ peak, distance: distanceOf(peak) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, most)
    .map(({ peak }) => peak)
}
