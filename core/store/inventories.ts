import type {
  ClassModel,
  Normalisation,
  SplitSettings,
  StopReason,
  TrainingStep,
  Unit,
  UnitSet,
} from '../classes/inventory.ts'
import { UserError } from '../errors.ts'
import { PROGRAM_VERSION } from '../installation.ts'
import { floatsOf, toBlob } from './blobs.ts'
import type { Project } from './project.ts'

export interface ContourClass extends ClassModel {
  /** From 1. */
  id: number
  name: string
  /** Members in all three sets. */
  count: number
}

export interface UnitCounts extends Record<UnitSet, number> {
  /** Left out for having too few frames, or for lying in a recording with no voicing. */
  tooShort: number
  unvoiced: number
}

export interface NewInventory {
  name: string
  /** A digest of what it was learnt from. */
  inputs: string
  settings: SplitSettings & { normalise: Normalisation }
  history: TrainingStep[]
  stoppedBy: StopReason
  counts: UnitCounts
  classes: ContourClass[]
}

export interface Inventory extends NewInventory {
  id: number
  created: string
  programVersion: string
}

export interface Member extends Unit {
  recordingId: number
  start: number
  end: number
  label: string
  set: UnitSet
  classId: number
  rmsCents: number
}

export interface NamedMember extends Member {
  recording: string
  speaker: string
}

type JsonField = 'settings' | 'history' | 'counts' | 'classes'
type MemberRow = Omit<NamedMember, 'cents'> & { cents: Buffer }

const SELECT_MEMBERS = `
  SELECT recording_id AS recordingId, r.name AS recording, s.name AS speaker, start_s AS start, end_s AS end, label,
    unit_set AS "set", class_id AS classId, rms_cents AS rmsCents, offset_cents AS offsetCents, cents
  FROM inventory_units u JOIN recordings r ON r.id = recording_id JOIN speakers s ON s.id = r.speaker_id`

const memberOf = (row: MemberRow): NamedMember => ({ ...row, cents: floatsOf(row.cents) })

/** Oldest first. */
export function readInventories(project: Project): Inventory[] {
  const rows = project.sql<Omit<Inventory, JsonField> & Record<JsonField, string>>(`
    SELECT id, name, created, program_version AS programVersion, inputs, settings, history, stopped_by AS stoppedBy,
      counts, classes FROM inventories ORDER BY id`)
  return rows.all().map((row) => ({
    ...row,
    settings: JSON.parse(row.settings) as Inventory['settings'],
    history: JSON.parse(row.history) as TrainingStep[],
    counts: JSON.parse(row.counts) as UnitCounts,
    classes: JSON.parse(row.classes) as ContourClass[],
  }))
}

/** The inventory of that name or, without one, the newest. */
export function readInventory(project: Project, name?: string): Inventory {
  const all = readInventories(project)
  const found = all.findLast((inventory) => name === undefined || inventory.name === name)
  if (found) return found
  if (all.length === 0) throw new UserError(`${project.path}: there is no class inventory yet. Learn classes first.`)
  const names = all.map((inventory) => inventory.name).join(', ')
  throw new UserError(`${project.path}: there is no inventory "${name}". Its inventories are: ${names}.`)
}

export function deleteInventory(project: Project, name: string): void {
  project.sql('DELETE FROM inventories WHERE name = ?').run(name)
}

/** Takes the place of any inventory of the same name. */
export function saveInventory(project: Project, inventory: NewInventory, members: Member[]): void {
  const { name, inputs, stoppedBy, settings, history, counts, classes } = inventory
  project.transaction(() => {
    deleteInventory(project, name)
    const id = project.insert(
      `INSERT INTO inventories (name, created, program_version, inputs, stopped_by, settings, history, counts, classes)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      ...[name, new Date().toISOString(), PROGRAM_VERSION, inputs, stoppedBy],
      ...[settings, history, counts, classes].map((value) => JSON.stringify(value)),
    )
    const insert = project.sql(`
      INSERT INTO inventory_units
        (inventory_id, recording_id, start_s, end_s, label, unit_set, class_id, rms_cents, offset_cents, cents)
      VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`)
    for (const { recordingId, start, end, label, set, classId, rmsCents, offsetCents, cents } of members) {
      insert.run(id, recordingId, start, end, label, set, classId, rmsCents, offsetCents, toBlob(cents))
    }
  })
}

/** In corpus order. */
export function readMembers(project: Project, inventoryId: number): NamedMember[] {
  return project.sql<MemberRow>(`${SELECT_MEMBERS} WHERE inventory_id = ? ORDER BY u.id`).all(inventoryId).map(memberOf)
}

/** The members of a class at the given ranks, where rank 0 lies nearest the class's trajectory. */
export function rankedMembers(project: Project, inventoryId: number, classId: number, ranks: number[]): NamedMember[] {
  const ids = project
    .sql<number>('SELECT id FROM inventory_units WHERE inventory_id = ? AND class_id = ? ORDER BY rms_cents, id')
    .pluck()
    .all(inventoryId, classId)
  const select = project.sql<MemberRow>(`${SELECT_MEMBERS} WHERE u.id = ?`)
  return ranks.flatMap((rank) => (rank < ids.length ? select.all(ids[rank]).map(memberOf) : []))
}
