/** Which tier of the project a file's tier stands for. */
import { isXJToBITones } from '../../../methods/annotation/derived-tiers.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import { splitJoinedTones } from '../../../methods/annotation/xjtobi/tones.ts'
import type { TracedTier } from '../../../project/history/tier-history.ts'
import type { PlannedTier } from './import-plan.ts'
import { inherited } from './inherit-labels.ts'
import { itemDifference, sizeOf } from './item-difference.ts'

/** Lower is surer: by identity, by name, by the name before a person renamed it. Nothing for no match. */
function rankOf(tier: PlannedTier, { uid, current, first, taken, original }: TracedTier): number | undefined {
  const held = current ?? first
  if (first.type !== tier.type) return undefined
  if (tier.apart && !(held.apart && held.owner === tier.owner)) return undefined
  if (!tier.apart && tier.exported && tier.exported.uid === uid) return 0
  // An export names a second labeller's tiers as the project does, and nothing else may stand for them.
  if (!tier.apart && held.apart && !tier.name.endsWith(` (${held.owner})`)) return undefined
  const names = [tier.name, tier.otherName ?? tier.name]
  if (current && names.includes(current.name)) return 1
  return (taken.length > 0 || original) && names.includes(first.name) ? 2 : undefined
}

/** Where several fit equally, the most alike go together. */
export function matchedTiers(tiers: PlannedTier[], traced: TracedTier[]): Map<PlannedTier, TracedTier> {
  const pairs = tiers.flatMap((tier) =>
    traced.flatMap((trace) => {
      const rank = rankOf(tier, trace)
      if (rank === undefined) return []
      const given = trace.taken.at(0)?.items ?? trace.original ?? trace.current?.items ?? []
      return { tier, trace, rank, distance: sizeOf(itemDifference(given, tier.items)) }
    }),
  )
  const matches = new Map<PlannedTier, TracedTier>()
  for (const { tier, trace } of pairs.sort((a, b) => a.rank - b.rank || a.distance - b.distance)) {
    if (!matches.has(tier) && ![...matches.values()].includes(trace)) matches.set(tier, trace)
  }
  return matches
}

/** The file's labels as the project would hold them, each with the origin that it has among `known`. */
export function returnedItems(tier: PlannedTier, trace: TracedTier, known = trace.labels): Item[] {
  const items = isXJToBITones(trace.current ?? trace.first) ? splitJoinedTones(tier.items) : tier.items
  return inherited(items, known, tier.precision)
}
