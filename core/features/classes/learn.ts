import { z } from 'zod'
import { userError } from '../../errors.ts'
import { numberedClasses } from '../../methods/classes/edits.ts'
import {
  CRITERIA,
  LINKAGES,
  METHODS,
  NORMALISATIONS,
  TWIN_TRAININGS,
  type TrainingStep,
} from '../../methods/classes/inventory.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg, phrase } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { nameField, seedField, type JobContext } from '../../runtime/call.ts'
import { unitSelectionInput, unitSelectionOf } from '../../runtime/selection/selection.ts'
import { collectUnits } from './collect-units.ts'
import { readInventory } from './inventory-kind.ts'
import { readInventories, saveInventory } from './queries/inventories.ts'
import { stateHeads } from './queries/inventory-states.ts'
import { summariser, type InventorySummary } from './summaries.ts'
import { LEARNING_TASKS } from './tasks.ts'

const count = z.int().min(1)

export const newNameField = nameField.describe('name of the inventory; an unedited one of the same name is replaced')

export const learnInput = unitSelectionInput.extend({
  name: newNameField,
  method: z.enum(METHODS).default('split').describe('how classes are found'),
  classes: count.max(1024).optional().describe('number of classes (default: the method chooses)'),
  split: z
    .union([count, z.literal('all')], phrase('give a number above zero, or all'))
    .default(1)
    .describe('for split: how many classes are split at each step, or all'),
  criterion: z.enum(CRITERIA).default('cmse').describe('for split: which classes are split first'),
  twins: z
    .enum(TWIN_TRAININGS)
    .optional()
    .describe('for split: published trains a new class from its parent alone (default: restarted)'),
  linkage: z.enum(LINKAGES).default('ward').describe('for hierarchical: the distance between clusters'),
  train: count.optional().describe('units to learn from (default: 8 in 11)'),
  validation: count.optional().describe('units on which the error is measured (default: 3 in 11)'),
  leaveOutDoubtful: z.boolean().default(false).describe('leave out contours that are mostly unvoiced, or that jump'),
  normalise: z.enum(NORMALISATIONS).optional().describe('whose mean is taken out (default: speaker, or none for one)'),
  seed: seedField,
})

export interface LearningReport extends InventorySummary {
  warnings: FileNote[]
}

/** What a person has made is never replaced by what the program computes. */
export function refuseToReplaceEdits(project: Project, name: string): void {
  const earlier = readInventories(project).find((inventory) => inventory.name === name)
  if (earlier && stateHeads(project, earlier.id).done.some(({ edited }) => edited)) {
    throw userError('The inventory "{name}" has been edited by hand. Choose another name, or delete it first.', {
      name,
    })
  }
}

export async function learnAndStore(input: z.output<typeof learnInput>, context: JobContext): Promise<LearningReport> {
  const { name, method, classes, split, criterion, twins, linkage, train, validation, seed } = input
  const { projects, pool, job } = context
  const project = projects.get(input.project)
  refuseToReplaceEdits(project, name)
  const choice = { ...unitSelectionOf(project, input), leaveOutDoubtful: input.leaveOutDoubtful }
  const { units, normalise, twoVoices, leftOut, inputs, warnings } = await collectUnits(
    project,
    choice,
    input.normalise,
    context,
  )

  const settings = { method, classes, split, criterion, twins, linkage, train, validation, seed }
  const curve: TrainingStep[] = []
  job.report(msg('Learning classes'), classes && 0)
  const task = { units: units.map(({ cents, offsetCents }) => ({ cents, offsetCents })), settings }
  const learnt = await pool.run(LEARNING_TASKS, 'learnClasses', task, job.signal, (step) => {
    curve.push(step)
    job.report(msg('Learning classes'), classes && step.classes / classes, [...curve])
  })

  const { models, sets, history, stoppedBy, steps, leaves, dendrogram } = learnt
  const counts = { train: 0, validation: 0, other: 0, ...leftOut }
  for (const set of sets) counts[set]++
  refuseToReplaceEdits(project, name)
  saveInventory(project, name, {
    run: {
      inputs,
      settings: { ...settings, ...choice, normalise, twoVoices, ...(!input.normalise && { automaticNormalise: true }) },
      history,
      stoppedBy,
      counts,
      dendrogram,
    },
    units: units.map((unit, index) => Object.assign(unit, { set: sets[index] })),
    ...{ steps, leaves },
    state: {
      description: 'Learn',
      edited: false,
      error: history[history.length - 1],
      ...numberedClasses(models, learnt),
    },
  })
  if (classes && models.length < classes) {
    warnings.push({
      path: input.project,
      reason: msg('only {n} of {wanted} classes were found: too few units for another', {
        n: models.length,
        wanted: classes,
      }),
    })
  }
  return { ...project.reading(() => summariser(project)(readInventory(project, name))), warnings }
}
