import { randomUUID } from 'node:crypto'
import { z } from 'zod'
import { userError } from '../../../errors.ts'
import { msg } from '../../../output/message.ts'
import type { RecordingState } from '../../../project/analysis-state.ts'
import { editSides } from '../../../project/dialogues/edit-sides.ts'
import { nameInDialogue, namingOf } from '../../../project/dialogues/sides.ts'
import type { Project } from '../../../project/project.ts'
import { withPlainItems, type TierHead } from '../../../project/tiers.ts'
import { defineJob, nameField, type JobContext } from '../../../runtime/call.ts'
import { labellerField } from '../../../runtime/labeller.ts'
import { selectedStates, selectionInput } from '../../../runtime/selection/selection.ts'
import { inTurn } from '../../../runtime/stage-progress.ts'
import { speakerRows } from '../overview.ts'
import { loudChannels, measureChannel, speechIn } from './loud-channels.ts'
import { moveTiers, type TierMove } from './move-tiers.ts'

/** Each tier of a recording, with its name in the project and that in a dialogue's files. */
function namedTiers(project: Project, { recording, tiers }: RecordingState): { tier: TierHead; names: string[] }[] {
  const naming = namingOf(project, recording.id)
  return tiers.map((tier) => ({
    tier,
    names: naming ? [tier.name, nameInDialogue(naming, recording.speaker, tier.name)] : [tier.name],
  }))
}

async function channelsFor(
  project: Project,
  { recording, tiers }: RecordingState,
  moved: TierHead[],
  context: JobContext,
): Promise<TierMove['channels']> {
  const staying = tiers.filter((tier) => !moved.includes(tier) && tier.computedFrom === null)
  const speech = [moved, staying].map((heads) => speechIn(heads.map((head) => withPlainItems(project, head))))
  if (speech.some((spans) => spans.length === 0)) return undefined
  const { audioPath, seconds, channel } = recording
  const [ofMoved = channel, ofStaying = channel] = (await loudChannels([audioPath], speech, seconds, context)) ?? []
  if (ofMoved === ofStaying) return undefined
  const isOfMoved = ofMoved !== channel
  return { other: await measureChannel(audioPath, isOfMoved ? ofMoved : ofStaying, context), isOfMoved }
}

export const giveTiers = defineJob({
  summary: 'Give tiers to a speaker, who gets a side of their own in each recording that has them',
  input: selectionInput.extend({
    to: nameField.meta({ placeholder: 'speaker' }).describe('the speaker, new or known'),
    tiers: z.array(z.string()).min(1).describe('names of tiers'),
    labeller: labellerField,
  }),
  writes: true,
  whenCancelled: msg('No tier was moved.'),
  async run({ to, tiers: wanted, labeller, ...input }, context) {
    const project = context.projects.get(input.project)
    const speaker = to.normalize('NFC')
    const states = selectedStates(project, input).map((state) => ({ state, named: namedTiers(project, state) }))
    const names = new Set(states.flatMap(({ named }) => named.flatMap((it) => it.names)))
    const tier = wanted.find((name) => !names.has(name))
    if (tier !== undefined)
      throw userError('No recording has a tier "{tier}". The tiers are: {names}.', {
        tier,
        names: [...names].join(', '),
      })

    const moves: TierMove[] = []
    for await (const [{ state, named }] of inTurn(context.job, msg('Comparing channels'), states)) {
      const moved = named.flatMap((it) => (it.names.some((name) => wanted.includes(name)) ? it.tier : []))
      if (moved.length === 0 || state.recording.speaker === speaker) continue
      const computed = moved.find(({ computedFrom }) => computedFrom !== null)
      if (computed)
        throw userError('The tier "{tier}" is the program’s, and follows the others.', { tier: computed.name })
      const channels = await channelsFor(project, state, moved, context)
      moves.push({ recordingId: state.recording.id, tierIds: moved.map(({ id }) => id), channels })
    }
    const by = { labeller, description: msg('Give tiers to another speaker'), batch: randomUUID() }
    const batch = editSides(project, by, (editor) => moves.forEach((move) => moveTiers(project, editor, move, speaker)))
    return { recordings: moves.length, speakers: speakerRows(project), batch }
  },
})
