import { z } from 'zod'

/** Figures are large, so a call that is a command too gives them only to those who ask, as the window does. */
export const figuresField = z.boolean().default(false).describe('include the figures in the JSON, as plain data')
