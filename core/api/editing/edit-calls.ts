import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { STATUSES } from '../../annotation/review.ts'
import { UserError } from '../../errors.ts'
import { correctByDrawing, correctStretch, STRETCH_OPERATIONS, type Recorrection } from '../../pitch/corrections.ts'
import { frameSpan, type Track } from '../../pitch/track.ts'
import { readCorrections } from '../../store/corrections.ts'
import { commitEdit, type Authorship } from '../../store/history.ts'
import type { Project } from '../../store/project.ts'
import type { Recording } from '../../store/recordings.ts'
import { readTrack } from '../../store/tracks.ts'
import { defineCall } from '../call.ts'
import { openRecording, recordingInput } from '../recording/recording-input.ts'
import { labelChangeSchema, labelField } from './change-schema.ts'
import { editResult, type EditResult } from './editing-state.ts'
import { labellerField } from './labeller.ts'

const STRETCH_DESCRIPTIONS = {
  'octave-up': 'F0 an octave up',
  'octave-down': 'F0 an octave down',
  voice: 'Voice',
  unvoice: 'Unvoice',
  restore: 'Restore F0',
}

const editInput = recordingInput.extend({ labeller: labellerField })

export const editLabels = defineCall({
  summary: 'Change a recording’s tiers and labels',
  input: editInput.extend({ description: z.string().max(500), changes: z.array(labelChangeSchema) }),
  writes: true,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    return editResult(project, recording.id, commitEdit(project, recording.id, input.changes, input))
  },
})

export const editReview = defineCall({
  summary: 'Set a recording’s status or note',
  input: editInput.extend({
    status: z.enum(STATUSES).optional().describe('the new status'),
    note: labelField.optional().describe('the new note'),
  }),
  writes: true,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const before = { status: recording.status, note: recording.note }
    const after = { status: input.status ?? before.status, note: input.note ?? before.note }
    const description =
      after.status === before.status ? 'Edit the note' : `Mark as ${after.status.replace('todo', 'to do')}`
    const changes = isDeepStrictEqual(before, after) ? [] : [{ kind: 'review' as const, before, after }]
    return editResult(project, recording.id, commitEdit(project, recording.id, changes, { ...input, description }))
  },
})

function recorrect(
  project: Project,
  { id, name }: Recording,
  by: Authorship,
  plan: (track: Track) => Recorrection,
): EditResult {
  return project.transaction(() => {
    const track = readTrack(project, id)
    if (!track) throw new UserError(`${name} has no F0 to correct yet. Analyse it first.`)
    const recorrection = plan(track)
    const before = readCorrections(project, id, recorrection.first, recorrection.pastLast)
    const changes = isDeepStrictEqual(before, recorrection.after)
      ? []
      : [{ kind: 'corrections' as const, ...recorrection, before }]
    return editResult(project, id, commitEdit(project, id, changes, by))
  })
}

export const correctF0 = defineCall({
  summary: 'Correct the F0 of a stretch',
  input: editInput
    .extend({
      operation: z.enum(STRETCH_OPERATIONS).describe('what to do'),
      start: z.number().describe('start of the stretch, in seconds'),
      end: z.number().describe('end of the stretch, in seconds'),
    })
    .refine(({ start, end }) => start <= end, 'the start must come before the end'),
  writes: true,
  run({ operation, start, end, labeller, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const description = `${STRETCH_DESCRIPTIONS[operation]}, ${start.toFixed(2)}–${end.toFixed(2)} s`
    return recorrect(project, recording, { labeller, description }, (track) => {
      const earlier = readCorrections(project, recording.id, ...frameSpan(start, end, track.f0Hz.length))
      return correctStretch(track, earlier, operation, start, end)
    })
  },
})

export const drawF0 = defineCall({
  summary: 'Replace F0 by a drawn line',
  input: editInput.extend({ stroke: z.array(z.object({ time: z.number(), hz: z.number().positive() })).min(1) }),
  writes: true,
  run({ stroke, labeller, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const description = `Draw F0 from ${stroke[0].time.toFixed(2)} s`
    return recorrect(project, recording, { labeller, description }, (track) =>
      correctByDrawing(stroke, track.f0Hz.length),
    )
  },
})
