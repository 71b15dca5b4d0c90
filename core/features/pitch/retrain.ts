import { createHash } from 'node:crypto'
import { z } from 'zod'
import { userErrorAt } from '../../errors.ts'
import { spreadOver } from '../../methods/numerics/spread-over.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import type { Examples } from '../../methods/pitch/retrain.ts'
import { noteFailure } from '../../output/file-notes.ts'
import { recordingStates } from '../../project/analysis-state.ts'
import { readCorrections } from '../../project/corrections.ts'
import { writeSettings } from '../../project/settings.ts'
import { defineJob, projectField, seedField } from '../../runtime/call.ts'
import { stageProgress } from '../../runtime/stage-progress.ts'
import { CLASSIFIER_TASKS } from './tasks.ts'
import { msg } from '../../output/message.ts'

const LEAST_FRAMES = 20
/** Recordings without corrections show the network what it must go on doing. The middle of each is read. */
const ANCHOR_RECORDINGS = 24
const ANCHOR_SECONDS = 30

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
    const candidates = recordingStates(project).flatMap(({ recording, range }) => {
      const corrected = readCorrections(project, recording.id).flatMap(({ frame, frameClass }) =>
        frameClass ? { frame, frameClass } : [],
      )
      return range ? { ...recording, range, corrected } : []
    })
    const tasks = candidates.filter(({ corrected }) => corrected.length > 0)
    const frames = sum(tasks.map(({ corrected }) => corrected.length))
    if (frames < LEAST_FRAMES) {
      throw userErrorAt(
        input.project,
        '{n} frames have a corrected class, and retraining needs {least}. Correct more in Label.',
        {
          n: frames,
          least: LEAST_FRAMES,
        },
      )
    }
    const untouched = candidates.filter(({ corrected }) => corrected.length === 0)
    const anchors = spreadOver(untouched, ANCHOR_RECORDINGS)
    const examples: Examples[] = []
    const advance = stageProgress(job, msg('Measuring corrected frames'), [
      ...tasks.map(({ seconds }) => seconds),
      ...anchors.map(({ seconds }) => Math.min(seconds, ANCHOR_SECONDS)),
    ])
    await pool.each(tasks, async (task, index) => {
      examples[index] = await pool.run(CLASSIFIER_TASKS, 'collectFrames', task, job.signal)
      advance(index)
    })
    await pool.each(anchors, async (anchor, index) => {
      const start = Math.max(0, Math.floor((anchor.seconds - ANCHOR_SECONDS) / 2))
      const task = { ...anchor, piece: { start, end: start + ANCHOR_SECONDS } }
      // Another recording will do as well as one that cannot be read.
      await noteFailure([], anchor.audioPath, async () => {
        examples[tasks.length + index] = await pool.run(CLASSIFIER_TASKS, 'collectFrames', task, job.signal)
      })
      advance(tasks.length + index)
    })
    job.report(msg('Retraining the classifier'))
    const { classifier, ...figures } = await pool.run(
      CLASSIFIER_TASKS,
      'retrain',
      { examples: examples.filter(Boolean), seed },
      job.signal,
    )
    writeSettings(project, {
      classifier,
      classifierDigest: createHash('sha256').update(JSON.stringify(classifier)).digest('hex'),
    })
    return { retrained: { recordings: tasks.length, ...figures } }
  },
})
