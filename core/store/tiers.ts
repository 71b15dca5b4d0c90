import { isPauseLabel } from '../annotation/syllables/pauses.ts'
import type { Item, Tier, TierRole, TierType } from '../annotation/tier.ts'
import type { Project } from './project.ts'

/** A tier without its items. */
export interface TierHead {
  id: number
  recordingId: number
  name: string
  type: TierType
  role: TierRole | null
  /** Names the inputs of a tier that the program made, and may make again. Null for a person's tier. */
  computedFrom: string | null
  /** Rises with every change to the items. */
  revision: number
  /** How many items are no pause. */
  labelled: number
}

export interface StoredTier extends TierHead {
  items: Item[]
}

const SELECT_HEADS = `
  SELECT id, recording_id AS recordingId, name, type, role, computed_from AS computedFrom, revision, labelled FROM tiers`

export function tierHeadsOf(project: Project, recordingId: number): TierHead[] {
  return project.sql<TierHead>(`${SELECT_HEADS} WHERE recording_id = ? ORDER BY position`).all(recordingId)
}

export function tierHeadsByRecording(project: Project): Map<number, TierHead[]> {
  const heads = project.sql<TierHead>(`${SELECT_HEADS} ORDER BY recording_id, position`).all()
  return Map.groupBy(heads, ({ recordingId }) => recordingId)
}

export function readItems(project: Project, tierId: number): Item[] {
  const rows = project.sql<[number, number, string, string | null]>(
    'SELECT start_s, end_s, text, context FROM items WHERE tier_id = ? ORDER BY start_s, id',
  )
  return rows
    .raw()
    .all(tierId)
    .map(([start, end, text, context]) => (context === null ? { start, end, text } : { start, end, text, context }))
}

export function readTiers(project: Project, recordingId: number): StoredTier[] {
  return tierHeadsOf(project, recordingId).map((head) => ({ ...head, items: readItems(project, head.id) }))
}

/** Adds a tier below the recording's others. */
export function addTier(
  project: Project,
  recordingId: number,
  tier: Tier & Pick<TierHead, 'role' | 'computedFrom'>,
): number {
  const { name, type, role, computedFrom, items } = tier
  const labelled = items.filter(({ text }) => !isPauseLabel(text)).length
  const id = project.insert(
    `INSERT INTO tiers (recording_id, position, name, type, role, computed_from, labelled)
     SELECT :recordingId, coalesce(max(position) + 1, 0), :name, :type, :role, :computedFrom, :labelled
     FROM tiers WHERE recording_id = :recordingId`,
    { recordingId, name, type, role, computedFrom, labelled },
  )
  const insert = project.sql('INSERT INTO items (tier_id, start_s, end_s, text, context) VALUES (?, ?, ?, ?, ?)')
  for (const { start, end, text, context } of items) insert.run(id, start, end, text, context ?? null)
  return id
}

/** Does nothing to a person's tier. */
export function removeComputedTier(project: Project, tierId: number): void {
  project.sql('DELETE FROM tiers WHERE id = ? AND computed_from IS NOT NULL').run(tierId)
}

export function setTierRole(project: Project, tierId: number, role: TierRole | null): void {
  project.sql('UPDATE tiers SET role = ? WHERE id = ?').run(role, tierId)
}
