export const SKELETONS = `
CREATE TABLE registers (
  speaker_id INTEGER PRIMARY KEY REFERENCES speakers,
  bottom_hz REAL NOT NULL,
  top_hz REAL NOT NULL,
  estimated_from TEXT -- a mark of the tracks behind an estimate; NULL for a person's choice
) STRICT;

CREATE TABLE skeleton_fits (
  recording_id INTEGER PRIMARY KEY REFERENCES recordings,
  fit TEXT NOT NULL -- JSON: register, settings, inputs
) STRICT;

CREATE TABLE skeleton_peaks (
  recording_id INTEGER NOT NULL REFERENCES recordings,
  time_s REAL NOT NULL,
  hz REAL NOT NULL,
  rise_time_s REAL NOT NULL,
  rise_hz REAL NOT NULL,
  fall_time_s REAL NOT NULL,
  fall_hz REAL NOT NULL,
  checked INTEGER NOT NULL,
  rise_response_s REAL, -- the fitted parameters: all four, or none
  rise_amplitude REAL,
  fall_response_s REAL,
  fall_amplitude REAL,
  PRIMARY KEY (recording_id, time_s)
) STRICT, WITHOUT ROWID;
`
