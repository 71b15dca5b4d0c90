import { expect, it } from 'vitest'
import { z } from 'zod'
import { english, msg, phrase } from './message.ts'
import { checkSchema, refuse } from './schema-messages.ts'

it.each<[z.ZodType, unknown, string]>([
  [z.string().min(1), '', 'cannot be empty'],
  [z.string().max(1), 'ab', 'may have at most 1 character'],
  [z.string(), 3, 'must be text'],
  [z.string().regex(/a/), 'b', 'is not in a form that is allowed here'],
  [z.int(), 1.5, 'must be a whole number'],
  [z.number().positive(), 0, 'must be more than 0'],
  [z.number().max(3), 4, 'must be at most 3'],
  [z.array(z.string()).min(2), [], 'must have at least 2 entries'],
  [z.enum(['peak', 'valley']), 'top', 'must be one of: peak, valley'],
  [z.object({ name: z.string() }), {}, 'this field is required'],
  [z.strictObject({}), { nmae: 1 }, 'there is no field "nmae"'],
  [z.string().min(1, phrase('give a title')), '', 'give a title'],
])('words fault %# plainly', (schema, input, wording) => {
  expect(checkSchema(schema, input).faults?.map(({ cause }) => english(cause))).toEqual([wording])
})

it('keeps the values of a refinement’s cause, and its path', () => {
  const cause = msg('"{name}" is listed twice', { name: 'H' })
  const schema = z.string().superRefine((_, context) => refuse(context, ['labels', 1], cause))
  expect(checkSchema(schema, 'H').faults).toEqual([{ path: ['labels', 1], cause }])
})

it('gives the parsed value where nothing is wrong', () => {
  expect(checkSchema(z.object({ rise: z.int().default(2) }), {})).toEqual({ data: { rise: 2 } })
})
