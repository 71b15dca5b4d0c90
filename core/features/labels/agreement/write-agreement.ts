import type { Labels } from '../../../methods/annotation/agreement/coefficients.ts'
import type { LabelAgreement } from '../../../methods/annotation/agreement/label-agreement.ts'
import { writeTable } from '../../../output/table-file.ts'
import { countRows, tableOf, type Column, type Table } from '../../../output/table.ts'
import type { Project } from '../../../project/project.ts'
import { rowAttributes } from '../../../runtime/selection/attributes.ts'
import { agreementTables, type AgreementFigures } from './tables.ts'

const SUMMARY_COLUMNS = [
  ...['first', 'second', 'tolerance_s', 'pairs', 'observed', 'kappa'],
  ...['recordings_compared', 'recordings_in_project', 'compared_s', 'project_s', 'recordings_not_worked_on_by_both'],
  ...['labellers', 'unit', 'places'],
]

interface Disagreement {
  recordingId: number
  recording: string
  speaker: string
  start: number
  end: number
  labels: Labels
}

interface Written extends AgreementFigures, LabelAgreement {
  labellers: string[]
  unit: string | null
  places: number
  /** In the order of its columns. */
  coverage: Record<string, number>
  disagreements: Disagreement[]
}

/** @returns the files written, which are none without `out` */
export async function writeAgreement(
  project: Project,
  result: Written,
  { out, tolerance }: { out?: string; tolerance: number },
): Promise<string[]> {
  if (out === undefined) return []
  const { labellers, unit, places, pairs, observed, kappa, coverage, disagreements } = result
  const tables = agreementTables(result)
  const names = result.categories.map((label) => label || '(none)')
  // An empty cell is a place left unmarked, so one that the labeller did not have needs another sign.
  const labelColumns = labellers.map((_, at): Column<Disagreement> => [
    ['first', 'second'].at(at) ?? `labeller_${at + 1}`,
    ({ labels }) => labels[at] ?? 'NA',
  ])
  const summary = [...labellers.slice(0, 2), tolerance, pairs, observed, kappa, ...Object.values(coverage)]
  const byFile: Record<string, Table> = {
    'confusion.csv': tableOf(countRows(result.confusion), [
      ['first', ({ row }) => names[row]],
      ['second', ({ column }) => names[column]],
      'count',
    ]),
    'disagreements.csv': tableOf(
      disagreements,
      ['recording', ['start_s', 'start'], ['end_s', 'end'], ...labelColumns, 'speaker'],
      rowAttributes(project),
    ),
    'agreement.csv': {
      columns: SUMMARY_COLUMNS.map((key) => ({ key })),
      rows: [[...summary, labellers.join('; '), unit, places]],
    },
    'agreement-coefficients.csv': tables.overall,
    'agreement-labels.csv': tables.labels,
    'agreement-labellers.csv': tables.labellers,
    ...(result.groups.length > 0 && { 'agreement-groups.csv': tables.groups }),
  }
  const files: string[] = []
  for (const [file, table] of Object.entries(byFile)) files.push(...(await writeTable(out, file, () => table)))
  return files
}
