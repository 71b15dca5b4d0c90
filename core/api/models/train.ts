import { basename } from 'node:path'
import { UserError } from '../../errors.ts'
import { readQuestions } from '../../formats/hts-questions.ts'
import { modelWorkers } from '../../jobs/model-workers.ts'
import { stageProgress } from '../../jobs/stage-progress.ts'
import type { ModelSettings } from '../../models/describe/model-run.ts'
import { trainModelSet } from '../../models/train-model-set.ts'
import type { Project } from '../../store/project.ts'
import { defineJob, type JobContext } from '../call.ts'
import { noteFailure, type FileNote } from '../file-notes.ts'
import { requireAnalysis, requireAudio } from '../recording/recording-signal.ts'
import { trainInput } from './inputs.ts'
import type { TrainingReport } from './outputs.ts'
import { readRecordings, type ReadCorpus } from './read-recordings.ts'
import { markOf, storeResult } from './store-result.ts'
import { choiceOf } from './usable-recordings.ts'
import { readUserFile } from './user-file.ts'

/** GTD's observations in unvoiced frames come from the audio. A recording whose audio cannot be read is left out. */
async function addCandidates(
  project: Project,
  corpus: ReadCorpus,
  source: 'best' | 'interpolated',
  { pool, job }: JobContext,
): Promise<void> {
  const failed: FileNote[] = []
  const sizes = corpus.recordings.map(({ labels }) => labels.seconds)
  const advance = stageProgress(job, 'Finding F0 candidates', sizes)
  await pool.each(corpus.recordings, async (recording, index) => {
    const { audioPath, channel, audioHash } = recording.source
    await noteFailure(failed, audioPath, async () => {
      requireAudio(audioPath)
      const { range } = requireAnalysis(project, recording.source)
      const task = { audioPath, channel, audioHash, range, recorded: recording.recorded, source }
      recording.candidateHz = await pool.run('unvoicedCandidates', task, job.signal)
    })
    advance(index)
  })
  corpus.recordings = corpus.recordings.filter(({ candidateHz }) => candidateHz)
  if (corpus.recordings.length === 0) {
    const [{ path, reason }] = failed
    throw new UserError(`${path}: ${reason}\nOf GTD’s sources of unvoiced F0, only "random" does without the audio.`)
  }
  corpus.warnings.push(...failed.map(({ path, reason }) => ({ path, reason: `left out: ${reason}` })))
}

export const trainModels = defineJob({
  summary: 'Train a set of prosodic-unit or phone-unit HMMs of F0',
  input: trainInput,
  writes: true,
  whenCancelled: 'No model set was stored or replaced.',
  async run(input, context): Promise<TrainingReport> {
    const { unit, voicing, unvoiced, mdlFactor, minimumCount, iterations, generation, folds, seed } = input
    const { projects, pool, job } = context
    const project = projects.get(input.project)
    const file = input.questions === undefined ? undefined : await readUserFile(input.questions, readQuestions)
    const settings: ModelSettings = {
      ...{ unit, voicing, unvoiced, mdlFactor, minimumCount, iterations, generation, folds, seed },
      ...choiceOf(input),
      questions: input.questions && basename(input.questions),
    }

    const corpus = await readRecordings(project, unit, settings, job)
    if (corpus.recordings.length === 0)
      throw new UserError(`${project.path}: there is nothing to train ${unit} units on. ${corpus.lacks.join(' ')}`)
    corpus.warnings.push(...(file?.notes ?? []))
    if (voicing === 'gtd' && unvoiced !== 'random') await addCandidates(project, corpus, unvoiced, context)

    const { recordings } = corpus
    const questions = file?.questions
    const result = await trainModelSet({ recordings, questions }, settings, modelWorkers(pool, job), job.reportTraining)
    return storeResult(project, input.name, corpus, { ...result, settings, trainedOn: recordings.map(markOf) }, job)
  },
})
