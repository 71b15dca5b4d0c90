import { userError } from '../../errors.ts'
import { numberedClasses } from '../../methods/classes/edits.ts'
import type { TrainingStep } from '../../methods/classes/inventory.ts'
import { PRESETS } from '../../methods/classes/presets.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import type { JobContext } from '../../runtime/call.ts'
import { unitSelectionOf } from '../../runtime/selection/selection.ts'
import { collectUnits } from './collect-units.ts'
import { readInventory } from './inventory-kind.ts'
import { contourChoiceOf, learningSettingsOf, type LearnInput } from './learn-input.ts'
import { readInventories, saveInventory } from './queries/inventories.ts'
import { stateHeads } from './queries/inventory-states.ts'
import { summariser, type InventorySummary } from './summaries.ts'
import { LEARNING_TASKS } from './tasks.ts'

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

export async function learnAndStore(input: LearnInput, context: JobContext): Promise<LearningReport> {
  const { name, preset, leaveOutDoubtful } = input
  const { projects, pool, job } = context
  const project = projects.get(input.project)
  refuseToReplaceEdits(project, name)
  const choice = { ...unitSelectionOf(project, input), ...contourChoiceOf(input, PRESETS[preset]), leaveOutDoubtful }
  const wanted = input.normalise ?? PRESETS[preset].normalise
  const { units, normalise, twoVoices, leftOut, inputs, warnings } = await collectUnits(
    project,
    choice,
    wanted,
    context,
  )

  const settings = learningSettingsOf(input)
  const { classes } = settings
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
      settings: { preset, ...settings, ...choice, normalise, twoVoices, ...(!wanted && { automaticNormalise: true }) },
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
