/** Carries classes out of their inventory: into a tier, onto other recordings, and into another project. */
import { randomUUID } from 'node:crypto'
import { basename } from 'node:path'
import { z } from 'zod'
import { userError } from '../../errors.ts'
import { addTiers, checkTierName } from '../../methods/annotation/edits/tier-edits.ts'
import { fillGaps } from '../../methods/annotation/fill-gaps.ts'
import { adaptationOf, adapted, type LearntSpeaker } from '../../methods/classes/adaptation.ts'
import { assignUnits } from '../../methods/classes/assign-units.ts'
import type { NamedClass } from '../../methods/classes/edits.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg, phrase } from '../../output/message.ts'
import { commitEdit } from '../../project/history/history.ts'
import type { Project } from '../../project/project.ts'
import { getRecording } from '../../project/recordings.ts'
import { tierHeadsOf } from '../../project/tiers.ts'
import { defineCall, defineJob, nameField, pathField, type JobContext } from '../../runtime/call.ts'
import { readJsonFile } from '../../runtime/files/user-file.ts'
import { labellerField } from '../../runtime/labeller.ts'
import { unitSelectionInput, unitSelectionOf } from '../../runtime/selection/selection.ts'
import { collectUnits, type CollectedUnits } from './collect-units.ts'
import { readInventoryFile } from './files/read-inventory.ts'
import { readInventory } from './inventory-kind.ts'
import { contourChoiceOf, learningSettingsOf, learnInput, newNameField } from './learn-input.ts'
import { refuseToReplaceEdits, type LearningReport } from './learn.ts'
import { errorOf, inventoryInput, openInventory } from './open-inventory.ts'
import { saveInventory, type Run } from './queries/inventories.ts'
import { learntSpeakers, voicesAmong } from './speaker-pitches.ts'
import { summariser } from './summaries.ts'

export const writeClassTier = defineCall({
  summary: 'Write each unit’s class into a new tier, which one undo takes away',
  input: inventoryInput.extend({
    tier: nameField.optional().describe('the new tier’s name (default: the inventory’s)'),
    labeller: labellerField,
  }),
  writes: true,
  run({ labeller, ...input }, { projects }) {
    const project = projects.get(input.project)
    const { inventory, units, state } = openInventory(project, input.name)
    const name = input.tier ?? inventory.name
    checkTierName([], name)
    const nameOf = new Map(state.classes.map((it) => [it.id, it.name]))
    const items = units.map(({ recordingId, start, end }, unit) => ({
      recordingId,
      start,
      end,
      text: nameOf.get(state.classIds[unit]) ?? '',
    }))
    const recordings = Map.groupBy(items, ({ recordingId }) => recordingId)
    const by = {
      labeller,
      description: msg('Write the classes of {name}', { name: inventory.name }),
      batch: randomUUID(),
    }
    project.transaction(() => {
      for (const [id, own] of recordings) {
        const [recording, tiers] = [getRecording(project, id), tierHeadsOf(project, id)]
        if (tiers.some((tier) => tier.name === name))
          throw userError('{recording} has a tier "{tier}" already. Choose another name.', {
            recording: recording.name,
            tier: name,
          })
        const tier = fillGaps(
          { name, type: 'interval', items: own.map(({ start, end, text }) => ({ start, end, text })) },
          recording.seconds,
        )
        commitEdit(project, id, addTiers(tiers, [tier], recording.seconds), by)
      }
    })
    return { tier: name, recordings: recordings.size, batch: by.batch, warnings: [] as FileNote[] }
  },
})

/** Contours are normalised as they were for learning, since the models mean nothing on another scale. */
const applyInput = unitSelectionInput.extend({
  name: newNameField,
  tier: z.string().optional().describe('the interval tier whose items are classified (default: as it was learnt)'),
  leaveOutDoubtful: learnInput.shape.leaveOutDoubtful,
  keepPitch: z
    .boolean()
    .default(false)
    .describe('do not bring other speakers to the learning speaker’s level and range'),
})

interface Source {
  origin: string
  settings: Partial<Run['settings']>
  classes: NamedClass[]
  speakers: LearntSpeaker[]
}

/** Replaces the units' contours. @returns how many speakers were new to the classes, if any */
function adaptSpeakers(
  project: Project,
  { units, contours, normalise }: CollectedUnits,
  learnt: LearntSpeaker[],
): number | undefined {
  const newcomers = new Set<string | undefined>()
  for (const { pitch, members } of voicesAmong(project, units)) {
    const adaptation = adaptationOf(pitch, learnt, normalise)
    if (adaptation.isNew) newcomers.add(pitch.speaker)
    for (const unit of members) Object.assign(units[unit], adapted(contours[unit], units[unit].offsetCents, adaptation))
  }
  return newcomers.size || undefined
}

async function classifyWith(
  source: Source,
  input: z.output<typeof applyInput>,
  context: JobContext,
): Promise<LearningReport> {
  const project = context.projects.get(input.project)
  refuseToReplaceEdits(project, input.name)
  const tier = input.tier ?? source.settings.tier ?? 'syllable'
  const choice = {
    ...unitSelectionOf(project, { ...input, tier }),
    ...contourChoiceOf(source.settings),
    leaveOutDoubtful: input.leaveOutDoubtful,
  }
  const collected = await collectUnits(project, choice, source.settings.normalise, context)
  const adapts = !input.keepPitch && source.speakers.length > 0
  const adaptedSpeakers = adapts ? adaptSpeakers(project, collected, source.speakers) : undefined
  const units = collected.units.map((unit) => Object.assign(unit, { set: 'other' as const }))
  if (units.length < 2) throw userError('Too few units to classify: found {n}.', { n: units.length })
  const { classes, origin } = source
  const { labels, rmsCents } = assignUnits(units, { models: classes })
  const error = errorOf(classes, units)
  const settings = {
    ...learningSettingsOf(learnInput.parse({ ...input, method: 'split' })),
    ...source.settings,
    ...choice,
    normalise: collected.normalise,
    twoVoices: collected.twoVoices,
    automaticNormalise: undefined,
    adaptedSpeakers,
  }
  const counts = { train: 0, validation: 0, other: units.length, ...collected.leftOut }
  saveInventory(project, input.name, {
    run: { inputs: collected.inputs, settings, origin, history: [error], stoppedBy: 'classes', counts },
    ...{ units, steps: [] },
    state: {
      description: 'Apply',
      edited: false,
      error,
      classes,
      classIds: labels.map((label) => classes[label].id),
      rmsCents,
    },
  })
  return { ...summariser(project)(readInventory(project, input.name)), warnings: collected.warnings }
}

export const applyInventory = defineJob({
  summary: 'Classify other units of the project with an inventory’s classes, as a new inventory',
  input: applyInput
    .extend({ from: nameField.describe('the inventory whose classes are used') })
    .refine(({ from, name }) => from !== name, phrase('the new inventory needs a name of its own')),
  writes: true,
  whenCancelled: msg('No inventory was stored.'),
  needs: () => ['analysis'],
  run(input, context) {
    const project = context.projects.get(input.project)
    const { inventory, units, state } = openInventory(project, input.from)
    return classifyWith(
      {
        origin: inventory.name,
        settings: inventory.settings,
        classes: state.classes,
        speakers: learntSpeakers(project, units),
      },
      input,
      context,
    )
  },
})

export const importInventory = defineJob({
  summary: 'Classify the project’s units with the classes of an exported inventory',
  input: applyInput.extend({ file: pathField.describe('an exported inventory.json') }),
  writes: true,
  whenCancelled: msg('No inventory was stored.'),
  needs: () => ['analysis'],
  async run(input, context) {
    const { file } = input
    const { content, notes } = await readJsonFile(file, msg('an exported inventory.json'), readInventoryFile)
    const { name, settings, classes, speakers } = content
    const report = await classifyWith({ origin: name || basename(file), settings, classes, speakers }, input, context)
    report.warnings.push(...notes)
    return report
  },
})
