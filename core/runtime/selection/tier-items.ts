import { DERIVED_TIER_NAMES, derivedTiers } from '../../methods/annotation/derived-tiers.ts'
import type { EditableTier } from '../../methods/annotation/edits/change.ts'
import { firstIndexWhere, intervalIndexAt } from '../../methods/annotation/find-items.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import type { Project } from '../../project/project.ts'
import { readTiersInUse, withItems, type TierHead } from '../../project/tiers.ts'

/** A stored tier by its name or role, or a derived one by its name. */
export function readTierCalled(
  project: Project,
  { recording, tiers }: RecordingState,
  wanted: string,
): EditableTier | undefined {
  const head = tierCalled(tiers, wanted)
  if (head) return withItems(project, head)
  return DERIVED_TIER_NAMES.includes(wanted)
    ? tierCalled(derivedTiers(readTiersInUse(project, recording.id), recording.seconds), wanted)
    : undefined
}

/** What a tier says of a stretch: the interval at its middle, or all the points in it. */
export function labelAt(tier: Tier | undefined, { start, end }: { start: number; end: number }): string {
  if (tier?.type === 'point') {
    const [first, pastLast] = [start, end].map((time) => firstIndexWhere(tier.items, (point) => point.start > time))
    return tier.items
      .slice(first, pastLast)
      .map(({ text }) => text)
      .join(' ')
  }
  const middle = (start + end) / 2
  const item = tier?.items[intervalIndexAt(tier.items, middle)]
  return item && item.start <= middle && middle <= item.end ? item.text : ''
}

/** By name or, failing that, by role. */
export function tierCalled<Tier extends Pick<TierHead, 'name' | 'role'>>(
  tiers: readonly Tier[],
  wanted: string,
): Tier | undefined {
  return tiers.find(({ name }) => name === wanted) ?? tiers.find(({ role }) => role === wanted)
}
