import { tiersInUse } from '../methods/annotation/consensus/versions.ts'
import type { EditableTier, TierSettings } from '../methods/annotation/edits/change.ts'
import { mayBePause } from '../methods/annotation/syllables/pauses.ts'
import type { Item } from '../methods/annotation/tier.ts'
import { checksumOf } from './checksum.ts'
import type { Project } from './project.ts'
import { newUid } from './uid.ts'

/** A tier without its items. */
export interface TierHead extends TierSettings {
  id: number
  recordingId: number
  /** Of the items. */
  checksum: number
  /** How many items are no pause, and how many are drafts. */
  labelled: number
  drafts: number
}

type HeadRow = Omit<TierHead, 'hidden' | 'apart'> & { hidden: number; apart: number }
type ItemRow = [
  start: number,
  end: number,
  text: string,
  context: string | null,
  draft: number,
  by: string | null,
  confidence: number | null,
]

const ITEM_COLUMNS = 'start_s, end_s, text, context, draft, made_by, confidence'
const SELECT_HEADS = `
  SELECT id, recording_id AS recordingId, name, type, role, position, hidden, vocabulary,
    computed_from AS computedFrom, owner, apart, checksum, labelled, drafts FROM tiers`

const headOf = (row: HeadRow): TierHead => ({ ...row, hidden: row.hidden === 1, apart: row.apart === 1 })

function itemOf([start, end, text, context, draft, by, confidence]: ItemRow): Item {
  const item: Item = { start, end, text }
  if (context !== null) item.context = context
  if (draft === 1) item.draft = true
  if (by !== null) item.by = by
  if (confidence !== null) item.confidence = confidence
  return item
}

export function tierHeadsOf(project: Project, recordingId: number): TierHead[] {
  return project
    .sql<HeadRow>(`${SELECT_HEADS} WHERE recording_id = ? ORDER BY position, id`)
    .all(recordingId)
    .map(headOf)
}

export function tierHeadsByRecording(project: Project): Map<number, TierHead[]> {
  const rows = project.sql<HeadRow>(`${SELECT_HEADS} ORDER BY recording_id, position, id`).all()
  return Map.groupBy(rows.map(headOf), ({ recordingId }) => recordingId)
}

/** All the items, or those whose start lies from `from` to `to`. */
export function readItems(project: Project, tierId: number, from = -Infinity, to = Infinity): Item[] {
  const rows = project.sql<ItemRow>(`
    SELECT ${ITEM_COLUMNS} FROM items
    WHERE tier_id = ? AND start_s BETWEEN ? AND ? ORDER BY start_s, id`)
  return rows.raw().all(tierId, from, to).map(itemOf)
}

/** With only what a check of its times needs: the last item that has any text, and the intervals of no length. */
export function withTimesToCheck(project: Project, head: TierHead): EditableTier {
  const rows = project.sql<ItemRow>(`
    SELECT ${ITEM_COLUMNS} FROM items WHERE tier_id = :id AND (end_s <= start_s OR id = (
      SELECT id FROM items WHERE tier_id = :id AND text != '' ORDER BY start_s DESC LIMIT 1))
    ORDER BY start_s, id`)
  return { ...head, items: head.type === 'point' ? [] : rows.raw().all({ id: head.id }).map(itemOf) }
}

/** Without contexts and draft marks, which is quicker. The index gives the order; ORDER BY would add a third to the time. */
export function withPlainItems(project: Project, head: TierHead): EditableTier {
  const items = project.sql<Item>(
    'SELECT start_s AS start, end_s AS end, text FROM items INDEXED BY items_of_tier WHERE tier_id = ?',
  )
  return { ...head, items: items.all(head.id) }
}

export function withItems(project: Project, head: TierHead): EditableTier {
  return { ...head, items: readItems(project, head.id) }
}

export function readTiers(project: Project, recordingId: number): EditableTier[] {
  return tierHeadsOf(project, recordingId).map((head) => withItems(project, head))
}

/** As methods read them, with a consensus in place of the tier that it settles. Edits start from the stored heads. */
export function headsInUse(project: Project, recordingId: number): TierHead[] {
  return tiersInUse(tierHeadsOf(project, recordingId))
}

export function readTiersInUse(project: Project, recordingId: number): EditableTier[] {
  return headsInUse(project, recordingId).map((head) => withItems(project, head))
}

export function checksumOfItems(items: readonly Item[]): number {
  return checksumOf(items, ({ start, end, text }) => `${start} ${end} ${text}`)
}

/** The `checksum`, `labelled` and `drafts` of a tier that holds these items. */
export function totalsOf(items: readonly Item[]): number[] {
  return [
    checksumOfItems(items),
    items.filter(({ text }) => !mayBePause(text)).length,
    items.filter(({ draft }) => draft).length,
  ]
}

function tally(project: Project, tierId: number, items: readonly Item[], sign: 1 | -1): void {
  if (items.length === 0) return
  project
    .sql('UPDATE tiers SET checksum = checksum + ?, labelled = labelled + ?, drafts = drafts + ? WHERE id = ?')
    .run(...totalsOf(items).map((total) => sign * total), tierId)
}

export function insertItems(project: Project, tierId: number, items: readonly Item[]): void {
  const insert = project.sql(`INSERT INTO items (tier_id, ${ITEM_COLUMNS}) VALUES (?, ?, ?, ?, ?, ?, ?, ?)`)
  for (const { start, end, text, context, draft, by, confidence } of items)
    insert.run(tierId, start, end, text, context ?? null, draft ? 1 : 0, by ?? null, confidence ?? null)
  tally(project, tierId, items, 1)
}

/** @returns the items that were there */
export function deleteItems(project: Project, tierId: number, from: number, to: number): Item[] {
  const items = readItems(project, tierId, from, to)
  if (items.length === 0) return items
  project.sql('DELETE FROM items WHERE tier_id = ? AND start_s BETWEEN ? AND ?').run(tierId, from, to)
  tally(project, tierId, items, -1)
  return items
}

/** Adds an empty tier or, given the id of one that is there, changes its settings. @returns its id */
export function writeTier(project: Project, recordingId: number, id: number | null, settings: TierSettings): number {
  const added = project.insert(
    `INSERT INTO tiers (id, recording_id, name, type, role, position, hidden, vocabulary, computed_from, owner, apart)
     VALUES (:id, :recordingId, :name, :type, :role, :position, :hidden, :vocabulary, :computedFrom, :owner, :apart)
     ON CONFLICT (id) DO UPDATE SET name = :name, role = :role, position = :position, hidden = :hidden,
       vocabulary = :vocabulary, computed_from = :computedFrom, owner = :owner, apart = :apart`,
    { ...settings, id, recordingId, hidden: Number(settings.hidden), apart: Number(settings.apart) },
  )
  project.sql('INSERT OR IGNORE INTO tier_identities VALUES (?, ?, ?, NULL)').run(id ?? added, recordingId, newUid())
  return id ?? added
}

export function deleteTier(project: Project, tierId: number): void {
  project.sql('DELETE FROM tiers WHERE id = ?').run(tierId)
}
