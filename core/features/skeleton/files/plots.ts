import { mean } from '../../../methods/numerics/statistics.ts'
import {
  largestGroups,
  parameterGroup,
  type ParameterGroup,
  type PeakParameters,
} from '../../../methods/skeleton/describe/parameter-table.ts'
import type { Register } from '../../../methods/skeleton/skeleton.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { agreementSvg } from './agreement-svg.ts'
import { distributionsSvg } from './distributions-svg.ts'
import { mountainsSvg } from './mountains-svg.ts'
import { TITLES_ON_SCALE } from './wording.ts'

export const SKELETON_PLOTS = ['mountains', 'distributions', 'agreement'] as const
export type SkeletonPlots = Record<(typeof SKELETON_PLOTS)[number], string>

/** With the whole, they fill four rows of panels. */
const MOST_GROUPS = 15

type RegisteredPeak = PeakParameters & { label: string; register: Register }

/** The geometric mean, which for one speaker is that speaker's. */
function meanRegister(peaks: readonly RegisteredPeak[]): Register {
  const edge = (name: 'bottomHz' | 'topHz'): number =>
    Math.exp(mean(peaks.map(({ register }) => Math.log(register[name]))))
  return { bottomHz: edge('bottomHz'), topHz: edge('topHz') }
}

/**
 * As SVG. The whole comes before the groups, unless it is the only one. Where amplitudes are in semitones, `onRondo`
 * has the peaks as they were, since a mountain has its shape on that scale.
 */
export function skeletonPlots(
  peaks: readonly PeakParameters[],
  overall: ParameterGroup,
  groups: readonly ParameterGroup[],
  onRondo?: readonly RegisteredPeak[],
): SkeletonPlots {
  const drawn = groups.length === 1 ? groups : [overall, ...largestGroups(groups, MOST_GROUPS)]
  const note = groups.length > MOST_GROUPS ? `The ${MOST_GROUPS} largest of ${printed(groups.length)} groups.` : ''
  const titles = TITLES_ON_SCALE[onRondo ? 'semitones' : 'rondo']
  const members =
    onRondo && drawn.map((group) => onRondo.filter(({ label }) => group === overall || label === group.label))
  const shaped = members?.map((own, index) => parameterGroup(drawn[index].label, own)) ?? drawn
  return {
    mountains: mountainsSvg(shaped, note, members?.map(meanRegister)),
    distributions: distributionsSvg(drawn, note, titles),
    agreement: agreementSvg(peaks, titles),
  }
}
