export const VOICE_PRINTS = `
-- Made anew when needed. A new making is a new row, so the id identifies the prints.
CREATE TABLE voice_prints (
  id INTEGER PRIMARY KEY AUTOINCREMENT,
  recording_id INTEGER NOT NULL UNIQUE REFERENCES recordings ON DELETE CASCADE,
  inputs TEXT NOT NULL,      -- the method's revision, the audio's hash and the channel
  is_whole INTEGER NOT NULL, -- 0 where only excerpts were heard
  passages BLOB NOT NULL CHECK (length(passages) % 148 = 0) -- 37 float32 for each
) STRICT;
CREATE INDEX recordings_of_speaker ON recordings (speaker_id);

-- A person has said that the speaker's recordings are all theirs, however they sound.
ALTER TABLE speakers ADD COLUMN is_one_voice INTEGER NOT NULL DEFAULT 0;
`
