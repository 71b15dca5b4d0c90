import { randomUUID } from 'node:crypto'
import type { Project } from '../project/project.ts'
import { remove } from '../project/removal/removals.ts'
import type { ResultTable } from '../project/removal/removed-results.ts'
import { msg, type Message } from '../output/message.ts'

const DESCRIPTIONS: Record<ResultTable, (name: string) => Message> = {
  inventories: (name) => msg('Delete the inventory {name}', { name }),
  model_sets: (name) => msg('Delete the model set {name}', { name }),
  listening_tests: (name) => msg('Delete the listening test {name}', { name }),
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
