/** An inventory's classes as they stand are the current one of a stack of states, so that every change can be undone. */
import type { Classification, NamedClass } from '../../../methods/classes/edits.ts'
import type { TrainingStep } from '../../../methods/classes/inventory.ts'
import { floatsOf, integersOf, toBlob } from '../../../project/blobs.ts'
import type { Project } from '../../../project/project.ts'
import { english, type Text } from '../../../output/message.ts'

export interface StateHead {
  /** In English, for commands. The window words the history’s entry. */
  description: string
  /** False for a step of the run as it was learnt. */
  edited: boolean
  error: TrainingStep
}

export type InventoryState = Omit<StateHead, 'description'> & Classification & { description: Text }

export function currentPosition(project: Project, inventoryId: number): number {
  return project.sql<number>('SELECT current_state FROM inventories WHERE id = ?').pluck().get(inventoryId) ?? 0
}

/** The states up to the current one, which is last, and those that have been undone. */
export function stateHeads(project: Project, inventoryId: number): { done: StateHead[]; undone: StateHead[] } {
  const rows = project.sql<{ description: string; edited: number; error: string }>(
    'SELECT description, edited, error FROM inventory_states WHERE inventory_id = ? ORDER BY position',
  )
  const heads = rows
    .all(inventoryId)
    .map((row) => ({ ...row, edited: row.edited === 1, error: JSON.parse(row.error) as TrainingStep }))
  const count = currentPosition(project, inventoryId)
  return { done: heads.slice(0, count), undone: heads.slice(count) }
}

export function currentClassification(project: Project, inventoryId: number): Classification {
  const [row] = project
    .sql<{ classes: string; classIds: Buffer; rmsCents: Buffer }>(
      'SELECT classes, class_ids AS classIds, rms_cents AS rmsCents FROM inventory_states WHERE inventory_id = ? AND position = ?',
    )
    .all(inventoryId, currentPosition(project, inventoryId))
  return {
    classes: JSON.parse(row.classes) as NamedClass[],
    classIds: integersOf(row.classIds),
    rmsCents: floatsOf(row.rmsCents),
  }
}

/** Undoes (-1) or redoes (1). The caller has checked that there is such a state. */
export function moveState(project: Project, inventoryId: number, step: 1 | -1): void {
  project.sql('UPDATE inventories SET current_state = current_state + ? WHERE id = ?').run(step, inventoryId)
}

export function pushState(project: Project, inventoryId: number, state: InventoryState): void {
  project.transaction(() => {
    moveState(project, inventoryId, 1)
    const position = currentPosition(project, inventoryId)
    project.sql('DELETE FROM inventory_states WHERE inventory_id = ? AND position >= ?').run(inventoryId, position)
    project.insert(
      'INSERT INTO inventory_states VALUES (?, ?, ?, ?, ?, ?, ?, ?)',
      ...[inventoryId, position, english(state.description), Number(state.edited), JSON.stringify(state.error)],
      ...[JSON.stringify(state.classes), toBlob(state.classIds), toBlob(state.rmsCents)],
    )
  })
}
