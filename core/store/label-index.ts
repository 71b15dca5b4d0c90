import type { Project } from './project.ts'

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
