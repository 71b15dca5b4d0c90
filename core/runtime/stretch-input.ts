import { z } from 'zod'
import { userError } from '../errors.ts'
import type { Recording } from '../project/recordings.ts'
import { secondsField } from './call.ts'
import { recordingInput } from './recording-input.ts'
import { msg, phrase } from '../output/message.ts'

const MAX_READ_SECONDS = 120
const MAX_SECONDS = 1e6

export const columnsField = z.int().min(1).max(8192)

export const stretchInput = recordingInput
  .extend({ start: secondsField.min(0), end: secondsField.max(MAX_SECONDS) })
  .refine(({ start, end }) => start < end, phrase('the start must come before the end'))

/** For a call that reads all the samples of its stretch. */
export function readableStretch<Input extends z.ZodType<{ start: number; end: number }>>(input: Input): Input {
  return input.refine(({ start, end }) => end - start <= MAX_READ_SECONDS, {
    params: { cause: msg('at most {n} s can be read at once', { n: MAX_READ_SECONDS }) },
  })
}

/** For a call on the whole recording, unless a start or an end is given. */
export const optionalStretchInput = recordingInput
  .extend({
    start: secondsField.min(0).default(0).describe('where the stretch starts'),
    end: secondsField.max(MAX_SECONDS).optional().describe('where it ends (default: with the recording)'),
  })
  .refine(({ start, end = Infinity }) => start < end, phrase('the start must come before the end'))

/** In seconds. */
export interface Span {
  start: number
  end: number
}

/** The part of `span` that lies in the recording; without one, all of it. */
export function spanWithin({ name, seconds }: Recording, span?: Span): Span {
  if (!span) return { start: 0, end: seconds }
  if (span.start < seconds) return { start: span.start, end: Math.min(span.end, seconds) }
  throw userError('{recording} ends at {end} s, before {start} s.', {
    recording: name,
    end: seconds.toFixed(3),
    start: span.start,
  })
}
