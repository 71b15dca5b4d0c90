/** Which columns of a table hold labels, and which one names their tier, where the headings leave that open. */
import { roleByName } from '../../methods/annotation/role-names.ts'
import { isTimeHeading, type Header, type Row } from './table-columns.ts'
import { isMissing, plainCell, valueIn } from './table-numbers.ts'
import type { TimedRow } from './table-times.ts'

const ROUNDING_SECONDS = 1e-6
/** Numbers under these headings count or measure something. */
const NO_LABEL =
  /^(line|row|no|nr|n|num|number|index|idx|id|channel)$|[\s_.](id|index|no|number|start|begin|end|duration|dur)$/i
/** A column with one value in this many rows says something of the file, not of the rows. */
const FEWEST_CONSTANT_ROWS = 3

/** A column of whole numbers with a gap in it comes out of pandas as `1.0`. */
export const withoutZeroFraction = (cell: string): string => cell.replace(/^(\d+)[.,]0$/, '$1')

const valuesOf = (rows: Row[], column: number): string[] =>
  rows.map(({ cells }) => plainCell(cells[column])).filter((cell) => !isMissing(cell))

function freeColumns({ headings, columns }: Header): number[] {
  const taken = Object.values(columns)
  return [...headings.keys()].filter((it) => headings[it] && !taken.includes(it) && !isTimeHeading(headings[it]))
}

/** Words are labels. So are digits, such as tones, unless they measure something or number the rows. */
function holdsLabels(heading: string, values: string[]): boolean {
  if (values.some((value) => valueIn(value) === undefined)) return true
  if (
    values.length === 0 ||
    NO_LABEL.test(heading) ||
    !values.every((value) => /^\d+$/.test(withoutZeroFraction(value)))
  )
    return false
  if (roleByName(heading) || /tone|chao|[調调]/i.test(heading)) return true
  const isCounting =
    values.length > 1 && Number(values[0]) <= 1 && values.every((it, row) => Number(it) === Number(values[0]) + row)
  return !isCounting && values.every((value) => withoutZeroFraction(value).length === 1)
}

export function labelColumnsOf(header: Header, rows: Row[]): number[] {
  const { headings, columns } = header
  const labelled = freeColumns(header).filter((column) => holdsLabels(headings[column], valuesOf(rows, column)))
  const telling = labelled.filter((column) => {
    const values = valuesOf(rows, column)
    return (
      values.length < Math.max(FEWEST_CONSTANT_ROWS, rows.length) ||
      new Set(values).size > 1 ||
      roleByName(headings[column])
    )
  })
  if (columns.text !== undefined) return [columns.text, ...telling]
  return telling.length > 0 ? telling : labelled
}

function overlap(rows: TimedRow[]): boolean {
  const sorted = rows.filter(({ start, end }) => end > start).sort((a, b) => a.start - b.start)
  return sorted.some(({ start }, index) => index > 0 && start < sorted[index - 1].end - ROUNDING_SECONDS)
}

/** Its values are the names of tiers, or else it sorts rows that overlap into a few sets that do not. */
function namesTiers(header: Header, rows: TimedRow[], column: number): boolean {
  const values = valuesOf(rows, column)
  const names = [...new Set(values)]
  if (values.length < rows.length || roleByName(header.headings[column])) return false
  if (names.every((name) => !/\s/.test(name) && roleByName(name))) return true
  const overlapsWithin = (...columns: (number | undefined)[]): boolean =>
    [...Map.groupBy(rows, ({ cells }) => columns.map((it) => plainCell(cells[it ?? -1])).join('\n')).values()].some(
      overlap,
    )
  const { recording, speaker } = header.columns
  return (
    2 * names.length <= rows.length && overlapsWithin(recording, speaker) && !overlapsWithin(recording, speaker, column)
  )
}

/** The header with the meanings that the cells bear out. */
export function withLabelColumns(header: Header, rows: TimedRow[]): Header {
  const { headings, columns } = header
  const labels = labelColumnsOf(header, rows)
  if (labels.length === 0) {
    // A lone `level` holds levels, and a lone `utterance` its words.
    if (columns.tier !== undefined) return { ...header, columns: { ...columns, tier: undefined, text: columns.tier } }
    const isWording = /^(utterance|talk|sound)$/i.test(headings[columns.recording ?? -1] ?? '')
    return isWording ? { ...header, columns: { ...columns, recording: undefined, text: columns.recording } } : header
  }
  if (columns.tier !== undefined) return header
  const tier = freeColumns(header).find(
    (column) => labels.some((other) => other !== column) && namesTiers(header, rows, column),
  )
  return tier === undefined ? header : { ...header, columns: { ...columns, tier } }
}
