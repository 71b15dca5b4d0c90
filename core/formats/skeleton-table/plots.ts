import { largestGroups, type ParameterGroup, type PeakParameters } from '../../skeleton/describe/parameter-table.ts'
import { printed } from '../figures/numbers.ts'
import { agreementSvg } from './agreement-svg.ts'
import { distributionsSvg } from './distributions-svg.ts'
import { mountainsSvg } from './mountains-svg.ts'

export const SKELETON_PLOTS = ['mountains', 'distributions', 'agreement'] as const
export type SkeletonPlots = Record<(typeof SKELETON_PLOTS)[number], string>

/** With the whole, they fill four rows of panels. */
const MOST_GROUPS = 15

/** As SVG. The whole comes before the groups, unless it is the only one. */
export function skeletonPlots(
  peaks: readonly PeakParameters[],
  overall: ParameterGroup,
  groups: readonly ParameterGroup[],
): SkeletonPlots {
  const drawn = groups.length === 1 ? groups : [overall, ...largestGroups(groups, MOST_GROUPS)]
  const note = groups.length > MOST_GROUPS ? `The ${MOST_GROUPS} largest of ${printed(groups.length)} groups.` : ''
  return {
    mountains: mountainsSvg(drawn, note),
    distributions: distributionsSvg(drawn, note),
    agreement: agreementSvg(peaks),
  }
}
