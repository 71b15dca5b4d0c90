import { randomUUID } from 'node:crypto'
import type { Project } from '../project/project.ts'
import { remove } from '../project/removal/removals.ts'
import type { ResultTable } from '../project/removal/removed-results.ts'

const DESCRIPTIONS: Record<ResultTable, (name: string) => string> = {
  inventories: (name) => `Delete the inventory ${name}`,
  model_sets: (name) => `Delete the model set ${name}`,
  listening_tests: (name) => `Delete the listening test ${name}`,
}

/** Deletes an inventory, a model set or a listening test, as one step of undo. */
export function removeResult(
  project: Project,
  table: ResultTable,
  { id, name }: { id: number; name: string },
  labeller: string,
): { removed: string; batch: string } {
  const batch = randomUUID()
  remove(project, table, [id], { labeller, description: DESCRIPTIONS[table](name), batch })
  return { removed: name, batch }
}
