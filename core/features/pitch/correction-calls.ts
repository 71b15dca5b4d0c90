import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import { usageError } from '../../errors.ts'
import {
  correctStretch,
  drawnFrames,
  STRETCH_OPERATIONS,
  withValues,
  type Correction,
  type Recorrection,
} from '../../methods/pitch/corrections.ts'
import { pinReach, type PinReach } from '../../methods/pitch/pin-reach.ts'
import { searchThroughPin } from '../../methods/pitch/pinned-search.ts'
import { frameSpan, STEP_SECONDS } from '../../methods/pitch/track.ts'
import { msg, phrase } from '../../output/message.ts'
import { readCorrections } from '../../project/corrections.ts'
import { editResult, type EditResult } from '../../project/history/editing-state.ts'
import { commitEdit, type Authorship } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import { defineCall, hertzField, secondsField } from '../../runtime/call.ts'
import { editInput, openRecording } from '../../runtime/recording-input.ts'
import { requireAnalysis, withSignal } from '../../runtime/recording-signal.ts'
import { readCorrectionEdits } from './correction-edits.ts'

const DESCRIPTIONS = {
  'octave-up': msg('F0 an octave up'),
  'octave-down': msg('F0 an octave down'),
  voice: msg('Voice'),
  unvoice: msg('Unvoice'),
  restore: msg('Restore F0'),
  voiced: msg('Class as voiced'),
  unvoiced: msg('Class as unvoiced'),
  mixed: msg('Class as mixed'),
  irregular: msg('Class as irregular'),
  silence: msg('Class as silence'),
}

function recorrect(project: Project, recordingId: number, by: Authorship, recorrection: Recorrection): EditResult {
  const before = readCorrections(project, recordingId, recorrection.first, recorrection.pastLast)
  const changes = isDeepStrictEqual(before, recorrection.after)
    ? []
    : [{ kind: 'corrections' as const, ...recorrection, before }]
  return editResult(project, recordingId, commitEdit(project, recordingId, changes, by))
}

function setValues(project: Project, recordingId: number, by: Authorship, values: Correction[]): EditResult {
  const earlier = readCorrections(project, recordingId, values.at(0)?.frame ?? 0, (values.at(-1)?.frame ?? -1) + 1)
  return recorrect(project, recordingId, by, withValues(earlier, values))
}

export const correctF0 = defineCall({
  summary: 'Correct the F0, voicing or frame class of a stretch',
  input: editInput
    .extend({
      operation: z.enum(STRETCH_OPERATIONS).describe('what to do, or the class to give'),
      start: secondsField.describe('start of the stretch, in seconds'),
      end: secondsField.describe('end of the stretch, in seconds'),
    })
    .refine(({ start, end }) => start <= end, phrase('the start must come before the end')),
  writes: true,
  needs: () => ['f0'],
  run({ operation, start, end, labeller, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const { track } = requireAnalysis(project, recording)
    const earlier = readCorrections(project, recording.id, ...frameSpan(start, end, track.f0Hz.length))
    const description = msg('{operation}, {start}–{end} s', {
      operation: DESCRIPTIONS[operation],
      start: start.toFixed(2),
      end: end.toFixed(2),
    })
    return recorrect(
      project,
      recording.id,
      { labeller, description },
      correctStretch(track, earlier, operation, start, end),
    )
  },
})

export const drawF0 = defineCall({
  summary: 'Replace F0 by a drawn line',
  input: editInput.extend({ stroke: z.array(z.object({ time: z.number(), hz: z.number().positive() })).min(1) }),
  writes: true,
  run({ stroke, labeller, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const values = drawnFrames(stroke, requireAnalysis(project, recording).track.f0Hz.length)
    return setValues(
      project,
      recording.id,
      { labeller, description: msg('Draw F0 from {time} s', { time: stroke[0].time.toFixed(2) }) },
      values,
    )
  },
})

export const pinF0 = defineCall({
  summary: 'Search the F0 path again through a point',
  input: editInput.extend({
    time: secondsField.min(0).describe('the point’s time, in seconds'),
    hz: hertzField.describe('its F0'),
  }),
  writes: true,
  needs: () => ['f0'],
  async run({ time, hz, labeller, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    if (time > recording.seconds)
      throw usageError('{recording} ends at {time} s.', {
        recording: recording.name,
        time: recording.seconds.toFixed(2),
      })
    const { track, range } = requireAnalysis(project, recording)
    const pin = { frame: Math.min(track.f0Hz.length - 1, Math.round(time / STEP_SECONDS)), f0Hz: hz }
    const reach = (): PinReach =>
      pinReach(pin.frame, readCorrections(project, recording.id), readCorrectionEdits(project, recording.id))
    const found = await withSignal(recording, (signal) => searchThroughPin(signal, track, range, pin, reach()))
    // Another window may have corrected some of these frames during the search.
    const [first, last] = reach()
    const values = found.filter(({ frame }) => frame >= first && frame <= last)
    return setValues(
      project,
      recording.id,
      { labeller, description: msg('Pin F0 to {hz} Hz at {time} s', { hz: hz.toFixed(0), time: time.toFixed(2) }) },
      values,
    )
  },
})
