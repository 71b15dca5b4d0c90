import { DERIVED_TIER_NAMES, derivedTiers } from '../../methods/annotation/derived-tiers.ts'
import { firstIndexWhere, intervalIndexAt } from '../../methods/annotation/find-items.ts'
import type { Tier } from '../../methods/annotation/tier.ts'
import type { Project } from '../../project/project.ts'
import { readTiers, withItems } from '../../project/tiers.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import { tierCalled } from './unit-choice.ts'

/** A stored tier by its name or role, or a derived one by its name. */
export function readTierCalled(
  project: Project,
  { recording, tiers }: RecordingState,
  wanted: string,
): Tier | undefined {
  const head = tierCalled(tiers, wanted)
  if (head) return withItems(project, head)
  return DERIVED_TIER_NAMES.includes(wanted)
    ? tierCalled(derivedTiers(readTiers(project, recording.id), recording.seconds), wanted)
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
