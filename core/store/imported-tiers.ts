/** What the history tells of a recording's tiers as they came from files, and of what people did to them since. */
import { inverted, sameItems, withChanges, type EditableTier } from '../annotation/edits/change.ts'
import type { Item } from '../annotation/tier.ts'
import type { Change } from './apply-changes.ts'
import type { Project } from './project.ts'
import { readTiers } from './tiers.ts'

/** Opens the batch of a refresh, by which its entries are told from a person's own edits. */
export const REFRESH_BATCH = 'refresh-'

export interface TracedTier {
  /** Absent once a person has deleted it. */
  current?: EditableTier
  /** As it first was. */
  first: Pick<EditableTier, 'name' | 'type' | 'computedFrom'>
  /** As a file or the program last left them. Absent for a tier that a person made. */
  given?: Item[]
  /** Each state in which a file or the program left them. */
  everGiven?: Item[][]
}

interface Entry {
  isGiven: number
  changes: string
}

export function traceTiers(project: Project, recordingId: number): TracedTier[] {
  const entries = project.sql<Entry>(`
    SELECT labeller = 'Tonewright' OR ifnull(batch, '') LIKE '${REFRESH_BATCH}%' AS isGiven, changes
    FROM history WHERE recording_id = ? AND stack = 'undo' ORDER BY id DESC`)
  let tiers = readTiers(project, recordingId)
  const traced = new Map(tiers.map((tier): [number, TracedTier] => [tier.id, { current: tier, first: tier }]))
  const dropped = new Set<number>()
  function noteGiven({ id, items }: EditableTier): void {
    const trace = traced.get(id)
    if (trace) (trace.everGiven ??= []).push(items)
    // A tier that was restored to an older import is as good as unedited.
    if (trace && (!trace.given || (trace.current && sameItems(trace.current.items, items)))) trace.given = items
  }

  for (const entry of entries.all(recordingId)) {
    const changes = (JSON.parse(entry.changes) as Change[]).filter((it) => it.kind === 'items' || it.kind === 'tier')
    if (entry.isGiven) tiers.filter(({ id }) => changes.some(({ tierId }) => tierId === id)).forEach(noteGiven)
    tiers = withChanges(tiers, inverted(changes))
    for (const tier of tiers) {
      if (!traced.has(tier.id) && entry.isGiven) dropped.add(tier.id)
      traced.set(tier.id, { ...traced.get(tier.id), first: tier })
    }
  }
  tiers.forEach(noteGiven)
  return [...traced].flatMap(([id, trace]) => (trace.current || (trace.given && !dropped.has(id)) ? trace : []))
}

/** Makes whatever was logged after a recording's entry of `batch` a part of that entry. For use in its transaction. */
export function joinLaterEntries(project: Project, recordingId: number, batch: string): void {
  const rows = project.sql<{ id: number; changes: string }>(`
    SELECT id, changes FROM history WHERE recording_id = :recordingId
      AND id >= (SELECT id FROM history WHERE recording_id = :recordingId AND batch = :batch) ORDER BY id`)
  const entries = rows.all({ recordingId, batch })
  if (entries.length < 2) return
  const joined = entries.flatMap(({ changes }) => JSON.parse(changes) as Change[])
  project.sql('UPDATE history SET changes = ? WHERE id = ?').run(JSON.stringify(joined), entries[0].id)
  project.sql('DELETE FROM history WHERE recording_id = ? AND id > ?').run(recordingId, entries[0].id)
}

export function forgetLabelFile(project: Project, recordingId: number, path: string): void {
  project.sql('DELETE FROM label_files WHERE recording_id = ? AND path = ?').run(recordingId, project.storedPath(path))
}
