import { PROGRAM_VERSION } from '../../../installation.ts'
import type { PlacedUnit, UnitChoice, UnitCounts } from '../../../methods/classes/corpus-units.ts'
import type {
  LearningSettings,
  LearntInventory,
  Normalisation,
  StopReason,
  StoredStep,
  TrainingStep,
} from '../../../methods/classes/inventory.ts'
import type { PresetName } from '../../../methods/classes/presets.ts'
import { frameSpan } from '../../../methods/pitch/track.ts'
import { floatsOf, integersOf, toBlob } from '../../../project/blobs.ts'
import type { Project } from '../../../project/project.ts'
import { RESULT_COLUMNS, type Result } from '../../../project/results.ts'
import { pushState, type InventoryState } from './inventory-states.ts'

export interface RunSettings extends LearningSettings, UnitChoice {
  preset?: PresetName
  normalise: Normalisation
  /** How many speakers held two voices, which were normalised apart. */
  twoVoices?: number
  /** For classes that were learnt elsewhere: how many speakers were brought to their level and range. */
  adaptedSpeakers?: number
}

/** How a run went. What has become of its classes since is in its states. */
export interface Run {
  /** The fingerprint of what it was learnt from. */
  inputs: string
  /** As they were applied, with `automaticNormalise` if neither the user nor the preset gave a normalisation. */
  settings: RunSettings & { automaticNormalise?: true }
  /** Set where the classes were learnt elsewhere, and only applied here. */
  origin?: string
  history: TrainingStep[]
  stoppedBy: StopReason
  counts: UnitCounts
  dendrogram?: LearntInventory['dendrogram']
  /** The mean agreement between runs with different seeds, once it has been measured. */
  stability?: { classes: number; index: number }[]
}

export interface Inventory extends Result, Run {}

export interface NewUnit extends PlacedUnit {
  recordingId: number
}

export interface StoredUnit extends NewUnit {
  recording: string
  speaker: string
}

/** Oldest first. */
export function readInventories(project: Project): Inventory[] {
  const rows = project.sql<Omit<Inventory, keyof Run> & { run: string }>(
    `SELECT ${RESULT_COLUMNS}, run FROM inventories ORDER BY id`,
  )
  return rows.all().map(({ run, ...row }) => ({ ...row, ...(JSON.parse(run) as Run) }))
}

export function deleteInventory(project: Project, name: string): void {
  project.sql('DELETE FROM inventories WHERE name = ?').run(name)
}

/** Takes the place of any inventory of the same name. `steps` go with the entries of the run's history. */
export function saveInventory(
  project: Project,
  name: string,
  content: { run: Run; units: NewUnit[]; steps: StoredStep[]; leaves?: Int32Array; state: InventoryState },
): void {
  const { run, units, steps, leaves, state } = content
  project.transaction(() => {
    const edits =
      "UPDATE history SET stack = NULL WHERE stack IS NOT NULL AND subject = (SELECT 'inventory ' || id FROM inventories WHERE name = ?)"
    project.sql(edits).run(name)
    deleteInventory(project, name)
    const id = project.insert(
      'INSERT INTO inventories (name, created, program_version, run, leaves) VALUES (?, ?, ?, ?, ?)',
      ...[name, new Date().toISOString(), PROGRAM_VERSION, JSON.stringify(run), leaves ? toBlob(leaves) : null],
    )
    for (const step of steps)
      project.insert('INSERT INTO inventory_steps VALUES (?, ?, ?)', id, step.models.length, JSON.stringify(step))
    const insert = project.sql(`
      INSERT INTO inventory_units
        (inventory_id, recording_id, start_s, end_s, label, previous, next, word, doubtful, unit_set, offset_cents, scale,
         first_frame, cents)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`)
    for (const { recordingId, start, end, label, previous, next, word, doubtful, set, ...contour } of units) {
      insert.run(
        ...[id, recordingId, start, end, label, previous, next, word, Number(doubtful), set],
        ...[contour.offsetCents, contour.scale ?? 1, contour.firstFrame, toBlob(contour.cents)],
      )
    }
    pushState(project, id, state)
  })
}

export function saveStability(project: Project, inventoryId: number, stability: Run['stability']): void {
  project
    .sql("UPDATE inventories SET run = json_set(run, '$.stability', json(?)) WHERE id = ?")
    .run(JSON.stringify(stability), inventoryId)
}

export function readStep(project: Project, inventoryId: number, classes: number): StoredStep | undefined {
  const step = project
    .sql<string>('SELECT step FROM inventory_steps WHERE inventory_id = ? AND classes = ?')
    .pluck()
    .get(inventoryId, classes)
  return step === undefined ? undefined : (JSON.parse(step) as StoredStep)
}

export function readLeaves(project: Project, inventoryId: number): Int32Array | undefined {
  const leaves = project.sql<Buffer | null>('SELECT leaves FROM inventories WHERE id = ?').pluck().get(inventoryId)
  return leaves ? integersOf(leaves) : undefined
}

/** Whether the inventory holds units of that recording or, without one, of any. */
export function hasUnits(project: Project, inventoryId: number, recordingId?: number): boolean {
  const unit = project.sql(
    'SELECT 1 FROM inventory_units WHERE inventory_id = ? AND recording_id = coalesce(?, recording_id)',
  )
  return unit.get(inventoryId, recordingId ?? null) !== undefined
}

/** The ids of those who spoke the inventory's units. */
export function speakersOfUnits(project: Project, inventoryId: number): number[] {
  const speakers = project.sql<number>(
    'SELECT DISTINCT speaker_id FROM recordings WHERE id IN (SELECT recording_id FROM inventory_units WHERE inventory_id = ?)',
  )
  return speakers.pluck().all(inventoryId)
}

type UnitRow = Omit<NewUnit, 'cents' | 'doubtful' | 'firstFrame'> & {
  cents: Buffer
  doubtful: number
  firstFrame: number | null
}

/** The units read last. They only ever go and come back with their recordings, whose speakers may change and are looked up anew. */
const lastRead = new WeakMap<Project, { inventoryId: number; units: NewUnit[] }>()

/** In corpus order, which their place in this list numbers. */
export function readUnits(project: Project, inventoryId: number): StoredUnit[] {
  const names = project.sql<{ id: number; recording: string; speaker: string }>(
    'SELECT r.id, r.name AS recording, s.name AS speaker FROM recordings r JOIN speakers s ON s.id = speaker_id',
  )
  const named = new Map(names.all().map(({ id, ...rest }) => [id, rest]))
  let last = lastRead.get(project)
  const count = project
    .sql<number>('SELECT count(*) FROM inventory_units WHERE inventory_id = ?')
    .pluck()
    .get(inventoryId)
  if (
    last?.inventoryId !== inventoryId ||
    last.units.length !== count ||
    !last.units.every(({ recordingId }) => named.has(recordingId))
  ) {
    const rows = project.sql<UnitRow>(`
      SELECT recording_id AS recordingId, start_s AS start, end_s AS end, label, previous, next, word, doubtful,
        unit_set AS "set", offset_cents AS offsetCents, scale, first_frame AS firstFrame, cents
      FROM inventory_units WHERE inventory_id = ? ORDER BY id`)
    const units = Array.from(rows.iterate(inventoryId), (row) => ({
      ...row,
      doubtful: row.doubtful === 1,
      firstFrame: row.firstFrame ?? frameSpan(row.start, row.end, Infinity)[0],
      cents: floatsOf(row.cents),
    }))
    last = { inventoryId, units }
    lastRead.set(project, last)
  }
  return last.units.map((unit) => Object.assign(unit, named.get(unit.recordingId)) as StoredUnit)
}
