import { z } from 'zod'
import { UserError } from '../../errors.ts'
import { conditionLabel } from '../../methods/listening/condition-label.ts'
import type { Answer } from '../../methods/listening/design.ts'
import { isSameListener } from '../../methods/listening/listener-name.ts'
import { scoreAnswers } from '../../methods/listening/score.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import { at, msg, type Text } from '../../output/message.ts'
import { tableCsv } from '../../output/table-file.ts'
import type { Project } from '../../project/project.ts'
import { defineCall, nameField, outField } from '../../runtime/call.ts'
import { figuresField } from '../../runtime/figures-field.ts'
import { tablesField } from '../../runtime/tables-field.ts'
import { scoresFigure } from './figures/scores-figure.ts'
import { readAnswers, readListeners } from './queries/listening-answers.ts'
import type { ListeningTest } from './queries/listening-tests.ts'
import { testSummary } from './summaries.ts'
import { answersTable, scoreTables } from './tables.ts'
import { testInput } from './test-calls.ts'
import { readListeningTest } from './test-kind.ts'

export function answersTo(project: Project, test: ListeningTest, leftOut: string[] = []): Answer[] {
  const listeners = readListeners(project, test.id)
  const unknown = leftOut.find((name) => !listeners.some((it) => isSameListener(it.name, name)))
  if (unknown)
    throw new UserError(
      at(
        project.path,
        msg('the listening test "{name}" has no listener "{listener}".', { name: test.name, listener: unknown }),
      ),
    )
  return listeners
    .filter((it) => !leftOut.some((name) => isSameListener(it.name, name)))
    .flatMap((listener) => readAnswers(project, listener))
}

/** The tables and, once there are answers, the chart. @returns the files' paths */
export function writeResults(out: string, { plan, items }: ListeningTest, answers: Answer[]): Promise<string[]> {
  const scores = scoreAnswers(plan, answers)
  const isRated = plan.design === 'similarity'
  const { ratings, comparisons, listeners } = scoreTables(plan, scores)
  return writeFiles(out, {
    'answers.csv': tableCsv(answersTable(plan, items, answers)),
    'summary.csv': tableCsv(isRated ? ratings : comparisons),
    'sign-tests.csv': isRated ? tableCsv(comparisons) : undefined,
    'listeners.csv': tableCsv(listeners),
    'chart.svg': answers.length > 0 ? figureSvg(scoresFigure(plan, scores)) : undefined,
  })
}

export const scoreTest = defineCall({
  summary: 'Score a listening test: shares or mean ratings, intervals, exact tests and each listener’s figures',
  input: testInput.extend({
    leaveOut: z.array(nameField).default([]).describe('a listener to leave out, such as a pilot; may be repeated'),
    figures: figuresField,
    tables: tablesField,
    out: outField.optional().describe('a folder for the tables as CSV, and the chart as SVG and PNG'),
  }),
  output: () => ({ kind: 'export.listening' }),
  async run({ name, leaveOut, figures, tables, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const test = readListeningTest(project, name)
    const answers = answersTo(project, test, leaveOut)
    const [summary, scores] = [testSummary(project, test), scoreAnswers(test.plan, answers)]
    const named = (condition: string): Text => conditionLabel(summary, condition)
    return {
      test: summary,
      leftOut: leaveOut,
      ...scores,
      figure: figures ? scoresFigure(test.plan, scores, named) : undefined,
      tables: tables ? scoreTables(test.plan, scores, named) : undefined,
      files: out ? await writeResults(out, test, answers) : [],
    }
  },
})
