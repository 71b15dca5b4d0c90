export const LISTENING_TESTS = `
CREATE TABLE listening_tests (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  name TEXT NOT NULL UNIQUE,
  created TEXT NOT NULL,
  program_version TEXT NOT NULL,
  plan TEXT NOT NULL, -- JSON: design, question, names of the conditions, seed
  items TEXT NOT NULL, -- JSON: the stretches of speech, as they were named then
  settings TEXT NOT NULL -- JSON: the sources, and how the items were drawn
) STRICT;

CREATE TABLE listening_stimuli (
  test_id INTEGER NOT NULL REFERENCES listening_tests ON DELETE CASCADE,
  item INTEGER NOT NULL,
  condition INTEGER NOT NULL, -- -1 for the reference
  wav BLOB NOT NULL,
  PRIMARY KEY (test_id, item, condition)
) STRICT;

CREATE TABLE listeners (
  id INTEGER PRIMARY KEY AUTOINCREMENT, -- never reused, so that a screen left open cannot answer for someone else
  test_id INTEGER NOT NULL REFERENCES listening_tests ON DELETE CASCADE,
  name TEXT NOT NULL,
  trials TEXT NOT NULL, -- JSON: this listener's order
  UNIQUE (test_id, name)
) STRICT;

CREATE TABLE listening_answers (
  listener_id INTEGER NOT NULL REFERENCES listeners ON DELETE CASCADE,
  position INTEGER NOT NULL,
  choice INTEGER NOT NULL,
  replays INTEGER NOT NULL,
  response_s REAL NOT NULL,
  answered_at TEXT NOT NULL,
  PRIMARY KEY (listener_id, position)
) STRICT, WITHOUT ROWID;
`
