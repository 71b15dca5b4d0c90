import { z } from 'zod'
import { TIMINGS } from '../../methods/hsmm/training.ts'
import { DURATION_SOURCES } from '../../methods/voice/speak.ts'
import { phrase } from '../../output/message.ts'
import { nameField, outField, pathField, projectField, seedField } from '../../runtime/call.ts'
import { recordingField } from '../../runtime/recording-input.ts'
import { selectionInput, selectsAll } from '../../runtime/selection/selection.ts'

export const speechInput = z.object({
  project: projectField,
  name: nameField.optional().describe('the voice (default: the newest)'),
  f0From: nameField.optional().describe('a model set whose F0 takes the place of the voice’s own'),
  durations: z
    .enum(DURATION_SOURCES)
    .default('recorded')
    .describe('the phones’ lengths: as labelled, or from the duration model'),
  timing: z
    .enum(TIMINGS)
    .optional()
    .describe('where the tones are (default: predicted with --f0-from, else annotated)'),
  globalVariance: z.enum(['on', 'off']).default('on').describe('restore the variance that averaging takes away'),
  seed: seedField,
})

export const speakInput = speechInput
  .extend({
    ...selectionInput.shape,
    labels: z
      .array(pathField)
      .default([])
      .describe('speak this HTS label file, or this folder’s .lab files, instead; may be repeated'),
    draw: z.boolean().default(false).describe('also draw each recording and its synthetic speech, as SVG and PNG'),
    out: outField,
  })
  .refine(({ draw, labels }) => !draw || labels.length === 0, phrase('--draw goes with recordings, not --labels'))
  .refine((input) => selectsAll(input) || input.labels.length === 0, phrase('give recordings or --labels, not both'))

export const previewInput = speechInput.extend({ recording: recordingField })
