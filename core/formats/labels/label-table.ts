/** CSV and TSV tables of intervals or points. */
import { formatError, FormatError } from '../../errors.ts'
import { sheetsOfText } from '../metadata/sheets.ts'
import {
  ASSUMED_SAMPLE_RATE,
  bySpeaker,
  excerpt,
  folderIn,
  inParts,
  numberIn,
  type Labels,
  type ReadTier,
} from '../label-syntax.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { labelColumnsOf, withLabelColumns } from './label-columns.ts'
import { withoutAttributes } from './labels-csv.ts'
import { unifySpellings } from './name-spellings.ts'
import { contentOf, isTimeHeading, rowsOf, type Header, type Row } from './table-columns.ts'
import { isPraatTable, tiersOf } from './table-tiers.ts'
import { cellOf, hasBareTimes, timedRows, timeUnitOf, type TimedRow } from './table-times.ts'
import { whisperTable } from './whisper.ts'

const UNIT_CELL = /^[([]?(s|secs?|seconds|ms|msecs?|milliseconds|samples|hz)[)\]]?$/i
const TOTAL = /^(totals?|sum|合計):?$/i

export const stemOf = (name: string): string =>
  name.trim().replace(/^.*[\\/]|\.(wav|flac|mp3|ogg|opus|aif[fc]?|sph|textgrid|eaf)$/gi, '')

/** Takes a row of units off the top of `rows`, and puts each in its heading. */
function withUnits(header: Header, rows: Row[]): Header {
  const cells = rows[0]?.cells.map((cell) => cell.trim()) ?? []
  const { start, end, duration, time } = header.columns
  const underNumbers = [start, end, duration, time].map((column) => cells[column ?? -1]).filter(Boolean)
  if (underNumbers.length === 0 || !underNumbers.every((cell) => UNIT_CELL.test(cell))) return header
  rows.shift()
  const headings = header.headings.map((it, column) => (UNIT_CELL.test(cells[column]) ? `${it} ${cells[column]}` : it))
  return { ...header, headings }
}

/** Whether the last row's times are the sums of at least two rows above it. */
function endsInSums({ columns: { start, end, time } }: Header, rows: Row[]): boolean {
  const isSum = (column: number): boolean => {
    const [total, ...others] = rows.map(({ cells }) => numberIn(cells[column]?.trim()) ?? NaN).reverse()
    return Math.abs(others.reduce((sum, value) => sum + value) - total) < 1e-6
  }
  return rows.length > 2 && [start ?? time, end].every((column) => column === undefined || isSum(column))
}

/** Takes a row of totals off the end of `rows`. A label may read "total" too, so there the sums must bear it out. */
function withoutTotals(header: Header, rows: Row[]): Message[] {
  const last = rows.at(-1)
  const worded = [...(last?.cells.entries() ?? [])].filter(([, cell]) => /\p{L}/u.test(cell))
  if (!last || worded.length !== 1) return []
  const [[column, word]] = worded
  // A tier, a speaker or a recording of that name has rows above it too.
  const isName = rows.some((row) => row !== last && row.cells[column]?.trim() === word.trim())
  if (!TOTAL.test(word.trim()) || (column === header.columns.text ? !endsInSums(header, rows) : isName)) return []
  rows.pop()
  return [at(last.place, msg('the row of totals was not read'))]
}

function unreadColumns({ headings, columns }: Header, labelColumns: number[] = []): Message[] {
  const read = [...Object.values(columns), ...labelColumns]
  const unread = headings.filter((heading, column) => heading && !read.includes(column) && !isTimeHeading(heading))
  const names = unread.slice(0, 20).map(excerpt).join(', ')
  return unread.length > 0 ? [msg('the columns {names} were not read', { names })] : []
}

/** Rows with no label are stretches of speech, which only their speaker or their span can mark. */
function columnsOfStretches({ headings, columns }: Header): number[] {
  if ((columns.end ?? columns.duration) === undefined)
    throw formatError('this table has times, but no column of labels')
  const numbers = headings.findIndex(
    (it, column) => it && !isTimeHeading(it) && !Object.values(columns).includes(column),
  )
  return [columns.speaker ?? numbers]
}

function readLabelRows(found: Header, untimed: Row[], warnings: Message[]): Labels {
  const { end, tier, type } = found.columns
  const rows = timedRows(found, untimed, end === undefined || (tier ?? type) !== undefined)
  const header = withLabelColumns(found, rows)
  warnings.push(...unifySpellings(header, rows))
  const labelled = labelColumnsOf(header, rows)
  const labelColumns = labelled.length > 0 || rows.length === 0 ? labelled : columnsOfStretches(header)
  warnings.push(...unreadColumns(header, labelColumns))
  const isBare = hasBareTimes(header, rows) && !isPraatTable(header)
  const transcript = isBare ? whisperTable(header, rows) : undefined
  if (transcript) return { ...transcript, warnings }

  const timing: Partial<Labels> = {
    ...(isBare && { assumedUnitsASecond: 1 }),
    ...(timeUnitOf(header) === 'samples' && { assumedSampleRate: ASSUMED_SAMPLE_RATE }),
    // With its empty intervals, Praat's table reaches the end of the TextGrid.
    ...(isPraatTable(header) && { endSeconds: rows.reduce((latest, row) => Math.max(latest, row.end), 0) }),
  }
  const tiersIn = (own: TimedRow[]): ReadTier[] =>
    bySpeaker(
      own,
      (row) => cellOf(header, row, 'speaker'),
      (ofSpeaker) => tiersOf(header, ofSpeaker, labelColumns),
    )
  if (header.columns.recording === undefined)
    return { format: 'Table of labels', tiers: tiersIn(rows), warnings, ...timing }

  const named = Map.groupBy(rows, (row) => {
    const path = cellOf(header, row, 'recording')
    return [cellOf(header, row, 'speaker').trim(), folderIn(path), stemOf(path)].join('\n')
  })
  const parts = [...named.values()].map((ofPart) => ({
    name: stemOf(cellOf(header, ofPart[0], 'recording')),
    folder: folderIn(cellOf(header, ofPart[0], 'recording')),
    speaker: cellOf(header, ofPart[0], 'speaker').trim() || undefined,
    tiers: tiersIn(ofPart),
  }))
  return { ...inParts('Table of labels', parts, warnings), ...timing }
}

export function readLabelTable(text: string, found: Header): Labels {
  if (contentOf(found) === 'speakers')
    return { format: 'Table of speakers', tiers: [], warnings: [], sheets: sheetsOfText(text) }
  const { headings } = found
  const all = rowsOf(text, found)
  // Tables that were pasted together repeat their header.
  const rows = all.filter(({ cells }) => !headings.every((heading, column) => heading === (cells[column] ?? '').trim()))
  const header = withUnits(found, rows)
  const warnings = withoutTotals(header, rows)
  if (rows.length === 0) warnings.push(msg('the table has no rows'))
  const overlong = rows.find(({ cells }) => cells.slice(headings.length).some((cell) => cell.trim()))
  if (overlong) {
    const cause = msg('this row has more cells than the header; put quotes round a cell that holds {separator}', {
      separator: JSON.stringify(header.separator),
    })
    throw new FormatError(cause, overlong.place)
  }
  return readLabelRows(withoutAttributes(header, rows), rows, warnings)
}
