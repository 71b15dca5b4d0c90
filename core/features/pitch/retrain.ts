import { createHash } from 'node:crypto'
import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import type { Examples } from '../../methods/pitch/retrain.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import { readCorrections } from '../../project/corrections.ts'
import { writeSettings } from '../../project/settings.ts'
import { defineJob, projectField, seedField } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { CLASSIFIER_TASKS } from './tasks.ts'
import { at, msg } from '../../output/message.ts'

const LEAST_FRAMES = 20

export const retrain = defineJob({
  summary: 'Retrain the frame classifier on the frames whose class or voicing was corrected',
  input: z.object({
    project: projectField,
    reset: z.boolean().default(false).describe('go back to the shipped classifier'),
    seed: seedField,
  }),
  writes: true,
  whenCancelled: msg('The classifier is as it was.'),
  async run({ reset, seed, ...input }, { projects, pool, job }) {
    const project = projects.get(input.project)
    if (reset) {
      writeSettings(project, { classifier: undefined, classifierDigest: undefined })
      return { retrained: null }
    }
    const tasks = recordingStates(project).flatMap(({ recording, range }) => {
      const corrected = readCorrections(project, recording.id).flatMap(({ frame, frameClass }) =>
        frameClass ? { frame, frameClass } : [],
      )
      return range && corrected.length > 0 ? { ...recording, range, corrected } : []
    })
    const frames = sum(tasks.map(({ corrected }) => corrected.length))
    if (frames < LEAST_FRAMES) {
      throw new UserError(
        at(
          input.project,
          msg('{n} frames have a corrected class, and retraining needs {least}. Correct more in Label.', {
            n: frames,
            least: LEAST_FRAMES,
          }),
        ),
      )
    }
    const examples: Examples[] = []
    const advance = stageProgress(
      job,
      msg('Measuring corrected frames'),
      tasks.map(({ seconds }) => seconds),
    )
    await pool.each(tasks, async (task, index) => {
      examples[index] = await pool.run(CLASSIFIER_TASKS, 'collectFrames', task, job.signal)
      advance(index)
    })
    job.report(msg('Retraining the classifier'))
    const { classifier, ...figures } = await pool.run(CLASSIFIER_TASKS, 'retrain', { examples, seed }, job.signal)
    writeSettings(project, {
      classifier,
      classifierDigest: createHash('sha256').update(JSON.stringify(classifier)).digest('hex'),
    })
    return { retrained: { recordings: tasks.length, ...figures } }
  },
})
