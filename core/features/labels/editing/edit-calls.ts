import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { userErrorAt } from '../../../errors.ts'
import type { LabelChange } from '../../../methods/annotation/edits/change.ts'
import { STATUSES } from '../../../methods/annotation/review.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import { editResult } from '../../../project/history/editing-state.ts'
import { commitEdit, extendLastEdit } from '../../../project/history/history.ts'
import type { Recording } from '../../../project/recordings.ts'
import { defineCall, nameField } from '../../../runtime/call.ts'
import { editInput, openRecording } from '../../../runtime/recording-input.ts'
import { settleEdited } from '../consensus/decide.ts'
import { followLastEdit } from '../find-syllables.ts'
import { followPhrases } from '../follow-phrases.ts'
import { labelChangeSchema, labelField } from './change-schema.ts'
import { throughPhones } from './through-phones.ts'
import { english, msg } from '../../../output/message.ts'

const MARK_AS = { todo: msg('Mark as to do'), done: msg('Mark as done'), flagged: msg('Mark as flagged') }

const shortText = z.string().max(500)
/** Plain text, or a message whose values are plain, which the window words anew in each language. */
const descriptionField = z.union([
  shortText,
  z
    .object({ messageKey: shortText, values: z.record(nameField, z.union([shortText, z.number()])).optional() })
    .refine((message) => JSON.stringify(message).length <= 2000 && english(message).length <= 500),
])

function refusePointsOutside({ name, seconds }: Recording, changes: LabelChange[]): void {
  const outside = changes
    .flatMap((change) => (change.kind === 'peaks' ? change.after : []))
    .flatMap((peak) => [peak, peak.rise, peak.fall])
    .find(({ time }) => time < -STEP_SECONDS || time > seconds + STEP_SECONDS)
  if (outside)
    throw userErrorAt(name, 'a peak or valley at {time} s would lie outside the recording.', {
      time: outside.time.toFixed(3),
    })
}

export const editLabels = defineCall({
  summary: 'Change a recording’s tiers, labels and peaks',
  input: editInput.extend({
    description: descriptionField,
    changes: z.array(labelChangeSchema),
    syllabify: z
      .boolean()
      .optional()
      .describe('have the program’s syllables follow the phones and words, and its tones the accent phrases, at once'),
  }),
  writes: true,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    refusePointsOutside(recording, input.changes)
    const made = project.transaction(() => {
      const edit = input.syllabify ? throughPhones(project, recording, input.changes) : undefined
      const own = commitEdit(project, recording.id, edit?.own ?? input.changes, input)
      own.push(...settleEdited(project, recording, own))
      if (!edit || own.length === 0) return own
      own.push(...extendLastEdit(project, recording.id, edit.carried))
      return [...own, ...followLastEdit(project, recording), ...followPhrases(project, recording, input.changes)]
    })
    return editResult(project, recording.id, made)
  },
})

export const editReview = defineCall({
  summary: 'Set a recording’s status or note',
  input: editInput.extend({
    status: z.enum(STATUSES).optional().describe('the new status'),
    note: labelField.optional().meta({ placeholder: 'text' }).describe('the new note'),
    seenNote: z.string().optional().describe('the note that it replaces; any other is kept, with the new one after it'),
  }),
  writes: true,
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    const before = { status: recording.status, note: recording.note }
    const { note = before.note, seenNote = before.note } = input
    const isUnseen = seenNote !== before.note && before.note !== '' && note !== before.note
    const after = { status: input.status ?? before.status, note: isUnseen ? `${before.note}\n${note}` : note }
    const description = after.status === before.status ? msg('Edit the note') : MARK_AS[after.status]
    const changes = isDeepStrictEqual(before, after) ? [] : [{ kind: 'review' as const, before, after }]
    return editResult(project, recording.id, commitEdit(project, recording.id, changes, { ...input, description }))
  },
})
