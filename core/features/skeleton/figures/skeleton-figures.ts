import { mean } from '../../../methods/numerics/statistics.ts'
import {
  largestGroups,
  parameterGroup,
  type ParameterGroup,
  type PeakParameters,
} from '../../../methods/skeleton/describe/parameter-table.ts'
import type { Register } from '../../../methods/skeleton/skeleton.ts'
import type { Figure } from '../../../output/figures/figure.ts'
import { printed } from '../../../output/figures/numbers.ts'
import { msg } from '../../../output/message.ts'
import { mountainsFigure } from './mountains-figure.ts'
import { agreementFigure, distributionsFigure } from './parameter-figures.ts'
import { TITLES_ON_SCALE } from './wording.ts'

export type SkeletonFigures = Record<'mountains' | 'distributions' | 'agreement', Figure>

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
 * The whole comes before the groups, unless it is the only one. Where amplitudes are in semitones, `onRondo`
 * has the peaks as they were, since a mountain has its shape on that scale.
 */
export function skeletonFigures(
  peaks: readonly PeakParameters[],
  overall: ParameterGroup,
  groups: readonly ParameterGroup[],
  onRondo?: readonly RegisteredPeak[],
): SkeletonFigures {
  const drawn = groups.length === 1 ? groups : [overall, ...largestGroups(groups, MOST_GROUPS)]
  const titled = drawn.map((it) => ({ ...it, title: it === overall ? msg('All') : it.label || msg('(no label)') }))
  const omission = msg('The {shown} largest of {n} groups.', { shown: MOST_GROUPS, n: printed(groups.length) })
  const notes = groups.length > MOST_GROUPS ? [omission] : []
  const titles = TITLES_ON_SCALE[onRondo ? 'semitones' : 'rondo']
  const members =
    onRondo && drawn.map((group) => onRondo.filter(({ label }) => group === overall || label === group.label))
  const shaped = members?.map((own, index) => ({ ...titled[index], ...parameterGroup(drawn[index].label, own) }))
  return {
    mountains: mountainsFigure(shaped ?? titled, notes, members?.map(meanRegister)),
    distributions: distributionsFigure(titled, notes, titles),
    agreement: agreementFigure(peaks, titles),
  }
}
