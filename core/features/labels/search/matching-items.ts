import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import { tiersOf } from '../../../methods/annotation/search/find-hits.ts'
import type { Term } from '../../../methods/annotation/search/query.ts'
import { itemsLabelled } from './label-index.ts'
import type { Project } from '../../../project/project.ts'
import type { TierHead } from '../../../project/tiers.ts'

/** More would cost memory, and no less time than reading their tiers. */
const MOST_ITEMS = 100_000

/**
 * Fetches from the index the items that the terms match, which is all that a condition looks at.
 * @returns a function that gives a tier with those items alone, or nothing where they are too many
 */
export function matchingItems(
  project: Project,
  matches: { term: Term; labels: string[] }[],
  recordings: TierHead[][],
): ((head: TierHead) => EditableTier) | undefined {
  let found: ReturnType<typeof itemsLabelled> = []
  for (const { term, labels } of matches) {
    const tierIds = recordings.flatMap((heads) => tiersOf(term, heads).map(({ id }) => id))
    found = found.concat(itemsLabelled(project, labels, tierIds, MOST_ITEMS - found.length))
    if (found.length === MOST_ITEMS) return undefined
  }
  const itemsOf = Map.groupBy(found, ({ tierId }) => tierId)
  for (const items of itemsOf.values()) items.sort((a, b) => a.start - b.start || a.end - b.end)
  return (head) => ({ ...head, items: itemsOf.get(head.id) ?? [] })
}
