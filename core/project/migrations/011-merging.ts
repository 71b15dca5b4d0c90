export const MERGING = `
-- The edits of every copy that a recording has been merged with, and its own until then.
CREATE TABLE revisions (
  recording_id INTEGER NOT NULL REFERENCES recordings ON DELETE CASCADE,
  uid TEXT NOT NULL,
  parents TEXT NOT NULL CHECK (json_valid(parents)),
  labeller TEXT,
  time TEXT NOT NULL,
  is_blind INTEGER NOT NULL,
  delta BLOB NOT NULL, -- JSON, deflated if it is long
  PRIMARY KEY (recording_id, uid)
) STRICT;

-- The versions that merges have set aside.
ALTER TABLE recordings ADD COLUMN differences TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(differences));
-- Pairs of a labeller, and when the recording was last shared with them.
ALTER TABLE recordings ADD COLUMN shares TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(shares));
-- Pairs of a labeller, and how far they were at the last merge.
ALTER TABLE recordings ADD COLUMN progress TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(progress));

-- In a pack, which leaves out the edits to speakers and attributes: who set each value, and digests of those it replaced.
ALTER TABLE recordings ADD COLUMN value_histories TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(value_histories));
ALTER TABLE speakers ADD COLUMN value_histories TEXT NOT NULL DEFAULT '[]' CHECK (json_valid(value_histories));
`
