export const FIRST_FORMAT = `
CREATE TABLE corpora (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE
) STRICT;

CREATE TABLE speakers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  estimated_floor_hz REAL,
  estimated_ceiling_hz REAL,
  surveyed TEXT NOT NULL DEFAULT '[]', -- JSON: the recordings behind the estimate
  chosen_floor_hz REAL,              -- a person's choice, which overrides the estimate
  chosen_ceiling_hz REAL
) STRICT;

-- A copy of each set in use, so that the project needs no file of its author's.
CREATE TABLE phone_sets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  definition TEXT NOT NULL UNIQUE -- JSON
) STRICT;

CREATE TABLE recordings (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  corpus_id INTEGER NOT NULL REFERENCES corpora,
  speaker_id INTEGER NOT NULL REFERENCES speakers,
  name TEXT NOT NULL,
  audio_path TEXT NOT NULL, -- from the project's folder, with forward slashes
  audio_hash TEXT NOT NULL, -- SHA-256
  channel INTEGER NOT NULL, -- from 1
  sample_rate REAL NOT NULL,
  samples INTEGER NOT NULL,
  peak REAL NOT NULL,
  phone_set_id INTEGER REFERENCES phone_sets,
  status TEXT NOT NULL DEFAULT 'todo',
  note TEXT NOT NULL DEFAULT '',
  corrections_checksum INTEGER NOT NULL DEFAULT 0
) STRICT;

CREATE TABLE envelopes (
  recording_id INTEGER PRIMARY KEY REFERENCES recordings ON DELETE CASCADE,
  extremes BLOB NOT NULL -- int8 minimum and maximum of every 10 ms
) STRICT;

CREATE TABLE label_files (
  recording_id INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
  path TEXT NOT NULL,
  hash TEXT NOT NULL,
  PRIMARY KEY (recording_id, path)
) STRICT;

CREATE TABLE tiers (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
  position INTEGER NOT NULL,
  name TEXT NOT NULL,
  type TEXT NOT NULL CHECK (type IN ('interval', 'point')),
  role TEXT,
  computed_from TEXT, -- the inputs of a tier that the program made; NULL for a person's
  hidden INTEGER NOT NULL,
  vocabulary TEXT,
  checksum INTEGER NOT NULL DEFAULT 0, -- of the items
  labelled INTEGER NOT NULL DEFAULT 0, -- items that are no pause
  drafts INTEGER NOT NULL DEFAULT 0
) STRICT;
CREATE INDEX tiers_of_recording ON tiers (recording_id, position);

-- In order of (start_s, id). A point has end_s = start_s.
CREATE TABLE items (
  id INTEGER PRIMARY KEY,
  tier_id INTEGER NOT NULL REFERENCES tiers ON DELETE CASCADE,
  start_s REAL NOT NULL,
  end_s REAL NOT NULL,
  text TEXT NOT NULL,
  context TEXT,
  draft INTEGER NOT NULL
) STRICT;
CREATE INDEX items_of_tier ON items (tier_id, start_s);

-- A new analysis makes a new row, so the id identifies the contour.
CREATE TABLE tracks (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL UNIQUE REFERENCES recordings ON DELETE CASCADE,
  settings TEXT NOT NULL, -- JSON
  program_version TEXT NOT NULL,
  voiced_frames INTEGER NOT NULL,
  f0_hz BLOB NOT NULL,       -- little-endian float32, one for every 5 ms
  voiced BLOB NOT NULL,      -- uint8
  classes BLOB NOT NULL,     -- uint8
  voicing BLOB NOT NULL,     -- float32
  intensity_db BLOB NOT NULL -- float32
) STRICT;

CREATE TABLE corrections (
  recording_id INTEGER NOT NULL REFERENCES recordings,
  frame INTEGER NOT NULL,
  f0_hz REAL NOT NULL, -- 0 for unvoiced
  frame_class TEXT,
  PRIMARY KEY (recording_id, frame)
) STRICT, WITHOUT ROWID;

CREATE TABLE history (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL REFERENCES recordings,
  time TEXT NOT NULL,
  labeller TEXT NOT NULL,
  description TEXT NOT NULL,
  kind TEXT NOT NULL CHECK (kind IN ('edit', 'undo', 'redo')),
  batch TEXT,
  stack TEXT CHECK (stack IN ('undo', 'redo')), -- what can be done with an edit now
  changes TEXT NOT NULL -- JSON
) STRICT;
CREATE INDEX history_of_recording ON history (recording_id);
CREATE INDEX history_stacks ON history (recording_id, stack) WHERE stack IS NOT NULL;
CREATE INDEX history_batches ON history (batch) WHERE batch IS NOT NULL;

CREATE TABLE settings (
  name TEXT PRIMARY KEY,
  value TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE vocabularies (
  name TEXT PRIMARY KEY,
  definition TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE inventories (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  created TEXT NOT NULL,
  program_version TEXT NOT NULL,
  run TEXT NOT NULL, -- JSON: inputs, settings, error at each step
  leaves BLOB,       -- int32: each unit's leaf of the dendrogram
  current_state INTEGER NOT NULL DEFAULT 0
) STRICT;

-- Numbered from 0 within their inventory, in order of id.
CREATE TABLE inventory_units (
  id INTEGER PRIMARY KEY,
  inventory_id INTEGER NOT NULL REFERENCES inventories ON DELETE CASCADE,
  recording_id INTEGER NOT NULL REFERENCES recordings,
  start_s REAL NOT NULL,
  end_s REAL NOT NULL,
  label TEXT NOT NULL,
  previous TEXT NOT NULL,
  next TEXT NOT NULL,
  word TEXT NOT NULL,
  doubtful INTEGER NOT NULL,
  unit_set TEXT NOT NULL,
  offset_cents REAL NOT NULL,
  cents BLOB NOT NULL -- float32
) STRICT;
CREATE INDEX units_of_inventory ON inventory_units (inventory_id);

CREATE TABLE inventory_steps (
  inventory_id INTEGER NOT NULL REFERENCES inventories ON DELETE CASCADE,
  classes INTEGER NOT NULL,
  step TEXT NOT NULL, -- JSON
  PRIMARY KEY (inventory_id, classes)
) STRICT;

CREATE TABLE inventory_states (
  inventory_id INTEGER NOT NULL REFERENCES inventories ON DELETE CASCADE,
  position INTEGER NOT NULL, -- from 1
  description TEXT NOT NULL,
  edited INTEGER NOT NULL,
  error TEXT NOT NULL,     -- JSON
  classes TEXT NOT NULL,   -- JSON
  class_ids BLOB NOT NULL, -- int32, one for each unit
  rms_cents BLOB NOT NULL, -- float32
  PRIMARY KEY (inventory_id, position)
) STRICT;
`
