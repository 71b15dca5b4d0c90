/** Which recordings a model set can be trained or scored on, judged without reading their labels. */
import { derivationSources } from '../../methods/annotation/derived-tiers.ts'
import { SKELETON_TIER, toneTierNamed } from '../../methods/hsmm/tier-tones.ts'
import type { UnitScheme } from '../../methods/hsmm/units.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { isReviewed } from '../../project/reviewed-drafts.ts'
import type { TierHead } from '../../project/tiers.ts'

/** Undefined also where the tones are the skeleton's. */
export function toneTierOf({ tiers }: RecordingState, tier: string | undefined): TierHead | undefined {
  return tier === undefined ? derivationSources(tiers).tones : toneTierNamed(tiers, tier)
}

export const usesSkeleton = (state: RecordingState, tier: string | undefined): boolean =>
  tier === SKELETON_TIER && !toneTierOf(state, tier)

/** A skeleton is fitted when it is wanted. */
export function hasTones(state: RecordingState, { unit, tier }: UnitScheme): boolean {
  if (tier === undefined && unit !== 'prosodic') return true
  return usesSkeleton(state, tier) || (toneTierOf(state, tier)?.labelled ?? 0) > 0
}

/** Whether it has the phones or syllables that are to be the units. */
export function hasSegments({ tiers }: RecordingState, { unit }: UnitScheme): boolean {
  return unit === 'prosodic' || (tiers.find(({ role }) => role === unit)?.labelled ?? 0) > 0
}

/** Marking a recording done vouches for the drafts that it had then. */
export function hasDraftTones(project: Project, state: RecordingState, tier?: string): boolean {
  const tones = toneTierOf(state, tier)
  return tones !== undefined && tones.drafts > 0 && !isReviewed(project, state, tones)
}

export function usableRecordings(states: RecordingState[], scheme: UnitScheme): RecordingState[] {
  return states.filter((state) => state.track && hasSegments(state, scheme) && hasTones(state, scheme))
}
