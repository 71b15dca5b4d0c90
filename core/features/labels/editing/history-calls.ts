import { z } from 'zod'
import { userError, UserError } from '../../../errors.ts'
import type { Change } from '../../../project/history/apply-changes.ts'
import { changesOf, readHistory, LOOSE_BATCH } from '../../../project/history/history.ts'
import type { ProjectChange } from '../../../project/history/project-changes.ts'
import { LostEditError } from '../../../project/history/lost-edit.ts'
import type { Project } from '../../../project/project.ts'
import { getRecording } from '../../../project/recordings.ts'
import { restoreState } from '../../../project/history/restore-state.ts'
import {
  abandonEdit,
  editsOfBatch,
  editsWith,
  nextStep,
  takeStep,
  type Direction,
  type Edit,
  type Step,
} from '../../../project/history/undo.ts'
import { defineCall, projectField, type Call } from '../../../runtime/call.ts'
import { followPhones } from '../find-syllables.ts'
import { openRecording, recordingField, recordingInput } from '../../../runtime/recording-input.ts'
import { editingState, editResult, type EditResult } from '../../../project/history/editing-state.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { placeOfStep, type StepPlace } from './step-place.ts'
import { msg, type Text } from '../../../output/message.ts'

const NOTHING_TO = { undo: msg('There is nothing to undo.'), redo: msg('There is nothing to redo.') }
const LOOK_BEFORE = {
  undo: msg('Another window or command has edited this recording. Look at it before you undo.'),
  redo: msg('Another window or command has edited this recording. Look at it before you redo.'),
}

const stepInput = z.object({
  project: projectField,
  recording: recordingField.optional(),
  labeller: labellerField,
  seen: z.int().optional().describe('refuse unless this is still the newest entry of the recording’s history'),
  shown: z.int().optional().describe('the id of the recording that is on show, and that --seen then speaks of'),
  batch: z.string().optional().describe('take this change, as its `--json` names it, and not the last edit'),
})

export interface StepResult extends Omit<EditResult, 'state'> {
  /** The recording whose `state` and `changes` these are. Both are null for an edit that concerns no one recording. */
  recordingId: number | null
  state: EditResult['state'] | null
  description: Text
  /** More than one for a replacement across the corpus. */
  recordings: number
  leftAlone: number
  /** Whether it changed speakers or attributes, as an import may do beside labels. */
  ofSpeakers: boolean
  place: StepPlace
}

function editsToStep(project: Project, direction: Direction, batch?: string, recordingId?: number): Edit[] {
  if (batch !== undefined) return editsOfBatch(project, direction, batch)
  const edit = nextStep(project, direction, recordingId)
  if (!edit) return []
  return recordingId !== undefined && edit.batch?.startsWith(LOOSE_BATCH) ? [edit] : editsWith(project, direction, edit)
}

/** An edit that is lost says so once, and then stands in the way no longer. */
export function stepOrAbandon(project: Project, direction: Direction, edits: Edit[], labeller: string): Step {
  if (edits.length === 0) throw new UserError(NOTHING_TO[direction])
  try {
    return takeStep(project, direction, edits, labeller, (id) => followPhones(project, getRecording(project, id)))
  } catch (error) {
    if (error instanceof LostEditError) abandonEdit(project, edits[0])
    throw error
  }
}

function stepCall(direction: Direction, summary: string): Call<typeof stepInput, StepResult> {
  return defineCall({
    summary,
    input: stepInput,
    writes: true,
    reachesAll: ({ recordingId, recordings, ofSpeakers }: StepResult) =>
      recordingId === null || recordings > 1 || ofSpeakers,
    run({ recording, labeller, seen, shown, batch, ...input }, context) {
      const project = context.projects.get(input.project)
      const id = recording === undefined ? undefined : openRecording({ ...input, recording }, context).recording.id
      const edits = editsToStep(project, direction, batch, id)
      const watched = edits.find(({ recordingId }) => recordingId === (id ?? shown))?.recordingId ?? undefined
      if (watched !== undefined && seen !== undefined && seen !== editingState(project, watched).lastEntry) {
        throw new UserError(LOOK_BEFORE[direction])
      }
      const step = stepOrAbandon(project, direction, edits, labeller)
      const [{ description, recordingId: first }] = edits
      if (first === null && step.projectChanges.length + step.changes.size === 0)
        throw userError('Later changes depend on this one. Take those back first.')
      const recordingId = watched ?? first
      const changes: Change[] = step.changes.get(recordingId ?? 0) ?? []
      return {
        ...(recordingId === null
          ? { state: null, changes: [], changed: true }
          : editResult(project, recordingId, changes)),
        ...{ recordingId, description, recordings: step.changes.size, leftAlone: step.leftAlone },
        ofSpeakers: edits.some(({ subject }) => subject === 'speakers'),
        place: placeOfStep(project, step, recordingId),
      }
    },
  })
}

export const undo = stepCall('undo', 'Undo the last edit to the project, or to one recording')
export const redo = stepCall('redo', 'Make an undone edit again')

export const nextSteps = defineCall({
  summary: 'The edits that would be undone and redone next',
  input: z.object({ project: projectField }),
  run(input, { projects }) {
    const project = projects.get(input.project)
    const [undo, redo] = (['undo', 'redo'] as const).map((direction) => {
      const edit = nextStep(project, direction)
      if (!edit) return null
      // Undoing the division of a recording removes the sides that it made.
      const [first] = edit.subject === 'removal' ? changesOf<ProjectChange>(project, edit.id) : []
      const isRemoval = first?.kind === 'removal' && !(direction === 'undo' ? first.before : first.after)
      return { description: edit.description, isRemoval }
    })
    return { undo, redo }
  },
})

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
