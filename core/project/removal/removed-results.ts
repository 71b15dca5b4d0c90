/** The rows that make up an inventory, a model set or a listening test. */
import type { RemovedRows } from './removed-rows.ts'

export const CHOSEN = '(SELECT value FROM json_each(:ids))'

/** For each result's table, those that hang on it, with their column that names the result. */
const PARTS = {
  inventories: { inventory_units: 'inventory_id', inventory_steps: 'inventory_id', inventory_states: 'inventory_id' },
  model_sets: { generated_contours: 'model_set_id', scored_phrases: 'model_set_id' },
  listening_tests: { listening_stimuli: 'test_id', listeners: 'test_id' },
}

export type ResultTable = keyof typeof PARTS

export function keepResults(rows: RemovedRows, table: ResultTable, ids: number[]): void {
  rows.keep(table, `id IN ${CHOSEN}`, ids)
  for (const [part, column] of Object.entries(PARTS[table])) rows.keep(part, `${column} IN ${CHOSEN}`, ids)
  if (table === 'listening_tests')
    rows.keep('listening_answers', `listener_id IN (SELECT id FROM listeners WHERE test_id IN ${CHOSEN})`, ids)
}

export function putBackResult(
  rows: RemovedRows,
  table: ResultTable,
  id: number,
  rename: (name: string) => string,
): void {
  rows.putBack(table, (row) => row.id === id && { ...row, name: rename(String(row.name)) })
  for (const [part, column] of Object.entries(PARTS[table])) rows.putBack(part, (row) => row[column] === id && row)
  if (table === 'listening_tests') rows.putBack('listening_answers')
}
