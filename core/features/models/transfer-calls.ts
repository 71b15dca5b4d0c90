/** Carries a model set to other recordings of its project, and into another project. */
import { basename } from 'node:path'
import type { z } from 'zod'
import { UserError } from '../../errors.ts'
import { evaluateModelSet } from '../../methods/hsmm/evaluate.ts'
import { inSentences } from '../../output/join-messages.ts'
import { at, msg } from '../../output/message.ts'
import type { Project } from '../../project/project.ts'
import { defineJob, type JobContext } from '../../runtime/call.ts'
import { readJsonFile } from '../../runtime/files/user-file.ts'
import { selectionOf } from '../../runtime/selection/selection.ts'
import { addSpectra } from './audio-observations.ts'
import { readModelFile, type ModelFile } from './files/read-model.ts'
import { applyInput, importInput } from './inputs.ts'
import { readModelSet } from './model-set-kind.ts'
import type { TrainingReport } from './outputs.ts'
import { readParameters, readScoredSpeech, readTrainedOn } from './queries/model-sets.ts'
import { readRecordings, type ReadCorpus } from './read-recordings.ts'
import { storeResult } from './store-result.ts'

const WHEN_CANCELLED = msg('No model set was stored or replaced.')

async function scoreAndStore(
  project: Project,
  { name: origin, model, ...source }: ModelFile,
  corpus: ReadCorpus,
  input: z.output<typeof applyInput | typeof importInput>,
  context: JobContext,
): Promise<TrainingReport> {
  const { job } = context
  const unheard = model.voice ? await addSpectra(corpus.recordings, context) : []
  corpus.warnings.push(
    ...unheard.map(({ path, reason }) => ({
      path,
      reason: msg('left out of the distortion: {cause}', { cause: reason }),
    })),
  )
  const settings = { ...source.settings, folds: undefined, ...selectionOf(project, input) }
  job.report(msg('Generating F0'))
  const evaluation = await evaluateModelSet(model, corpus.recordings, settings.generation, job.yieldOrCancel)
  return storeResult(
    project,
    input.name,
    corpus,
    { ...source, ...evaluation, model, settings, origin, likelihood: [] },
    job,
  )
}

export const applyModels = defineJob({
  summary: 'Score a model set on other speakers or corpora of the project, as a new set',
  input: applyInput,
  writes: true,
  whenCancelled: WHEN_CANCELLED,
  needs: () => ['analysis'],
  async run(input, context) {
    const { projects } = context
    const project = projects.get(input.project)
    const { id, name, settings } = readModelSet(project, input.from)
    const { trainedUnits } = readScoredSpeech(project, id)
    const source = {
      name,
      settings,
      trainedUnits,
      model: readParameters(project, id),
      trainedOn: readTrainedOn(project, id),
    }
    const corpus = await readRecordings(project, settings, selectionOf(project, input), context)
    if (corpus.recordings.length === 0)
      throw new UserError(
        at(project.path, inSentences([msg('there is nothing to apply "{name}" to.', { name }), ...corpus.omissions])),
      )
    return scoreAndStore(project, source, corpus, input, context)
  },
})

export const importModels = defineJob({
  summary: 'Add an exported model set, scored on the recordings that have its labels',
  input: importInput,
  writes: true,
  whenCancelled: WHEN_CANCELLED,
  needs: () => ['analysis'],
  async run(input, context) {
    const { projects } = context
    const project = projects.get(input.project)
    const { content, notes } = await readJsonFile(input.file, msg('an exported model.json'), readModelFile)
    const corpus = await readRecordings(project, content.model, selectionOf(project, input), context)
    corpus.warnings.push(...notes)
    return scoreAndStore(project, { ...content, name: content.name || basename(input.file) }, corpus, input, context)
  },
})
