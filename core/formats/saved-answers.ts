/** The file in which an exported listening test saves one listener's answers. */
import { z } from 'zod'
import { formatError } from '../errors.ts'
import { ANSWERS_FORMAT, type SavedAnswers } from '../methods/listening/blind-test.ts'
import { decodeText, previewText } from './text.ts'

const schema: z.ZodType<SavedAnswers> = z.object({
  format: z.literal(ANSWERS_FORMAT),
  test: z.string(),
  listener: z.string().trim().min(1).max(200),
  order: z.string(),
  answers: z.array(
    z.object({
      choice: z.int().min(0),
      replays: z.int().min(0),
      responseSeconds: z.number().min(0),
      answeredAt: z.iso.datetime(),
    }),
  ),
})

export function readSavedAnswers(bytes: Uint8Array): SavedAnswers {
  if (/^\s*<!doctype html/i.test(previewText(bytes.subarray(0, 64))))
    throw formatError('this is a web page. Give the .json file that the listener got from "Save my answers".')
  if (!previewText(bytes).includes(ANSWERS_FORMAT))
    throw formatError(
      'this is not a file of answers. Give the .json file that the listener got from "Save my answers".',
    )
  try {
    return schema.parse(JSON.parse(decodeText(bytes).text))
  } catch {
    throw formatError('these answers are cut short or have been changed. Ask the listener to save them again.')
  }
}
