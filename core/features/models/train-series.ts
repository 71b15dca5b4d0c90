import { z } from 'zod'
import { CancelledError, UserError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { defineJob, projectField } from '../../runtime/call.ts'
import { selectedStates } from '../../runtime/selection/selection.ts'
import { bringUpToDate } from '../../runtime/updates.ts'
import { trainInput } from './inputs.ts'
import type { TrainingReport } from './outputs.ts'
import { trainAndStore } from './train.ts'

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
        trained.push(await trainAndStore({ ...training, project: path }, context))
      } catch (error) {
        if (!(error instanceof UserError) || error instanceof CancelledError) throw error
        return { trained, failed: { name, cause: error.text } }
      }
      context.announceChange(path, 'models.train')
    }
    return { trained, failed: null }
  },
})
