import { middleOf, type Span } from '../annotation/xjtobi/spans.ts'
import { userError } from '../../errors.ts'
import { adaptHsmms } from './adaptation/adapt-hsmms.ts'
import { globalVarianceOf, spectralStreams } from './spectra/spectral-training.ts'
import { trainHsmms } from './engine/train-hsmms.ts'
import type { ModelSet, Tree } from './model-set.ts'
import type { PreparedCorpus } from './prepared-corpus.ts'
import { contourPart, meanLogF0, speakerRegisters } from './speaker-register.ts'
import { trainTierTiming } from './timing/tier-timing.ts'
import { trainTiming } from './timing/train-timing.ts'
import { observationsOf, type TrainingUnit } from './training-units.ts'
import type { LikelihoodStep, TrainingSettings } from './training.ts'
import { answersOf } from './trees/answer-table.ts'
import type { Question } from './units.ts'
import type { ModelWorkers } from './workers.ts'

/** Whether the stretch of a recording around a time may be trained on. */
export type IsTraining = (recording: number, seconds: number) => boolean

/** Voicing follows the phones so closely that more passes gain nothing, and a rare phone needs its own leaf. */
const PHONE_VOICING = {
  unit: 'phone',
  tier: undefined,
  voicing: 'msd',
  iterations: 1,
  minimumCount: 10,
  mdlFactor: 1,
} as const

/** The questions that the trees ask. The nodes are renumbered to match. */
function keepAsked(questions: Question[], trees: Tree[]): Question[] {
  const nodes = trees.flatMap(({ nodes }) => nodes)
  const asked = [...new Set(nodes.map(({ question }) => question))].sort((a, b) => a - b)
  const renumbered = new Map(asked.map((question, index) => [question, index]))
  for (const node of nodes) node.question = renumbered.get(node.question) ?? 0
  return asked.map((question) => questions[question])
}

/** One model set. Nothing of the other stretches' F0 or tone times enters it, not even the speakers' registers. */
export async function fitModelSet(
  corpus: PreparedCorpus,
  isTraining: IsTraining,
  settings: TrainingSettings,
  workers: ModelWorkers,
  report: (fraction: number, likelihood: LikelihoodStep[]) => void,
): Promise<{ model: ModelSet; likelihood: LikelihoodStep[] }> {
  const { recordings } = corpus
  const isChosen = (recording: number, span: Span): boolean => isTraining(recording, middleOf(span))
  const chosen = corpus.units.flatMap((unit, index) => (isChosen(unit.recording, unit) ? index : []))
  const units = chosen.map((index) => corpus.units[index])
  const speech = units.map(({ recording, span }) => {
    const { speaker, recorded } = recordings[recording]
    return { speaker, recorded: contourPart(recorded, span) }
  })
  const mean = meanLogF0(speech.map(({ recorded }) => recorded))
  if (mean === undefined) throw userError('The units to train on have no voiced frame, so there is no F0 to model.')
  const register = { meanLogF0: mean, speakers: speakerRegisters(speech) }

  await workers.yieldOrCancel()
  const observations = observationsOf(recordings, units, register, settings)
  if (corpus.average) {
    const speech = { observations, answers: answersOf(corpus.answers, chosen), meanLogF0: mean }
    const { likelihood, ...adapted } = await adaptHsmms(corpus.average, speech, workers, report)
    return { model: { ...corpus.average, voice: undefined, ...adapted, ...register }, likelihood }
  }
  if (settings.spectrum) observations.streams.push(...spectralStreams(recordings, units, observations.firstFrames))
  const hsmmCorpus = { observations, names: units.map(({ name }) => name), answers: answersOf(corpus.answers, chosen) }
  const { streams, durations, likelihood } = await trainHsmms(hsmmCorpus, settings, workers, report)
  const questions = keepAsked(corpus.questions, [durations, ...streams.flatMap(({ trees }) => trees)])
  const timing = trainTiming(
    corpus.timingExamples.flatMap((examples, recording) => examples.filter((example) => isChosen(recording, example))),
  )
  const [f0, spectrum, aperiodicity] = streams
  const model: ModelSet = { unit: settings.unit, questions, f0, durations, ...register, ...(timing && { timing }) }
  const tierTiming = trainTierTiming(
    corpus.toneExamples.flatMap((examples, recording) => examples.filter((example) => isChosen(recording, example))),
  )
  if (settings.tier !== undefined) model.tier = settings.tier
  if (tierTiming) model.tierTiming = tierTiming
  const isHeard = ({ recording, span, ...unit }: TrainingUnit): boolean =>
    isChosen(recording, unit) && recordings[recording].recorded.voiced.subarray(...span).includes(1)
  if (corpus.phones?.units.some(isHeard)) {
    const { model: phones } = await fitModelSet(
      corpus.phones,
      isTraining,
      { ...settings, ...PHONE_VOICING },
      workers,
      () => report(1, likelihood),
    )
    model.phoneVoicing = { questions: phones.questions, f0: phones.f0, durations: phones.durations }
  }
  if (settings.spectrum) model.voice = { spectrum, aperiodicity, globalVariance: globalVarianceOf(recordings, units) }
  return { model, likelihood }
}
