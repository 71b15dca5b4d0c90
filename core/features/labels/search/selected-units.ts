import { firstIndexWhere } from '../../../methods/annotation/find-items.ts'
import { parseQuery } from '../../../methods/annotation/search/query-text.ts'
import type { UnitSelection } from '../../../methods/annotation/selection.ts'
import { isPauseLabel } from '../../../methods/annotation/syllables/pauses.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { Project } from '../../../project/project.ts'
import type { JobContext } from '../../../runtime/call.ts'
import { searchProject } from './search.ts'

type Stretch = Pick<Item, 'start' | 'end'>

/** Whether a hit holds the unit's middle, or the unit a hit's. */
function isAtHit({ start, end }: Stretch, hits: readonly Stretch[]): boolean {
  const middle = (start + end) / 2
  const after = firstIndexWhere(hits, (hit) => hit.start > end)
  for (let index = after - 1; index >= 0 && hits[index].end >= start; index--) {
    const hit = hits[index]
    const hitMiddle = (hit.start + hit.end) / 2
    if ((hit.start <= middle && middle <= hit.end) || (start < hitMiddle && hitMiddle <= end)) return true
  }
  return false
}

/**
 * @returns the test of whether an item of the selection's tier, or a stretch without a label, is one of its units. It
 * takes the tier's `pauseTest`, without which a plain word such as "noise" is a unit.
 */
export async function unitFilter(
  project: Project,
  selection: Omit<UnitSelection, 'tier'>,
  context: JobContext,
): Promise<(recordingId: number, item: Stretch & { text?: string }, isPause?: (text: string) => boolean) => boolean> {
  const { labels, where } = selection
  const hits = new Map<number, Stretch[]>()
  if (where !== undefined) {
    for await (const found of searchProject(project, { query: parseQuery(where), selection }, context))
      hits.set(found.recording.id, found.hits)
  }
  const isLabelled = (text: string): boolean => labels.length === 0 || labels.includes(text)
  return (recordingId, item, isPause = isPauseLabel) =>
    (item.text === undefined || (!isPause(item.text) && isLabelled(item.text))) &&
    (where === undefined || isAtHit(item, hits.get(recordingId) ?? []))
}
