/** What the history tells of a recording's tiers: the states that each has been in, and which of them files gave. */
import {
  inverted,
  withChanges,
  type EditableTier,
  type ItemsChange,
  type TierSettings,
} from '../../methods/annotation/edits/change.ts'
import type { Item } from '../../methods/annotation/tier.ts'
import type { Change } from './apply-changes.ts'
import { changesOf, LOOSE_BATCH, type HistoryEntry } from './history.ts'
import type { Project } from '../project.ts'
import { tierIdentitiesOf } from '../tier-identities.ts'
import { checksumOfItems, readTiers } from '../tiers.ts'

export interface TracedTier {
  id: number
  uid?: string
  /** Absent once a person has deleted it. */
  current?: EditableTier
  /** As it first was. */
  first: TierSettings
  /** As each import that still stands left it, newest first. An old history does not name the sources. */
  taken: { source: string | null; items: Item[] }[]
  /** As it was before the history began, unless it came later. */
  original?: Item[]
  /** Every label that it has ever had, newest first. */
  labels: Item[]
  /** The latest state that had this checksum. */
  stateWith(checksum: number): Item[] | undefined
}

interface Entry extends Pick<HistoryEntry, 'id' | 'kind' | 'origin'> {
  stack: string | null
  sources: string | null
}

/** A tier's changes, newest first, each already turned round. */
type Inverses = ItemsChange[]

function replay(tier: EditableTier, inverses: Inverses, count: number): Item[] {
  return withChanges([tier], inverses.slice(0, count))[0].items
}

function traceOf(
  latest: EditableTier & { checksum: number },
  inverses: Inverses,
  entryEnds: number[],
): Pick<TracedTier, 'labels' | 'stateWith'> {
  return {
    labels: [...latest.items, ...inverses.flatMap(({ after }) => after)],
    stateWith(wanted) {
      let [checksum, count] = [latest.checksum, 0]
      for (const end of [0, ...entryEnds]) {
        for (const { before, after } of inverses.slice(count, end))
          checksum += checksumOfItems(after) - checksumOfItems(before)
        if (checksum === wanted) return replay(latest, inverses, end)
        count = end
      }
      return undefined
    },
  }
}

export function traceTiers(project: Project, recordingId: number): TracedTier[] {
  const entries = project
    .sql<Entry>('SELECT id, kind, origin, stack, sources FROM history WHERE recording_id = ? ORDER BY id DESC')
    .all(recordingId)
    .map((entry) => ({ ...entry, inverses: inverted(changesOf(project, entry.id)) }))
  const tiers = new Map(readTiers(project, recordingId).map((tier) => [tier.id, tier]))
  const identities = tierIdentitiesOf(project, recordingId)
  const tierIds = entries.flatMap(({ inverses }) => inverses.flatMap((it) => ('tierId' in it ? it.tierId : [])))

  return [...new Set([...tiers.keys(), ...tierIds])].flatMap((id): TracedTier[] => {
    const current = tiers.get(id)
    const [inverses, entryEnds]: [Inverses, number[]] = [[], []]
    const takings: { source: string | null; count: number }[] = []
    let first: TierSettings | undefined = current
    let exists = current !== undefined
    for (const entry of entries) {
      const own = entry.inverses.filter((it): it is Change & { tierId: number } => 'tierId' in it && it.tierId === id)
      if (own.length === 0) continue
      // Only a person's deletion is worth guarding; one by a file, the program or an undo leaves no trace.
      if (!first && (entry.origin !== 'person' || entry.kind === 'undo')) return []
      const source = entry.sources === null ? null : (JSON.parse(entry.sources) as Record<number, string>)[id]
      if (entry.origin === 'file' && entry.stack === 'undo' && source !== undefined && exists)
        takings.push({ source, count: inverses.length })
      for (const change of own) {
        if (change.kind === 'items') inverses.push(change)
        if (change.kind === 'tier') [first, exists] = [change.after ?? first, change.after !== null]
      }
      entryEnds.push(inverses.length)
    }
    if (!first) return []
    const items = current?.items ?? []
    const latest = { ...first, id, items, checksum: checksumOfItems(items) }
    return [
      {
        ...{ id, uid: identities.get(id)?.uid, current, first, ...traceOf(latest, inverses, entryEnds) },
        taken: takings.map(({ source, count }) => ({ source, items: replay(latest, inverses, count) })),
        original: exists ? replay(latest, inverses, inverses.length) : undefined,
      },
    ]
  })
}

/** Whether a person has taken drafts off the tier, which leaves no label of their own to show it. */
export function hasRemovedDrafts(project: Project, recordingId: number, tierId: number): boolean {
  const removal = project.sql(`
    SELECT 1 FROM history, json_each(changes) WHERE recording_id = ? AND stack = 'undo' AND origin = 'person'
      AND value ->> 'tierId' = ? AND value ->> 'kind' = 'items' AND json_array_length(value, '$.after') = 0
      AND value ->> '$.before[0].draft' AND coalesce(batch, '') NOT LIKE '${LOOSE_BATCH}%'`)
  return removal.get(recordingId, tierId) !== undefined
}

/** Whether the recording was last marked done after the tier was last given drafts, so that a person has seen them. */
export function isDoneSinceDrafted(project: Project, recordingId: number, tierId: number): boolean {
  const drafts = (side: string): string =>
    `(SELECT count(*) FROM json_each(change.value, '$.${side}') item WHERE item.value ->> 'draft')`
  const last = project.sql<string>(`
    SELECT change.value ->> 'kind' FROM history, json_each(changes) change WHERE recording_id = ? AND (
      change.value ->> 'kind' = 'review' AND change.value ->> '$.after.status' = 'done'
        AND change.value ->> '$.before.status' != 'done'
      OR history.kind = 'edit' AND change.value ->> 'kind' = 'items' AND change.value ->> 'tierId' = ?
        AND ${drafts('after')} > 0
        AND (${drafts('after')} > ${drafts('before')} OR batch LIKE '${LOOSE_BATCH}%' OR origin = 'program'))
    ORDER BY history.id DESC, change.value ->> 'kind' DESC LIMIT 1`)
  return last.pluck().get(recordingId, tierId) === 'review'
}
