import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { batchEntry, nextStep, readHistory, restoreState, takeStep, type Direction } from '../../store/history.ts'
import { defineCall, projectField, type Call } from '../call.ts'
import { openRecording, recordingField, recordingInput } from '../recording/recording-input.ts'
import { editingState, editResult, type EditResult } from './editing-state.ts'
import { labellerField } from './labeller.ts'

const stepInput = z.object({
  project: projectField,
  recording: recordingField.optional(),
  labeller: labellerField,
  seen: z.int().optional().describe('refuse unless this is still the newest entry of the recording’s history'),
  batch: z
    .string()
    .optional()
    .describe('take this change to many recordings, as its `--json` names it, and not the last edit'),
})

export interface StepResult extends EditResult {
  description: string
  /** More than one for a replacement across the corpus. */
  recordings: number
  leftAlone: number
}

function stepCall(direction: Direction, summary: string): Call<typeof stepInput, StepResult> {
  return defineCall({
    summary,
    input: stepInput,
    writes: true,
    run({ recording, labeller, seen, batch, ...input }, context) {
      const project = context.projects.get(input.project)
      const id = recording === undefined ? undefined : openRecording({ ...input, recording }, context).recording.id
      if (id !== undefined && seen !== undefined && seen !== editingState(project, id).lastEntry) {
        throw new UserError(`Another window or command has edited this recording. Look at it before you ${direction}.`)
      }
      const entry = batch === undefined ? nextStep(project, direction, id) : batchEntry(project, batch)
      if (!entry) throw new UserError(`There is nothing to ${direction}.`)
      const { changes, leftAlone } = takeStep(project, direction, entry, labeller)
      const result = editResult(project, entry.recordingId, changes.get(entry.recordingId) ?? [])
      return { ...result, description: entry.description, recordings: changes.size, leftAlone }
    },
  })
}

export const undo = stepCall('undo', 'Undo the last edit to a recording, or to any')
export const redo = stepCall('redo', 'Make an undone edit again')

export const listHistory = defineCall({
  summary: 'List a recording’s edits, newest first',
  input: recordingInput.extend({ limit: z.int().min(1).default(1000).describe('how many at most') }),
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    return { entries: readHistory(project, recording.id, input.limit) }
  },
})

export const restore = defineCall({
  summary: 'Bring a recording back to an earlier state',
  input: recordingInput.extend({
    to: z.int().min(0).describe('an entry of the history, or 0 for the state before any edit'),
    labeller: labellerField,
  }),
  writes: true,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    return editResult(project, recording.id, restoreState(project, recording.id, input.to, input.labeller))
  },
})
