/** The times of a table's rows. */
import { formatErrorAt } from '../../errors.ts'
import { unguarded } from '../csv.ts'
import { ASSUMED_SAMPLE_RATE, excerpt } from '../label-syntax.ts'
import { unitOf, type Header, type Meaning, type Row } from './table-columns.ts'
import { clockIn, groupedNumberIn, groupMarkOf, isMissing, plainCell, type GroupMark } from './table-numbers.ts'

const UNIT_AFTER_NUMBER = /(?<=\d) ?(s|sec|ms|msec|秒)$/i
const UNITS_A_SECOND = { seconds: 1, milliseconds: 1000, samples: ASSUMED_SAMPLE_RATE }

/** A point ends where it starts. */
export interface TimedRow extends Row {
  start: number
  end: number
}

export function cellOf({ columns }: Header, { cells }: Row, meaning: Meaning): string {
  return unguarded(cells[columns[meaning] ?? -1] ?? '')
}

const headingOf = ({ headings, columns }: Header, meaning: Meaning): string => headings[columns[meaning] ?? -1] ?? ''
const startOf = ({ columns }: Header): Meaning => (columns.start === undefined ? 'time' : 'start')

/** What the heading of the start or of the end says, which then holds for both. */
export function timeUnitOf(header: Header): ReturnType<typeof unitOf> {
  return unitOf(headingOf(header, startOf(header))) ?? unitOf(headingOf(header, 'end'))
}

/** Undefined for an empty cell, or a column that is not there. Times are seconds. */
function numberOf(header: Header, row: Row, meaning: Meaning, mark?: GroupMark): number | undefined {
  const [cell, heading] = [plainCell(cellOf(header, row, meaning)), headingOf(header, meaning)]
  if (isMissing(cell)) return undefined
  const clock = clockIn(cell)
  if (clock !== undefined) return clock
  const value = groupedNumberIn(cell.replace(UNIT_AFTER_NUMBER, ''), mark)
  if (value === undefined)
    throw formatErrorAt(row.place, '{cell} under {heading} is not a number', {
      cell: excerpt(cell),
      heading: excerpt(heading),
    })
  const stated = UNIT_AFTER_NUMBER.exec(cell)?.[1]
  return value / UNITS_A_SECOND[unitOf(stated ? `time ${stated}` : heading) ?? timeUnitOf(header) ?? 'seconds']
}

/** Whether neither a heading nor a cell says what the times count. */
export function hasBareTimes(header: Header, rows: Row[]): boolean {
  const isBare = (row: Row): boolean => groupedNumberIn(plainCell(cellOf(header, row, startOf(header)))) !== undefined
  return timeUnitOf(header) === undefined && rows.length > 0 && rows.every(isBare)
}

/** @param mayBePoint whether a row may do without its end */
export function timedRows(header: Header, rows: Row[], mayBePoint: boolean): TimedRow[] {
  const edges = rows.map((row) => [startOf(header), 'end' as const].map((it) => plainCell(cellOf(header, row, it))))
  const mark = groupMarkOf(edges, (timeUnitOf(header) ?? 'seconds') !== 'seconds')
  return rows.map((row) => {
    const number = (meaning: Meaning): number | undefined => numberOf(header, row, meaning, mark)
    const start = number('start') ?? number('time')
    if (start === undefined) throw formatErrorAt(row.place, 'this row has no time')
    const end = number('end') ?? Number((start + (number('duration') ?? NaN)).toPrecision(15))
    if (end < start)
      throw formatErrorAt(row.place, 'this row ends at {end} s, before it starts at {start} s', { end, start })
    if (!Number.isFinite(end) && !mayBePoint) throw formatErrorAt(row.place, 'this row has no end time')
    return { ...row, start, end: Number.isFinite(end) ? end : start }
  })
}
