export const DIALOGUES = `
-- Each speaker of a dialogue has a row, a side, over the same audio. Both columns are NULL for any other recording.
ALTER TABLE recordings ADD COLUMN dialogue TEXT; -- the same for all its sides
ALTER TABLE recordings ADD COLUMN side TEXT CHECK (json_valid(side)); -- how the dialogue's files name its tiers
CREATE INDEX sides_of_dialogue ON recordings (dialogue) WHERE dialogue IS NOT NULL;

-- Where a side that has been removed spoke on this one's channel, since the sound still holds that voice.
CREATE TABLE absent_speech (
  recording_id INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
  side_uid TEXT NOT NULL,
  spans TEXT NOT NULL CHECK (json_valid(spans)),
  PRIMARY KEY (recording_id, side_uid)
) STRICT;
`
