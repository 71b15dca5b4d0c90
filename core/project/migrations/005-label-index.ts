export const LABEL_INDEX = `
-- A search finds here which tiers hold a label, and reads only those.
CREATE INDEX tiers_of_label ON items (text, tier_id);
`
