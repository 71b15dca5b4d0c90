/** An inventory loses the units of recordings that are removed, and gets them back with an undo. */
import { english, msg } from '../../../output/message.ts'
import { integersOf, toBlob } from '../../../project/blobs.ts'
import type { Project } from '../../../project/project.ts'
import type { ResultLosses } from '../../../project/removal/remove-recordings.ts'
import { CHOSEN, keepResults, putBackResults } from '../../../project/removal/removed-results.ts'
import type { RemovedRows } from '../../../project/removal/removed-rows.ts'
import type { ResultKind } from '../../../project/results.ts'

const FEWEST_UNITS = 2

export function unitsLost(project: Project, ids: string): ResultLosses['inventories'] {
  const rows = project.sql<{ name: string; units: number; held: number }>(`
    SELECT name, total(recording_id IN ${CHOSEN}) AS units, count(*) AS held
    FROM inventory_units JOIN inventories i ON i.id = inventory_id GROUP BY i.id HAVING units > 0`)
  return rows.all({ ids }).map(({ name, units, held }) => ({ name, units, deleted: held - units < FEWEST_UNITS }))
}

/** An inventory's arrays hold four bytes for each unit, in order, so they close up as units go. */
function closeUpArrays(project: Project, name: string, gone: Set<number>): void {
  const [{ id, leaves }] = project
    .sql<{ id: number; leaves: Buffer | null }>('SELECT id, leaves FROM inventories WHERE name = ?')
    .all(name)
  const owners = project
    .sql<number>('SELECT recording_id FROM inventory_units WHERE inventory_id = ? ORDER BY id')
    .pluck()
    .all(id)
  const closedUp = (blob: Buffer): Buffer => toBlob(integersOf(blob).filter((_, unit) => !gone.has(owners[unit])))
  if (leaves) project.sql('UPDATE inventories SET leaves = ? WHERE id = ?').run(closedUp(leaves), id)
  const states = project.sql<{ position: number; classIds: Buffer; rmsCents: Buffer }>(
    'SELECT position, class_ids AS classIds, rms_cents AS rmsCents FROM inventory_states WHERE inventory_id = ?',
  )
  for (const { position, classIds, rmsCents } of states.all(id)) {
    project
      .sql('UPDATE inventory_states SET class_ids = ?, rms_cents = ? WHERE inventory_id = ? AND position = ?')
      .run(closedUp(classIds), closedUp(rmsCents), id, position)
  }
}

function hideMovedUnits(project: Project, ids: string): void {
  const hidden = msg('Move a unit of a removed recording')
  for (const table of ['inventory_states', 'history']) {
    const hide = project.sql(`
      UPDATE ${table} SET description = :description ${table === 'history' ? ', message = :message' : ''}
      WHERE description LIKE 'Move % of % to %'
        AND EXISTS (SELECT 1 FROM recordings WHERE id IN ${CHOSEN} AND instr(description, ' of ' || name || ' to '))`)
    hide.run({ ids, description: english(hidden), message: JSON.stringify(hidden) })
  }
}

export function takeOutUnits(kind: ResultKind, project: Project, recordingIds: number[], rows?: RemovedRows): void {
  const ids = JSON.stringify(recordingIds)
  const idOf = project.sql<number>('SELECT id FROM inventories WHERE name = ?').pluck()
  const losses = unitsLost(project, ids).map((loss) => ({ ...loss, id: Number(idOf.get(loss.name)) }))
  if (rows)
    keepResults(
      rows,
      kind,
      losses.map(({ id }) => id),
    )
  rows?.keepValue(
    'deletedInventories',
    losses.flatMap(({ id, deleted }) => (deleted ? id : [])),
  )
  hideMovedUnits(project, ids)
  for (const { id, name, deleted } of losses) {
    if (deleted) project.sql('DELETE FROM inventories WHERE id = ?').run(id)
    else closeUpArrays(project, name, new Set(recordingIds))
  }
  project.sql(`DELETE FROM inventory_units WHERE recording_id IN ${CHOSEN}`).run({ ids })
}

export function putBackUnits(kind: ResultKind, project: Project, rows: RemovedRows): void {
  const deleted = rows.value<number[]>('deletedInventories')
  for (const id of [...rows.rows('inventories')].map((row) => Number(row.id))) {
    const state = project.sql<number>('DELETE FROM inventories WHERE id = ? RETURNING current_state').pluck().get(id)
    // One that is neither there nor was deleted with the recordings has been learnt again.
    if (state === undefined && !deleted.includes(id)) continue
    putBackResults(project, rows, kind, (row, table) => (table === kind.table ? row.id : row.inventory_id) === id)
    project.sql('UPDATE inventories SET current_state = coalesce(?, current_state) WHERE id = ?').run(state ?? null, id)
    project
      .sql("UPDATE history SET stack = NULL WHERE stack = 'redo' AND subject = ? AND turn > ?")
      .run(`inventory ${id}`, rows.value('lastEntry'))
  }
}
