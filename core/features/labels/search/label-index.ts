import type { Item } from '../../../methods/annotation/tier.ts'
import type { Project } from '../../../project/project.ts'

/** With more items than this, the index is no quicker than reading their tiers. */
const MOST_LOOKED_UP = 50_000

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

/** Whether few enough items have one of the texts for the index to pay. */
export function areRare(project: Project, texts: readonly string[]): boolean {
  const beyond = project.sql('SELECT 1 FROM items WHERE text IN (SELECT value FROM json_each(?)) LIMIT 1 OFFSET ?')
  return beyond.get(JSON.stringify(texts), MOST_LOOKED_UP) === undefined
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

/** By tier and in time order, the items that lie in one of the tiers and have one of the texts. */
export function itemsLabelled(project: Project, texts: readonly string[], tierIds: number[]): Map<number, Item[]> {
  // The plus keeps SQLite from looking up every pair of text and tier.
  const rows = project.sql<[number, number, number, string]>(`
    SELECT tier_id, start_s, end_s, text FROM items
    WHERE text IN (SELECT value FROM json_each(?)) AND +tier_id IN (SELECT value FROM json_each(?))
    ORDER BY start_s, id`)
  const items = rows
    .raw()
    .all(JSON.stringify(texts), JSON.stringify(tierIds))
    .map((row) => ({ tierId: row[0], start: row[1], end: row[2], text: row[3] }))
  return Map.groupBy(items, ({ tierId }) => tierId)
}
