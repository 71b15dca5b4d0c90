export const ATTRIBUTES = `
-- A recording has its speaker's attributes, but for those of which it has a value of its own.
-- An empty value is one that a person has cleared, so that an import does not bring it back.
CREATE TABLE speaker_attributes (
  speaker_id INTEGER NOT NULL REFERENCES speakers ON DELETE CASCADE,
  name TEXT NOT NULL,
  value TEXT NOT NULL,
  origin TEXT NOT NULL CHECK (origin IN ('path', 'table', 'person')),
  PRIMARY KEY (speaker_id, name)
) STRICT;

CREATE TABLE recording_attributes (
  recording_id INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
  name TEXT NOT NULL,
  value TEXT NOT NULL,
  origin TEXT NOT NULL CHECK (origin IN ('path', 'table', 'person')),
  PRIMARY KEY (recording_id, name)
) STRICT;
`
