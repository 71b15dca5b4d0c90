import { z } from 'zod'
import { changeSpeakerName, chooseRange, setSpeaker } from '../../store/speakers.ts'
import { defineCall, hertzField, nameField, projectField } from '../call.ts'
import { recordingField, recordingsMatching } from '../recording/recording-input.ts'
import { speakerRows } from './overview.ts'

export const speakerRange = defineCall({
  summary: 'Set the F0 range of a speaker; with no limits, go back to the estimate',
  input: z
    .object({
      project: projectField,
      speaker: nameField.describe('the speaker'),
      floor: hertzField.optional().describe('lowest F0 in Hz'),
      ceiling: hertzField.optional().describe('highest F0 in Hz'),
    })
    .refine(({ floor, ceiling }) => (floor === undefined) === (ceiling === undefined), 'give both limits, or neither')
    .refine(({ floor = 0, ceiling = Infinity }) => floor < ceiling, 'the floor must lie below the ceiling'),
  writes: true,
  run({ speaker, floor, ceiling, ...input }, { projects }) {
    const project = projects.get(input.project)
    chooseRange(project, speaker, floor && ceiling ? { floorHz: floor, ceilingHz: ceiling } : undefined)
    return { speakers: speakerRows(project) }
  },
})

export const assignSpeaker = defineCall({
  summary: 'Give recordings to a speaker, new or known',
  input: z.object({
    project: projectField,
    speaker: nameField.describe('the speaker'),
    recordings: z.array(recordingField).min(1).describe('names of recordings'),
  }),
  writes: true,
  run({ speaker, recordings, ...input }, { projects }) {
    const project = projects.get(input.project)
    const ids = recordingsMatching(project, recordings).map(({ id }) => id)
    setSpeaker(project, ids, speaker)
    return { speakers: speakerRows(project) }
  },
})

export const renameSpeaker = defineCall({
  summary: 'Give a speaker another name, keeping their range and analyses',
  input: z.object({
    project: projectField,
    speaker: nameField.describe('the speaker'),
    name: nameField.describe('the new name'),
  }),
  writes: true,
  run({ speaker, name, ...input }, { projects }) {
    const project = projects.get(input.project)
    changeSpeakerName(project, speaker, name.normalize('NFC'))
    return { speakers: speakerRows(project) }
  },
})
