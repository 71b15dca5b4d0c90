/** All that the folds of one run have in common: units, questions, answers and timing examples. */
import { UserError } from '../../errors.ts'
import { msg } from '../../output/message.ts'
import { contextUnits } from './contexts/context-units.ts'
import { generateQuestions } from './questions/generate-questions.ts'
import { questionMatcher } from './questions/question-matcher.ts'
import { timingExamples, type TimingExample } from './timing/timing-examples.ts'
import { trainingUnits, type TrainingUnit } from './training-units.ts'
import type { ModelRecording, TrainingCorpus, UnitCounts } from './training.ts'
import { answerTable, type AnswerTable } from './trees/answer-table.ts'
import type { ContextUnit, Question, UnitKind } from './units.ts'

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
}

export async function prepareCorpus(
  corpus: TrainingCorpus,
  kind: UnitKind,
  yieldOrCancel: () => Promise<void>,
): Promise<PreparedCorpus> {
  const { recordings } = corpus
  const [unitsOfRecordings, examples]: [ContextUnit[][], TimingExample[][]] = [[], []]
  for (const { labels } of recordings) {
    await yieldOrCancel()
    unitsOfRecordings.push(contextUnits(labels, kind))
    examples.push(timingExamples(labels))
  }
  const { units, counts } = trainingUnits(recordings, unitsOfRecordings)
  if (!units.some(({ kind }) => kind === 'speech')) {
    const { tooShort, tooLong, broken } = counts
    const values = { short: tooShort, long: tooLong, broken }
    throw new UserError(
      kind === 'phone'
        ? msg(
            'There is no phone unit of speech to train on: {short} are under 25 ms, {long} are over 3 s, and {broken} are not explained by the labels. Check the phone tier.',
            values,
          )
        : msg(
            'There is no prosodic unit of speech to train on: {short} are under 25 ms, {long} are over 3 s, and {broken} are not explained by the labels. Check the tone tier.',
            values,
          ),
    )
  }

  const phoneSets = new Map(
    recordings.flatMap(({ labels: { phoneSet } }) => (phoneSet ? [[phoneSet.name, phoneSet]] : [])),
  )
  const labels = units.map(({ label }) => label)
  const questions = corpus.questions ?? generateQuestions(labels, kind, [...phoneSets.values()])
  const yesOf = questionMatcher(questions)
  const answers = await answerTable(units.length, questions.length, (unit) => yesOf(labels[unit]), yieldOrCancel)
  return { recordings, contextUnits: unitsOfRecordings, timingExamples: examples, units, counts, questions, answers }
}
