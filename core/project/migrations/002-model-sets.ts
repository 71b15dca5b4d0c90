export const MODEL_SETS = `
CREATE TABLE model_sets (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  created TEXT NOT NULL,
  program_version TEXT NOT NULL,
  inputs TEXT NOT NULL,    -- a digest of the recordings, their F0 and their labels
  run TEXT NOT NULL,       -- JSON: settings, scores, likelihood
  speech TEXT NOT NULL,    -- JSON: the units and the speakers of the recordings scored
  trained_on TEXT NOT NULL, -- JSON: a mark of each training recording
  parameters TEXT NOT NULL -- JSON
) STRICT;

CREATE TABLE generated_contours (
  model_set_id INTEGER NOT NULL REFERENCES model_sets ON DELETE CASCADE,
  timing TEXT NOT NULL,
  recording_id INTEGER NOT NULL REFERENCES recordings,
  -- Deflated: for every frame the int16 step from the frame before, in quarter cents re 220 Hz; then uint8 voicing.
  contour BLOB NOT NULL,
  PRIMARY KEY (model_set_id, timing, recording_id)
) STRICT;

CREATE TABLE scored_phrases (
  model_set_id INTEGER NOT NULL REFERENCES model_sets ON DELETE CASCADE,
  timing TEXT NOT NULL,
  recording_id INTEGER NOT NULL REFERENCES recordings,
  start_s REAL NOT NULL,
  end_s REAL NOT NULL,
  text TEXT NOT NULL,
  rmse_cents REAL NOT NULL
) STRICT;
CREATE INDEX phrases_by_error ON scored_phrases (model_set_id, timing, rmse_cents DESC);
`
