import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { listRecordings } from '../../store/recordings.ts'
import { chooseRange, setSpeaker } from '../../store/speakers.ts'
import { defineCall, hertzField, nameField, projectField } from '../call.ts'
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
    recordings: z
      .array(z.union([z.string(), z.int()]))
      .min(1)
      .describe('names of recordings'),
  }),
  writes: true,
  run({ speaker, recordings, ...input }, { projects }) {
    const project = projects.get(input.project)
    const named = Map.groupBy(listRecordings(project), ({ name }) => name)
    const ids = recordings.flatMap((nameOrId) => {
      if (typeof nameOrId === 'number') return [nameOrId]
      const found = named.get(nameOrId.normalize('NFC'))
      if (!found) throw new UserError(`${input.project}: there is no recording "${nameOrId}"`)
      return found.map(({ id }) => id)
    })
    setSpeaker(project, ids, speaker)
    return { speakers: speakerRows(project) }
  },
})
