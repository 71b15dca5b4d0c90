/**
 * Identities, owners and origins. Identities are derived from what a project holds, so that copies of one project, such
 * as its packs and backups, still agree on them after each has been migrated by itself.
 */
import { createHash, randomUUID } from 'node:crypto'
import type { Database } from 'better-sqlite3'

const TABLES = `
ALTER TABLE recordings ADD COLUMN uid TEXT;
UPDATE recordings SET uid = derived_uid('recording', audio_hash, channel, id);
CREATE UNIQUE INDEX recordings_by_uid ON recordings (uid);

INSERT INTO settings
  SELECT 'uid', json_quote(derived_uid('project', coalesce((SELECT uid FROM recordings ORDER BY id), random_uid())));

ALTER TABLE speakers ADD COLUMN uid TEXT;
-- JSON: digests of the names that the speaker had before. NULL where they were not recorded.
ALTER TABLE speakers ADD COLUMN former_names TEXT;
UPDATE speakers SET uid = derived_uid('speaker', id, (SELECT value FROM settings WHERE name = 'uid'));

ALTER TABLE tiers ADD COLUMN owner TEXT; -- a labeller; NULL for a tier that came with the corpus or is the program's
ALTER TABLE tiers ADD COLUMN apart INTEGER NOT NULL DEFAULT 0; -- a second labeller's version

-- Apart from the tiers, so that a deleted tier has its identity back after an undo.
CREATE TABLE tier_identities (
  tier_id INTEGER PRIMARY KEY,
  recording_id INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
  uid TEXT NOT NULL,
  handed_out INTEGER -- for a tier that came back from an export: its checksum without its owner's work
) STRICT;
CREATE INDEX identities_of_recording ON tier_identities (recording_id);
INSERT INTO tier_identities
  SELECT t.id, r.id, derived_uid('tier', r.uid, t.id, t.name), NULL FROM tiers t JOIN recordings r ON r.id = recording_id;

ALTER TABLE items ADD COLUMN made_by TEXT; -- a labeller, or what computed or drafted it; NULL for an imported label
ALTER TABLE items ADD COLUMN confidence REAL; -- of a draft

ALTER TABLE label_files ADD COLUMN uid TEXT; -- stays when the file moves or changes
ALTER TABLE label_files ADD COLUMN folder TEXT; -- tells its folder on the disk from any other, under any name
ALTER TABLE label_files ADD COLUMN owner TEXT; -- the second labeller whose tiers it holds
ALTER TABLE label_files ADD COLUMN exported INTEGER NOT NULL DEFAULT 0; -- this project wrote it, so it is no original
ALTER TABLE label_files ADD COLUMN batch TEXT; -- the edit that brought it, where that can be undone
UPDATE label_files SET uid = derived_uid('file', recording_id, rowid, hash);

CREATE TABLE new_history (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  uid TEXT NOT NULL,
  recording_id INTEGER REFERENCES recordings,
  subject TEXT, -- without a recording: 'speakers', 'removal' or 'inventory ID'
  time TEXT NOT NULL,
  labeller TEXT NOT NULL,
  description TEXT NOT NULL,
  -- The description as a key and values, in JSON; null where it was given as plain text.
  message TEXT CHECK (json_valid(message)),
  kind TEXT NOT NULL CHECK (kind IN ('edit', 'undo', 'redo')),
  origin TEXT NOT NULL CHECK (origin IN ('person', 'file', 'program')),
  batch TEXT,
  stack TEXT CHECK (stack IN ('undo', 'redo')), -- what can be done with an edit now
  turn INTEGER NOT NULL, -- the entry that last did, undid or redid it
  sources TEXT, -- JSON: by tier id, the file that gave its labels
  changes TEXT NOT NULL, -- JSON
  CHECK ((recording_id IS NULL) != (subject IS NULL))
) STRICT;
INSERT INTO new_history
  SELECT id, derived_uid('edit', id, time, description), recording_id, NULL, time, labeller, description, NULL, kind,
    CASE WHEN batch LIKE 'refresh-%' OR (labeller = 'Tonewright' AND description LIKE 'Import %') THEN 'file'
      WHEN labeller = 'Tonewright' THEN 'program' ELSE 'person' END,
    batch, stack, id, NULL, changes
  FROM history;
DROP TABLE history;
ALTER TABLE new_history RENAME TO history;
CREATE INDEX history_of_recording ON history (recording_id);
CREATE INDEX history_stacks ON history (recording_id, stack, turn) WHERE stack IS NOT NULL;
CREATE INDEX history_turns ON history (stack, turn) WHERE stack IS NOT NULL;
CREATE INDEX history_batches ON history (batch) WHERE batch IS NOT NULL;

UPDATE items SET made_by = 'Tonewright' WHERE tier_id IN (SELECT id FROM tiers WHERE computed_from IS NOT NULL);
UPDATE items SET made_by = 'X-JToBI rules' WHERE draft;

-- A second labeller's tier was known by its name alone: a namesake's, with the folder of one of several label files.
UPDATE tiers SET apart = 1, owner = found.owner FROM (
  SELECT t.id, substr(t.name, length(other.name) + 3, length(t.name) - length(other.name) - 3) AS owner, t.recording_id
  FROM tiers t JOIN tiers other USING (recording_id)
  WHERE t.name LIKE '%)' AND instr(t.name, other.name || ' (') = 1) found
WHERE tiers.id = found.id AND (
  SELECT count(DISTINCT instr('/' || path, '/' || found.owner || '/' || file_name(path)) > 0)
  FROM label_files WHERE recording_id = found.recording_id) = 2;
-- Theirs that took the place of the program's have no namesake left.
UPDATE tiers SET apart = 1, owner = other.owner FROM (SELECT DISTINCT recording_id, owner FROM tiers WHERE apart) other
WHERE tiers.recording_id = other.recording_id AND substr(name, -length(other.owner) - 3) = ' (' || other.owner || ')';
`

/** The order of class edits among the others was not recorded, so they count as made when their inventory was. */
const CLASS_EDITS = `
INSERT INTO history (uid, subject, time, labeller, description, kind, origin, stack, turn, changes)
  SELECT derived_uid('classes', created, position), 'inventory ' || id, created, '', description, 'edit', 'person',
    iif(position <= current_state, 'undo', 'redo'),
    (SELECT coalesce(max(h.id), 0) FROM history h WHERE h.time <= created OR position > current_state),
    json_array(json_object('kind', 'classes', 'inventoryId', id, 'before', position - 1, 'after', position))
  FROM inventory_states JOIN inventories ON id = inventory_id WHERE position > 1 ORDER BY id, position`

interface Entry {
  id: number
  kind: string
  origin: string
  labeller: string
}

interface Label {
  start: number
  end: number
  text: string
  draft?: true
  by?: string
}

interface Settings {
  computedFrom: string | null
  owner?: string | null
  apart?: boolean
}

type Change =
  | { kind: 'items'; tierId: number; before: Label[]; after: Label[] }
  | { kind: 'tier'; tierId: number; before: Settings | null; after: Settings | null }
  | { kind: 'other' }

/** It was not recorded whether a normalisation was chosen. One that Automatic would have given counts as automatic. */
const AUTOMATIC_NORMALISATION = `
  UPDATE inventories SET run = json_set(run, '$.settings.automaticNormalise', json('true'))
  WHERE CASE WHEN json_valid(run) THEN run ->> 'origin' IS NULL AND run ->> '$.settings.normalise' = (
    SELECT iif(count(DISTINCT speaker_id) > 1, 'speaker', 'none')
    FROM inventory_units JOIN recordings r ON r.id = recording_id WHERE inventory_id = inventories.id) END`

const keyOf = (tierId: number, { start, end, text, draft }: Label): string =>
  `${tierId} ${start} ${end} ${draft === true} ${text}`

/** For each tier, the person who made it or took it over from the program. */
const TIER_MAKERS = `
  SELECT change.value ->> 'tierId', labeller, min(h.id) FROM history h, json_each(h.changes) change
  WHERE kind = 'edit' AND origin = 'person' AND description NOT LIKE 'Restore %' AND change.value ->> 'kind' = 'tier'
    AND change.value ->> 'after' IS NOT NULL AND change.value ->> '$.after.computedFrom' IS NULL
    AND (change.value ->> 'before' IS NULL OR change.value ->> '$.before.computedFrom' IS NOT NULL)
  GROUP BY 1`

/** Replays a recording's log, which tells who made each label, and when each edit was last done or undone. */
function attribute(database: Database, recordingId: number, tierMakers: Map<number, string>): void {
  const entries = database
    .prepare<[number], Entry>('SELECT id, kind, origin, labeller FROM history WHERE recording_id = ? ORDER BY id')
    .all(recordingId)
  const tiers = database
    .prepare<[number], { id: number; owner: string | null; apart: number; computed: number }>(
      'SELECT id, owner, apart, computed_from IS NOT NULL AS computed FROM tiers WHERE recording_id = ?',
    )
    .all(recordingId)
  const apart = new Map(tiers.filter((tier) => tier.apart).map(({ id, owner }) => [id, owner]))
  const everComputed = new Set(tiers.filter((tier) => tier.computed).map(({ id }) => id))
  const makers = new Map<string, string | undefined>()
  const stacks: Record<string, Entry[]> = { undo: [], redo: [] }
  const read = database.prepare<[number], string>('SELECT changes FROM history WHERE id = ?').pluck()
  const update = database.prepare('UPDATE history SET changes = ?, origin = ? WHERE id = ?')
  const turn = database.prepare('UPDATE history SET turn = ? WHERE id = ?')
  const adopted = new Set<number>()

  function credit(tierId: number, labels: Label[], maker: string | undefined): void {
    for (const label of labels) {
      const key = keyOf(tierId, label)
      if (!makers.has(key)) makers.set(key, label.draft ? 'X-JToBI rules' : maker)
      label.by = makers.get(key)
    }
  }

  for (const entry of entries) {
    const stepped = entry.kind === 'edit' ? undefined : stacks[entry.kind].pop()
    if (stepped) turn.run(entry.id, stepped.id)
    if (entry.kind === 'edit') stacks.redo = []
    stacks[entry.kind === 'undo' ? 'redo' : 'undo'].push(stepped ?? entry)

    const changes = JSON.parse(read.get(entry.id) ?? '[]') as Change[]
    for (const { tierId, before, after } of changes.filter((change) => change.kind === 'tier')) {
      if (before?.computedFrom || after?.computedFrom) everComputed.add(tierId)
      if (after?.computedFrom) adopted.delete(tierId)
      else if (after && before?.computedFrom) adopted.add(tierId)
      for (const side of [before ?? [], after ?? []].flat()) {
        side.owner = apart.get(tierId) ?? (side.computedFrom ? null : (tierMakers.get(tierId) ?? null))
        side.apart = apart.has(tierId)
      }
    }
    for (const { tierId, before, after } of changes.filter((change) => change.kind === 'items')) {
      const program = everComputed.has(tierId) ? 'Tonewright' : undefined
      const person = entry.origin === 'person' ? entry.labeller : undefined
      credit(tierId, before, program)
      credit(tierId, after, program && !adopted.has(tierId) ? program : person)
    }
    update.run(JSON.stringify(changes), (stepped ?? entry).origin, entry.id)
  }

  const items = database.prepare<[number], Omit<Label, 'draft'> & { id: number }>(
    'SELECT id, start_s AS start, end_s AS end, text FROM items WHERE tier_id = ? AND NOT draft',
  )
  const setMaker = database.prepare('UPDATE items SET made_by = ? WHERE id = ?')
  for (const { id: tierId } of tiers.filter((tier) => !tier.computed)) {
    for (const item of items.all(tierId)) {
      const key = keyOf(tierId, item)
      const maker = makers.has(key) || !everComputed.has(tierId) ? makers.get(key) : 'Tonewright'
      if (maker) setMaker.run(maker, item.id)
    }
  }
}

export function addIdentities(database: Database): void {
  database.function('derived_uid', { varargs: true }, (...parts: unknown[]) =>
    createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 32),
  )
  database.function('random_uid', () => randomUUID())
  database.function('file_name', (path: string) => path.slice(path.lastIndexOf('/') + 1))
  database.exec(TABLES)
  const edited = database.prepare<[], number>('SELECT DISTINCT recording_id FROM history').pluck().all()
  const made = database.prepare<[], [number, string, number]>(TIER_MAKERS).raw().all()
  const tierMakers = new Map(made.map(([tierId, labeller]) => [tierId, labeller]))
  const setOwner = database.prepare('UPDATE tiers SET owner = ? WHERE id = ? AND computed_from IS NULL AND NOT apart')
  for (const [tierId, labeller] of tierMakers) setOwner.run(labeller, tierId)
  for (const recordingId of edited) attribute(database, recordingId, tierMakers)
  database.exec("UPDATE history SET stack = NULL WHERE origin = 'program'")
  database.exec(CLASS_EDITS)
  database.exec(AUTOMATIC_NORMALISATION)
}
