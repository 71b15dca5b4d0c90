import { z } from 'zod'

/** A table repeats what the result's other fields say, so a call gives it only to those who ask, as the window does. */
export const tablesField = z.boolean().default(false).describe('include the tables in the JSON, as columns and rows')
