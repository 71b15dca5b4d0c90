/** All that the folds of one run have in common: units, questions, answers and timing examples. */
import { userError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { contextUnits, screened } from './contexts/context-units.ts'
import { quinphoneUnits } from './contexts/phone-context-units.ts'
import { generateQuestions } from './questions/generate-questions.ts'
import { questionMatcher } from './questions/question-matcher.ts'
import { toneExamples, type ToneExample } from './timing/tier-timing.ts'
import { timingExamples, type TimingExample } from './timing/timing-examples.ts'
import { trainingUnits, type TrainingUnit } from './training-units.ts'
import type { ModelRecording, TrainingCorpus, UnitCounts } from './training.ts'
import { answerTable, type AnswerTable } from './trees/answer-table.ts'
import { UNIT_WORDS, type ContextUnit, type Question, type UnitKind, type UnitScheme } from './units.ts'

export interface PreparedCorpus {
  recordings: ModelRecording[]
  /** For each recording. */
  contextUnits: ContextUnit[][]
  timingExamples: TimingExample[][]
  units: TrainingUnit[]
  counts: UnitCounts
  questions: Question[]
  /** Of `units`. */
  answers: AnswerTable
  /** For each recording, where the units have a tier. */
  toneExamples: ToneExample[][]
  /** The phones from which other units take their voicing, where there are any. */
  phones?: PreparedCorpus
  average?: TrainingCorpus['average']
}

async function withAnswers(
  corpus: TrainingCorpus,
  kind: UnitKind,
  units: TrainingUnit[],
  yieldOrCancel: () => Promise<void>,
): Promise<Pick<PreparedCorpus, 'recordings' | 'units' | 'questions' | 'answers'>> {
  const { recordings } = corpus
  const phoneSets = new Map(
    recordings.flatMap(({ labels: { phoneSet } }) => (phoneSet ? [[phoneSet.name, phoneSet]] : [])),
  )
  const labels = units.map(({ label }) => label)
  const questions =
    corpus.average?.questions ?? corpus.questions ?? generateQuestions(labels, kind, [...phoneSets.values()])
  const yesOf = questionMatcher(questions)
  const answers = await answerTable(units.length, questions.length, (unit) => yesOf(labels[unit]), yieldOrCancel)
  return { recordings, units, questions, answers }
}

async function preparePhones(
  recordings: ModelRecording[],
  yieldOrCancel: () => Promise<void>,
): Promise<PreparedCorpus | undefined> {
  const contextUnits = recordings.map(({ labels }) => screened(labels, quinphoneUnits(labels)))
  const { units, counts } = trainingUnits(recordings, contextUnits)
  if (!units.some(({ kind }) => kind === 'speech')) return undefined
  const answered = await withAnswers({ recordings }, 'phone', units, yieldOrCancel)
  return { ...answered, contextUnits, counts, timingExamples: [], toneExamples: [] }
}

export async function prepareCorpus(
  corpus: TrainingCorpus,
  { unit: kind, tier }: UnitScheme,
  yieldOrCancel: () => Promise<void>,
): Promise<PreparedCorpus> {
  const { recordings } = corpus
  const [unitsOfRecordings, examples, tones]: [ContextUnit[][], TimingExample[][], ToneExample[][]] = [[], [], []]
  for (const { labels } of recordings) {
    await yieldOrCancel()
    unitsOfRecordings.push(contextUnits(labels, kind, tier))
    examples.push(tier === undefined ? timingExamples(labels) : [])
    tones.push(tier === undefined ? [] : toneExamples(labels, tier))
  }
  const { units, counts } = trainingUnits(recordings, unitsOfRecordings)
  if (!units.some(({ kind }) => kind === 'speech')) {
    const { tooShort, tooLong, broken } = counts
    throw userError(
      'There is no {kind} unit of speech to train on: {short} are under 25 ms, {long} are over 3 s, and {broken} are not explained by the labels. Check the {tier} tier.',
      {
        kind: UNIT_WORDS[kind],
        short: tooShort,
        long: tooLong,
        broken,
        tier: kind === 'prosodic' ? (tier ?? msg('tone')) : UNIT_WORDS[kind],
      },
    )
  }
  return {
    ...(await withAnswers(corpus, kind, units, yieldOrCancel)),
    ...{ contextUnits: unitsOfRecordings, timingExamples: examples, toneExamples: tones, counts },
    average: corpus.average,
    phones: kind === 'phone' || corpus.average ? undefined : await preparePhones(recordings, yieldOrCancel),
  }
}
