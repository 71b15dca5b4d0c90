export const UNIT_CONTOURS = `
-- The frame at which the contour starts, which may be a part of its unit. NULL for the unit's first.
ALTER TABLE inventory_units ADD COLUMN first_frame INTEGER;
-- cents × scale + offset_cents is cents re 110 Hz.
ALTER TABLE inventory_units ADD COLUMN scale REAL NOT NULL DEFAULT 1;
`
