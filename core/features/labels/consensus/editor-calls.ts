/** What Label needs to walk through the differences and settle each. */
import { z } from 'zod'
import { userError } from '../../../errors.ts'
import { newChoice } from '../../../methods/annotation/consensus/adjudication.ts'
import { msg } from '../../../output/message.ts'
import { editResult } from '../../../project/history/editing-state.ts'
import { defineCall } from '../../../runtime/call.ts'
import { editInput, openRecording, recordingInput } from '../../../runtime/recording-input.ts'
import { selectionInput } from '../../../runtime/selection/selection.ts'
import { labelField } from '../editing/change-schema.ts'
import { commitDecisions } from './decide.ts'
import { adjudicationsIn, differencesOf, keyOf, selectedAdjudications } from './differences.ts'

export const countDifferences = defineCall({
  summary: 'How many differences between labellers are open in each tier of each recording',
  input: selectionInput,
  run: (input, { projects }) => ({
    tiers: selectedAdjudications(projects.get(input.project), input).map(({ recording, adjudication, open }) => {
      return { recordingId: recording.id, name: adjudication.name, isUnused: adjudication.isUnused, open: open.length }
    }),
  }),
})

export const listDifferences = defineCall({
  summary: 'A recording’s open differences between labellers',
  input: recordingInput.extend({ tier: z.string().optional() }),
  run(input, context) {
    const { project, recording } = openRecording(input, context)
    return {
      recordingId: recording.id,
      differences: adjudicationsIn(project, recording, input.tier).flatMap(differencesOf),
    }
  },
})

export const settleDifference = defineCall({
  summary: 'Settle one difference with a labeller’s version, a new label, or the consensus as it is',
  input: editInput.extend({
    tier: z.string(),
    key: z.string(),
    version: z.int().min(0).optional(),
    label: labelField.optional(),
  }),
  writes: true,
  run({ tier, key, version, label, ...input }, context) {
    const { project, recording } = openRecording(input, context)
    const found = adjudicationsIn(project, recording, tier).at(0)
    const spot = found?.open.find((it) => keyOf(it) === key)
    const taken = version === undefined ? undefined : (spot?.versions.at(version) ?? null)
    if (!found || !spot || taken === null)
      throw userError('{recording} was changed by another window or command meanwhile, so this edit was not made.', {
        recording: recording.name,
      })
    const chosen = label === undefined ? taken : newChoice(spot, label, found.adjudication.versions[0])
    const description = msg('Settle the difference in {tier} at {time} s', { tier, time: spot.start.toFixed(2) })
    const made = commitDecisions(project, found, [{ spot, chosen }], { labeller: input.labeller, description })
    return editResult(project, recording.id, made)
  },
})
