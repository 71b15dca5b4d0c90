/** Numbers and times as they stand in the cells of a table. */
import { numberIn } from '../label-syntax.ts'

const CLOCK = /^(?:(\d+):)?(\d+):(\d+(?:[.,]\d+)?)$/
const MISSING = /^(NA|#N\/A|NaN|--undefined--|\?|-)?$/

/** Groups of digits that cannot be taken for a fraction: `1 234`, `1'234`, `1,234.5`, `1.234,5`, `1,234,567`. */
const GROUPED = [
  /^\d{1,3}([ '’])\d{3}(?:\1\d{3})*(?:[.,]\d+)?$/,
  /^\d{1,3}(?:,\d{2,3})*(,)\d{3}\.\d+$|^\d{1,3}(?:,\d{2,3})+(,)\d{3}$/,
  /^\d{1,3}(?:\.\d{3})*(\.)\d{3},\d+$|^\d{1,3}(?:\.\d{3})+(\.)\d{3}$/,
]
/** `1,200` and `1.200`, which may be either. */
const DOUBTFUL = /^[1-9]\d{0,2}[.,]\d{3}$/

export type GroupMark = ',' | '.'

export const plainCell = (cell = ''): string => cell.normalize('NFKC').trim()
export const isMissing = (cell: string): boolean => MISSING.test(cell)

/** Seconds, from `h:mm:ss.s` or `mm:ss.s`. */
export function clockIn(cell: string): number | undefined {
  const parts = CLOCK.exec(cell)?.slice(1)
  const seconds = parts?.reduce((sum, part) => 60 * sum + (numberIn(part) ?? 0), 0)
  // The sum is inexact in binary: 1:02.3 must be the 62.3 that another column gives.
  return seconds === undefined ? undefined : Number(seconds.toFixed(9))
}

const evidentMarkIn = (cell: string): string | undefined =>
  GROUPED.flatMap((pattern) => pattern.exec(cell)?.slice(1) ?? []).find(Boolean)

/** @param mark the one that parts thousands in this table, where a cell alone leaves that open */
export function groupedNumberIn(cell: string, mark?: GroupMark): number | undefined {
  const plain = numberIn(cell)
  if (plain !== undefined) return mark && DOUBTFUL.test(cell) ? Number(cell.replace(mark, '').replace(',', '.')) : plain
  const separator = evidentMarkIn(cell)
  return separator ? numberIn(cell.replaceAll(separator, '')) : undefined
}

/** No voice is as low as 1.1 Hz, so `1,100` is over a thousand. */
export const hertzIn = (cell: string): number | undefined => groupedNumberIn(cell.replace(/^(1)[.,](\d{3})$/, '$1$2'))

/** The cell of a time, or of a number. */
export const valueIn = (cell: string): number | undefined => clockIn(cell) ?? groupedNumberIn(cell)

/**
 * The mark that parts thousands in these times, if one does. A mark that anywhere stands before other than three
 * digits is a decimal one. Otherwise the reading that keeps the times in order wins, and in a tie the fraction,
 * unless the unit is too small to have thousandths.
 * @param rows each with its start and, if there is one, its end
 */
export function groupMarkOf(rows: string[][], isSmallUnit: boolean): GroupMark | undefined {
  const cells = rows.flat()
  const isDecimal = (mark: GroupMark): boolean =>
    cells.some((cell) => cell.includes(mark) && numberIn(cell) !== undefined && !DOUBTFUL.test(cell))
  const mark = ([',', '.'] as const).find(
    (it) => cells.some((cell) => cell.includes(it) && DOUBTFUL.test(cell)) && !isDecimal(it),
  )
  if (!mark) return undefined
  if (isDecimal(mark === ',' ? '.' : ',') || cells.some((cell) => evidentMarkIn(cell) === mark)) return mark

  const disorder = (reading?: GroupMark): [backwards: number, unsorted: number] => {
    const times = rows.map((row) => row.map((cell) => groupedNumberIn(cell, reading) ?? NaN))
    const steps = times.slice(1).map(([start], above) => Math.sign(start - times[above][0]))
    const turns = Math.min(...[1, -1].map((sign) => steps.filter((step) => step === sign).length))
    return [times.filter(([start, end]) => end < start).length, turns]
  }
  const [asGroups, asFractions] = [disorder(mark), disorder()]
  const lead = asFractions[0] - asGroups[0] || asFractions[1] - asGroups[1]
  return lead > 0 || (lead === 0 && isSmallUnit) ? mark : undefined
}
