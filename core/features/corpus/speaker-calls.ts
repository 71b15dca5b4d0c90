import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import type { Project } from '../../project/project.ts'
import { editSpeakers } from '../../project/history/speaker-edits.ts'
import { changeSpeakerName, chooseRange, setSpeaker } from '../../project/speakers.ts'
import { defineCall, hertzField, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { recordingField, recordingsMatching } from '../../runtime/recording-input.ts'
import { speakerRows, type SpeakerRow } from './overview.ts'
import { msg, phrase, type Message } from '../../output/message.ts'

/** Does `work` as one step of undo, which `batch` names unless it changed nothing. */
export function changeSpeakers(
  project: Project,
  labeller: string,
  description: Message,
  work: () => void,
): { speakers: SpeakerRow[]; batch: string | null } {
  const batch = editSpeakers(project, { labeller, description, batch: randomUUID() }, work)
  return { speakers: speakerRows(project), batch }
}

export const speakerRange = defineCall({
  summary: 'Set the F0 range of a speaker; with no limits, go back to the estimate',
  input: z
    .object({
      project: projectField,
      speaker: nameField.describe('the speaker'),
      floor: hertzField.optional().describe('lowest F0 in Hz'),
      ceiling: hertzField.optional().describe('highest F0 in Hz'),
      labeller: labellerField,
    })
    .refine(
      ({ floor, ceiling }) => (floor === undefined) === (ceiling === undefined),
      phrase('give both limits, or neither'),
    )
    .refine(({ floor = 0, ceiling = Infinity }) => floor < ceiling, phrase('the floor must lie below the ceiling')),
  writes: true,
  run({ speaker, floor, ceiling, ...input }, { projects }) {
    const project = projects.get(input.project)
    const range = floor && ceiling ? { floorHz: floor, ceilingHz: ceiling } : undefined
    return changeSpeakers(project, input.labeller, msg('Set the F0 range of {speaker}', { speaker }), () =>
      chooseRange(project, speaker, range),
    )
  },
})

export const assignSpeaker = defineCall({
  summary: 'Give recordings to a speaker, new or known',
  input: z.object({
    project: projectField,
    speaker: nameField.describe('the speaker'),
    recordings: z.array(recordingField).min(1).describe('names of recordings'),
    labeller: labellerField,
  }),
  writes: true,
  run({ speaker, recordings, ...input }, { projects }) {
    const project = projects.get(input.project)
    const ids = recordingsMatching(project, recordings).map(({ id }) => id)
    return changeSpeakers(project, input.labeller, msg('Give recordings to {speaker}', { speaker }), () =>
      setSpeaker(project, ids, speaker.normalize('NFC')),
    )
  },
})

export const renameSpeaker = defineCall({
  summary: 'Give a speaker another name, keeping their range and analyses',
  input: z.object({
    project: projectField,
    speaker: nameField.describe('the speaker'),
    name: nameField.describe('the new name'),
    labeller: labellerField,
  }),
  writes: true,
  run({ speaker, name, ...input }, { projects }) {
    const project = projects.get(input.project)
    return changeSpeakers(
      project,
      input.labeller,
      msg('Rename the speaker {speaker} to {name}', { speaker, name }),
      () => changeSpeakerName(project, speaker, name.normalize('NFC')),
    )
  },
})
