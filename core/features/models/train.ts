import { basename } from 'node:path'
import type { z } from 'zod'
import { UserError } from '../../errors.ts'
import { readQuestions } from '../../formats/hts-questions.ts'
import type { ModelSettings } from '../../methods/hsmm/describe/model-run.ts'
import { trainModelSet } from '../../methods/hsmm/train-model-set.ts'
import { DEFAULT_SETTINGS, suitedMinimumCount } from '../../methods/hsmm/training.ts'
import { UNIT_WORDS } from '../../methods/hsmm/units.ts'
import { sum } from '../../methods/numerics/statistics.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { inLines, inSentences } from '../../output/join-messages.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { defineJob, type JobContext } from '../../runtime/call.ts'
import { readUserFile } from '../../runtime/files/user-file.ts'
import { selectedStates, selectionOf } from '../../runtime/selection/selection.ts'
import { addCandidates, addSpectra, voiceCautions } from './audio-observations.ts'
import { adaptationCautions, readAverageSet } from './average-set.ts'
import { trainInput } from './inputs.ts'
import { modelWorkers } from './model-workers.ts'
import type { TrainingReport } from './outputs.ts'
import { readRecordings, type ReadCorpus } from './read-recordings.ts'
import { audioKeyOf, storeResult } from './store-result.ts'
import { unitSchemeOf } from './unit-scheme.ts'

/** Leaves out the recordings whose audio could not be read, unless that is all of them. */
function keepHeard(corpus: ReadCorpus, field: 'candidateHz' | 'spectra', failed: FileNote[], advice: Message): void {
  corpus.recordings = corpus.recordings.filter((recording) => recording[field])
  if (corpus.recordings.length === 0) throw new UserError(inLines([at(failed[0].path, failed[0].reason), advice]))
  corpus.warnings.push(
    ...failed.map(({ path, reason }) => ({ path, reason: msg('left out: {cause}', { cause: reason }) })),
  )
}

export async function trainAndStore(input: z.output<typeof trainInput>, context: JobContext): Promise<TrainingReport> {
  const { unit = 'prosodic', tier, voicing, unvoiced, mdlFactor, iterations, generation, folds, seed } = input
  const { minimumCount = DEFAULT_SETTINGS.minimumCount } = input
  const { projects, pool, job } = context
  const project = projects.get(input.project)
  const file = input.questions === undefined ? undefined : await readUserFile(input.questions, readQuestions)
  const average = input.adaptFrom === undefined ? undefined : readAverageSet(project, input.adaptFrom, input)
  // A whole voice must speak from labels that have no tones.
  const isPlainVoice = input.spectrum && tier === undefined
  const settings: ModelSettings = {
    ...(average?.settings ??
      (isPlainVoice ? { unit } : unitSchemeOf(project, selectedStates(project, input), { unit, tier }))),
    ...{ voicing, unvoiced, mdlFactor, minimumCount, iterations, generation, folds, seed },
    ...average?.settings,
    ...selectionOf(project, input),
    ...(input.spectrum && { spectrum: true }),
    questions: input.questions && basename(input.questions),
  }

  const corpus = await readRecordings(project, settings, settings, context)
  if (corpus.recordings.length === 0)
    throw new UserError(
      at(
        project.path,
        inSentences([
          msg('there is nothing to train {kind} units on.', { kind: UNIT_WORDS[settings.unit] }),
          ...corpus.omissions,
        ]),
      ),
    )
  const unitCount = sum(corpus.recordings.map(({ units }) => units.filter(({ kind }) => kind === 'speech').length))
  if (!average) settings.minimumCount = input.minimumCount ?? suitedMinimumCount(settings, unitCount)
  corpus.warnings.push(...(file?.notes ?? []))
  if (average)
    corpus.warnings.push(
      ...adaptationCautions(average, corpus.recordings).map((reason) => ({ path: project.path, reason })),
    )
  if (input.spectrum) {
    keepHeard(corpus, 'spectra', await addSpectra(corpus.recordings, context), msg('A whole voice needs the audio.'))
    corpus.warnings.push(...voiceCautions(corpus.recordings).map((reason) => ({ path: project.path, reason })))
  }
  if (settings.voicing === 'gtd' && settings.unvoiced !== 'random') {
    const failed = await addCandidates(project, corpus.recordings, settings.unvoiced, context)
    keepHeard(
      corpus,
      'candidateHz',
      failed,
      msg('Of GTD’s sources of unvoiced F0, only "random" does without the audio.'),
    )
  }

  const { recordings } = corpus
  const questions = file?.questions
  const result = await trainModelSet(
    { recordings, questions, average: average?.model },
    settings,
    modelWorkers(pool, job),
    job.reportTraining,
  )
  return storeResult(
    project,
    input.name,
    corpus,
    { ...result, settings, average, trainedOn: recordings.map(audioKeyOf) },
    job,
  )
}

export const trainModels = defineJob({
  summary:
    'Train a set of HMMs of F0 on prosodic units, phones or syllables, or a whole voice; or adapt one to a speaker',
  input: trainInput,
  writes: true,
  whenCancelled: msg('No model set was stored or replaced.'),
  needs: () => ['analysis'],
  run: trainAndStore,
})
