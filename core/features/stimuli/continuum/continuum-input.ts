import { z } from 'zod'
import { msg, phrase } from '../../../output/message.ts'
import { because } from '../../../output/schema-messages.ts'
import { nameField, secondsField } from '../../../runtime/call.ts'
import { stretchInput } from '../../../runtime/stretch-input.ts'

export const MOST_STEPS = 400

/** `A,B` or `A`. A minus sign may have been pasted from a paper. */
function numbersField(least: number, most: number, placeholder = 'a,b'): z.ZodType<number[], string | number> {
  const numbersOf = (given: string | number): number[] =>
    String(given)
      .replaceAll('−', '-')
      .split(',')
      .map((part) => (part.trim() === '' ? NaN : Number(part)))
  return z
    .union([z.number(), z.string()])
    .meta({ placeholder })
    .transform(numbersOf)
    .refine(
      (values) => values.length <= 2 && values.every((value) => value >= least && value <= most),
      because(msg('give one number, or two with a comma between them, from {least} to {most}', { least, most })),
    )
}

const contourField = z.string().trim().min(1).meta({ placeholder: 'contour' })

export const continuumInput = stretchInput.safeExtend({
  start: secondsField.min(0).describe('where the stretch starts'),
  end: secondsField.min(0).describe('where it ends'),
  shiftMs: numbersField(-1000, 1000).optional().describe('move its F0 in time, from A to B ms'),
  semitones: numbersField(-24, 24).optional().describe('move its F0 in height, from A to B semitones'),
  stretch: numbersField(0.25, 4).optional().describe('scale its length, from A to B times'),
  from: contourField
    .optional()
    .describe('its contour: recorded (default), skeleton, class:NAME, model:NAME, file:TRACK or RECORDING@START,END'),
  to: contourField.optional().describe('go from that contour to this one'),
  inventory: nameField.optional().describe('the inventory of a class (default: the newest)'),
  steps: numbersField(2, MOST_STEPS, 'n')
    .refine((counts) => counts.every(Number.isInteger), phrase('steps are counted in whole numbers'))
    .describe('steps in each dimension; N,M for two that differ'),
  together: z.boolean().optional().describe('change the dimensions together, not in every combination'),
  at: z
    .union([z.number(), z.literal('peak'), z.literal('valley')], phrase('give a time, peak or valley'))
    .meta({ placeholder: 'point' })
    .optional()
    .describe('move only this point, while the edges stay: a time, peak or valley'),
  glideMs: z.number().min(10).max(1000).default(50).describe('how long F0 takes to join the stretch, outside it'),
  excerpt: numbersField(0, 1e6)
    .optional()
    .describe('the seconds to save (default: all; over 60 s, the speech between two pauses)'),
})

export type ContinuumInput = z.output<typeof continuumInput>
