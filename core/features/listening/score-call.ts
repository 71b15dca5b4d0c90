import { z } from 'zod'
import { usageError } from '../../errors.ts'
import { compareAttributes } from '../../methods/annotation/attributes.ts'
import { conditionLabel } from '../../methods/listening/condition-label.ts'
import type { Answer } from '../../methods/listening/design.ts'
import { scoreAnswers, type Scores } from '../../methods/listening/score.ts'
import { figureSvg } from '../../output/figures/figure-svg.ts'
import { writeFiles } from '../../output/files/write-files.ts'
import type { Text } from '../../output/message.ts'
import { tableCsv } from '../../output/table-file.ts'
import type { Table } from '../../output/table.ts'
import type { Project } from '../../project/project.ts'
import { listRecordings } from '../../project/recordings.ts'
import { defineCall, nameField, outField } from '../../runtime/call.ts'
import { requireFactor, rowAttributes } from '../../runtime/selection/attributes.ts'
import { figuresField } from '../../runtime/figures-field.ts'
import { tablesField } from '../../runtime/tables-field.ts'
import { scoresFigure } from './figures/scores-figure.ts'
import { columnCalled } from './folder/folder-calls.ts'
import { answersTo } from './queries/listening-answers.ts'
import type { ListeningTest } from './queries/listening-tests.ts'
import { testSummary } from './summaries.ts'
import { answersTable, groupsTable, scoreTables, summaryTable } from './tables.ts'
import { testInput } from './test-calls.ts'
import { readListeningTest } from './test-kind.ts'

/** The items whose recordings have been removed are in the group without a value. */
function scoreGroups(
  project: Project,
  { plan, items }: ListeningTest,
  answers: Answer[],
  by: string,
): { value: string; scores: Scores }[] {
  const factor = requireFactor(project, by)
  const values = new Map(listRecordings(project).map((recording) => [recording.id, factor(recording)]))
  return [...Map.groupBy(answers, ({ item }) => values.get(items[item].recordingId) ?? '')]
    .sort(([a], [b]) => compareAttributes(a, b))
    .map(([value, own]) => ({ value, scores: scoreAnswers(plan, own) }))
}

/** An identification with a curve for each value of that column, or with one for all. */
function withCurvesBy(test: ListeningTest, by?: string): ListeningTest {
  const { design, layout } = test.plan
  if (!layout || by === undefined) return test
  if (design === 'ax') throw usageError('An AX test is scored by its series, which were settled when it was built.')
  const others = layout.columns.filter((it) => it !== layout.along)
  const within = by === 'none' ? [] : [columnCalled(others, by)]
  return { ...test, plan: { ...test.plan, layout: { ...layout, within } } }
}

/** The tables and, once there are answers, the chart. @returns the files' paths */
export function writeResults(
  project: Project,
  out: string,
  { plan, items }: ListeningTest,
  answers: Answer[],
  groups?: Table,
): Promise<string[]> {
  const scores = scoreAnswers(plan, answers)
  const tables = scoreTables(plan, scores)
  const { comparisons, crossovers, responses, listeners } = tables
  return writeFiles(out, {
    'answers.csv': tableCsv(answersTable(plan, items, answers, rowAttributes(project))),
    'groups.csv': groups && tableCsv(groups),
    'summary.csv': tableCsv(summaryTable(plan, tables)),
    'responses.csv': crossovers && responses && tableCsv(responses),
    'sign-tests.csv': ['similarity', 'best-worst'].includes(plan.design) ? tableCsv(comparisons) : undefined,
    'listeners.csv': tableCsv(listeners),
    'chart.svg': answers.length > 0 ? figureSvg(scoresFigure(plan, scores)) : undefined,
  })
}

export const scoreTest = defineCall({
  summary: 'Score a listening test: shares, mean ratings, crossovers or d′, and each listener’s figures',
  input: testInput.extend({
    leaveOut: z
      .array(nameField)
      .default([])
      .describe('a listener to leave out this once, beside those of leave-out; may be repeated'),
    by: z
      .string()
      .min(1)
      .optional()
      .describe(
        'score each speaker, corpus, recording or value of an attribute too; in identification, a column of the table or "none"',
      ),
    figures: figuresField,
    tables: tablesField,
    out: outField.optional().describe('a folder for the tables as CSV, and the chart as SVG and PNG'),
  }),
  output: () => ({ kind: 'export.listening' }),
  async run({ name, leaveOut, by, figures, tables, out, ...input }, { projects }) {
    const project = projects.get(input.project)
    const test = withCurvesBy(readListeningTest(project, name), by)
    const { counted: answers, leftOut } = answersTo(project, test, leaveOut)
    const [summary, scores] = [testSummary(project, test), scoreAnswers(test.plan, answers)]
    const named = (condition: string): Text => conditionLabel(summary, condition)
    const groups = by === undefined || test.plan.layout ? undefined : scoreGroups(project, test, answers, by)
    return {
      test: summary,
      leftOut,
      ...scores,
      groups: groups?.map(({ value, scores: { answers, comparisons, ratings, bestWorst } }) => ({
        value,
        answers,
        comparisons,
        ratings,
        bestWorst,
      })),
      groupTable: groups && groupsTable(test.plan, groups, named),
      figure: figures ? scoresFigure(test.plan, scores, named) : undefined,
      tables: tables ? scoreTables(test.plan, scores, named) : undefined,
      files: out ? await writeResults(project, out, test, answers, groups && groupsTable(test.plan, groups)) : [],
    }
  },
})
