/**
 * Takes recordings out of every table. Their ids are never given again, so what still names one, such as an item of a
 * listening test, cannot come to mean another recording.
 */
import { integersOf, toBlob } from './blobs.ts'
import { deleteInventory } from './inventories.ts'
import type { Project } from './project.ts'

/** What would go with some recordings. */
export interface Losses {
  /** Items that are no pause, in tiers that the program did not make. */
  labels: number
  /** Entries of the history. */
  edits: number
  correctedFrames: number
  peaks: number
  /** Each loses `units`. One that would keep too few to compare is `deleted`. */
  inventories: { name: string; units: number; deleted: boolean }[]
  /** Each loses the generated contours and scored phrases of so many `recordings`. */
  modelSets: { name: string; recordings: number }[]
  /** These lose nothing, and so still hold the sound of so many `items`. */
  listeningTests: { name: string; items: number }[]
}

const FEWEST_UNITS = 2
const CHOSEN = '(SELECT value FROM json_each(:ids))'
/** Those that a recording's deletion does not reach by itself. */
const TABLES = [
  ...['corrections', 'history', 'skeleton_fits', 'skeleton_peaks'],
  ...['inventory_units', 'generated_contours', 'scored_phrases'],
]

export function lossesOf(project: Project, recordingIds: number[]): Losses {
  const chosen = { ids: JSON.stringify(recordingIds) }
  const rows = <Row>(text: string): Row[] => project.sql<Row>(text).all(chosen)
  const total = (what: string, table: string): number =>
    rows<{ total: number }>(`SELECT ${what} AS total FROM ${table} WHERE recording_id IN ${CHOSEN}`)[0].total
  return project.reading(() => ({
    labels: total('total(labelled) FILTER (WHERE computed_from IS NULL)', 'tiers'),
    edits: total('count(*)', 'history'),
    correctedFrames: total('count(*)', 'corrections'),
    peaks: total('count(*)', 'skeleton_peaks'),
    inventories: rows<{ name: string; units: number; held: number }>(`
      SELECT name, total(recording_id IN ${CHOSEN}) AS units, count(*) AS held
      FROM inventory_units JOIN inventories i ON i.id = inventory_id GROUP BY i.id HAVING units > 0`).map(
      ({ name, units, held }) => ({ name, units, deleted: held - units < FEWEST_UNITS }),
    ),
    modelSets: rows(`
      SELECT name, count(DISTINCT recording_id) AS recordings
      FROM generated_contours JOIN model_sets m ON m.id = model_set_id WHERE recording_id IN ${CHOSEN} GROUP BY m.id`),
    listeningTests: rows(`
      SELECT name, count(*) AS items FROM listening_tests t, json_each(t.items) item
      WHERE item.value ->> 'recordingId' IN ${CHOSEN} GROUP BY t.id`),
  }))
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

/** A speaker who is left without recordings goes too, or a namesake would inherit their range and register. */
export function deleteRecordings(project: Project, recordingIds: number[]): void {
  const run = (text: string, ids: number[]): unknown => project.sql(text).run({ ids: JSON.stringify(ids) })
  const emptied = (column: string): number[] =>
    project
      .sql<number>(`SELECT ${column} FROM recordings GROUP BY ${column} HAVING min(id IN ${CHOSEN})`)
      .pluck()
      .all({ ids: JSON.stringify(recordingIds) })
  project.transaction(() => {
    for (const { name, deleted } of lossesOf(project, recordingIds).inventories) {
      if (deleted) deleteInventory(project, name)
      else closeUpArrays(project, name, new Set(recordingIds))
    }
    const [speakerIds, corpusIds] = [emptied('speaker_id'), emptied('corpus_id')]
    for (const table of TABLES) run(`DELETE FROM ${table} WHERE recording_id IN ${CHOSEN}`, recordingIds)
    run(`DELETE FROM settings WHERE name IN (SELECT 'audio ' || value FROM json_each(:ids))`, recordingIds)
    run(`DELETE FROM recordings WHERE id IN ${CHOSEN}`, recordingIds)
    run(`DELETE FROM registers WHERE speaker_id IN ${CHOSEN}`, speakerIds)
    run(`DELETE FROM speakers WHERE id IN ${CHOSEN}`, speakerIds)
    run(`DELETE FROM corpora WHERE id IN ${CHOSEN}`, corpusIds)
  })
}
