import { z } from 'zod'
import { CancelledError, UserError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { unsettledTiers } from '../../project/consensus.ts'
import type { Project } from '../../project/project.ts'
import { defineJob, projectField } from '../../runtime/call.ts'
import { selectedStates } from '../../runtime/selection/selection.ts'
import { bringUpToDate } from '../../runtime/updates.ts'
import { trainInput } from './inputs.ts'
import type { TrainingReport } from './outputs.ts'
import { trainAndStore } from './train.ts'
import { unitSchemeOf } from './unit-scheme.ts'
import { usableRecordings } from './usable-recordings.ts'

type Training = z.output<typeof trainInput>

/** Kinds of unit are compared on the recordings that have the labels for all. Undefined where that leaves none out. */
function commonRecordings(project: Project, trainings: Training[]): number[] | undefined {
  if (new Set(trainings.map(({ unit }) => unit)).size < 2) return undefined
  const usable = trainings.map(({ unit = 'prosodic', tier, ...selection }) => {
    const states = selectedStates(project, selection)
    const scheme = unitSchemeOf(project, states, { unit, tier })
    return new Set(usableRecordings(states, scheme).map(({ recording }) => recording.id))
  })
  const common = usable.reduce((all, own) => all.intersection(own))
  return common.size > 0 && usable.some(({ size }) => size > common.size) ? [...common] : undefined
}

export const trainSeries = defineJob({
  summary: 'Train several model sets one after the other, as one job that outlasts a reload of the window',
  input: z.object({ project: projectField, trainings: z.array(trainInput).min(1) }),
  writes: true,
  whenCancelled: msg('The model sets that were finished are kept. No other was stored or replaced.'),
  async run({ project: path, trainings }, context) {
    const project = context.projects.get(path)
    const trained: TrainingReport[] = []
    for (const [index, training] of trainings.entries()) {
      const { name } = training
      context.job.beginTurn({ name, place: index + 1, of: trainings.length })
      try {
        await bringUpToDate(project, ['analysis'], () => selectedStates(project, training), context)
        const recordings = commonRecordings(project, trainings) ?? training.recordings
        const report = await trainAndStore({ ...training, recordings, project: path }, context)
        const unsettled = unsettledTiers(project, () => selectedStates(project, training))
        trained.push({ ...report, warnings: [...report.warnings, ...unsettled] })
      } catch (error) {
        if (!(error instanceof UserError) || error instanceof CancelledError) throw error
        return { trained, failed: { name, cause: error.text } }
      }
      context.announceChange(path, 'models.train')
    }
    return { trained, failed: null }
  },
})
