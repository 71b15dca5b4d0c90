import { z } from 'zod'
import { chooseRegister } from '../../project/registers.ts'
import { speakerIdOf } from '../../project/speakers.ts'
import { defineCall, nameField, projectField } from '../../runtime/call.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { changeSpeakers, speakerRows } from '../corpus/index.ts'
import { msg, phrase } from '../../output/message.ts'

/** Wider than the tracker's limits, as an estimate can be. */
const edgeField = z
  .number(phrase('give a number of hertz'))
  .min(10, phrase('give 10 Hz or more'))
  .max(3000, phrase('give 3000 Hz or less'))

export const speakerRegister = defineCall({
  summary: 'Show or set the register of a speaker, which the RONDO scale of their skeletons spans',
  input: z
    .object({
      project: projectField,
      speaker: nameField.describe('the speaker'),
      bottom: edgeField.optional().meta({ placeholder: 'hz' }).describe('its bottom in Hz'),
      top: edgeField.optional().meta({ placeholder: 'hz' }).describe('its top in Hz'),
      estimate: z.boolean().default(false).describe('estimate it afresh from the speaker’s F0'),
      labeller: labellerField,
    })
    .refine(
      ({ bottom, top }) => (bottom === undefined) === (top === undefined),
      phrase('give both the bottom and the top'),
    )
    .refine(({ bottom = 0, top = Infinity }) => bottom < top, phrase('the bottom must lie below the top'))
    .refine(
      ({ bottom, estimate }) => !estimate || bottom === undefined,
      phrase('give a register or ask for an estimate, not both'),
    ),
  writes: true,
  run({ speaker, bottom, top, estimate, ...input }, { projects }) {
    const project = projects.get(input.project)
    const speakerId = speakerIdOf(project, speaker)
    const register = bottom && top ? { bottomHz: bottom, topHz: top } : undefined
    if (!register && !estimate) return { speakers: speakerRows(project), batch: null }
    return changeSpeakers(project, input.labeller, msg('Set the register of {speaker}', { speaker }), () =>
      chooseRegister(project, speakerId, register),
    )
  },
})
