import type { EditableTier } from '../../../methods/annotation/edits/change.ts'
import type { Item } from '../../../methods/annotation/tier.ts'
import type { Project } from '../../../project/project.ts'
import { withPlainItems, type TierHead } from '../../../project/tiers.ts'

/** Above this share of a tier's items, looking them up one by one is slower than reading all. */
const SPARSE_SHARE = 0.3

/** Every text that some item has. It leaps through the index from one to the next, which DISTINCT does not. */
export function distinctLabels(project: Project): string[] {
  return project
    .sql<string>(
      `
    WITH RECURSIVE labels (text) AS (
      SELECT min(text) FROM items
      UNION ALL SELECT (SELECT min(text) FROM items WHERE text > labels.text) FROM labels WHERE text IS NOT NULL)
    SELECT text FROM labels WHERE text IS NOT NULL`,
    )
    .pluck()
    .all()
}

/** For each tier that holds any of the texts, how many of its items do. */
export function tiersHolding(project: Project, texts: readonly string[]): Map<number, number> {
  const rows = project
    .sql<[number, number]>('SELECT tier_id, count(*) FROM items WHERE text = ? GROUP BY tier_id')
    .raw()
  const counts = new Map<number, number>()
  for (const text of texts) for (const [id, count] of rows.all(text)) counts.set(id, count + (counts.get(id) ?? 0))
  return counts
}

/** At most `most` of the items that lie in one of the tiers and have one of the texts, in no order. */
export function itemsLabelled(
  project: Project,
  texts: readonly string[],
  tierIds: readonly number[],
  most: number,
): (Item & { tierId: number })[] {
  // The plus keeps SQLite from looking up every pair of text and tier.
  const rows = project.sql<[number, number, number, string]>(`
    SELECT tier_id, start_s, end_s, text FROM items
    WHERE text IN (SELECT value FROM json_each(?)) AND +tier_id IN (SELECT value FROM json_each(?)) LIMIT ?`)
  return rows
    .raw()
    .all(JSON.stringify(texts), JSON.stringify(tierIds), most)
    .map((row) => ({ tierId: row[0], start: row[1], end: row[2], text: row[3] }))
}

/**
 * Reads tiers with all their texts, but with times that may be NaN for the texts in `untimed`. Most of the cost of
 * reading is for each row handed over and each item made, so the texts come as one, and untimed items are shared.
 */
export function sparseTierReader(project: Project, untimed: readonly string[]): (head: TierHead) => EditableTier {
  const standIns = new Map(untimed.map((text) => [text, { start: NaN, end: NaN, text }]))
  return (head) => {
    const lists = project.sql<[texts: string, ids: string]>(`
      SELECT json_group_array(text), json_group_array(id)
      FROM (SELECT text, id FROM items WHERE tier_id = ? ORDER BY start_s, id)`)
    const [row] = lists.raw().all(head.id)
    const texts = JSON.parse(row[0]) as string[]
    const items = texts.map((text) => standIns.get(text))
    if (items.filter((item) => !item).length > SPARSE_SHARE * items.length) return withPlainItems(project, head)
    const ids = JSON.parse(row[1]) as number[]
    const times = project.sql<number[]>('SELECT start_s, end_s FROM items WHERE id = ?').raw()
    const timed = (index: number): Item => {
      const [start, end] = times.get(ids[index]) ?? []
      return { start, end, text: texts[index] }
    }
    return { ...head, items: items.map((item, index) => item ?? timed(index)) }
  }
}
