import { z } from 'zod'
import { unitPartField } from './unit-parts.ts'

/** What is measured. All are optional, so that `export` can tell whether any was given. */
export const measuredUnitsInput = z.object({
  tier: z.string().optional().describe('measure the items of this tier, by name or role (default: syllable)'),
  query: z.string().optional().meta({ placeholder: 'query' }).describe('measure the hits of this search instead'),
  label: z.array(z.string()).optional().describe('measure only items with this label; may be repeated'),
  where: z.string().optional().meta({ placeholder: 'query' }).describe('measure only items at the hits of this search'),
  unitPart: unitPartField.describe(
    'the part of each item to measure (default: voiced-rhyme where phones are known, else voiced)',
  ),
  points: z.int().min(2).max(100).optional().describe('time-normalised points of each measured item (default: 10)'),
})
export type MeasuredUnits = z.output<typeof measuredUnitsInput>

export const USUAL_POINTS = 10
