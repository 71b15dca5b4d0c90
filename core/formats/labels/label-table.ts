/** CSV and TSV tables of intervals or points, or of speakers. */
import type { Item, Tier } from '../../methods/annotation/tier.ts'
import { FormatError, formatErrorAt } from '../../errors.ts'
import { unguarded } from '../csv.ts'
import {
  bySpeaker,
  excerpt,
  folderIn,
  inParts,
  numberIn,
  type Labels,
  type ReadTier,
  type SpeakerRow,
} from '../label-syntax.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { contentOf, isInMilliseconds, rowsOf, type Header, type Meaning, type Row } from './table-columns.ts'

const CLOCK = /^(?:(\d+):)?(\d+):(\d+(?:[.,]\d+)?)$/
const MISSING = /^(NA|#N\/A|NaN|--undefined--|\?|-)?$/

/** Thousands, where they cannot be taken for a fraction: `1 234`, `1,234.5`, `1.234,5`. */
const GROUPED = /^\d{1,3}(?:( )\d{3}(?: \d{3})*(?:[.,]\d+)?|(,)\d{3}(?:,\d{3})*\.\d+|(\.)\d{3}(?:\.\d{3})*,\d+)$/
const UNIT_CELL = /^[([]?(s|secs?|seconds|ms|msecs?|milliseconds|hz)[)\]]?$/i
const TOTAL = /^(totals?|sum|合計):?$/i

function cellOf({ columns }: Header, { cells }: Row, meaning: Meaning): string {
  return unguarded(cells[columns[meaning] ?? -1] ?? '')
}

/** Undefined for an empty cell, or a column that is not there. */
function numberOf(header: Header, row: Row, meaning: Meaning): number | undefined {
  const [cell, heading] = [
    cellOf(header, row, meaning).normalize('NFKC').trim(),
    header.headings[header.columns[meaning] ?? -1],
  ]
  if (MISSING.test(cell)) return undefined
  const clock = CLOCK.exec(cell)
  if (clock) return clock.slice(1).reduce((seconds, part) => 60 * seconds + (numberIn(part) ?? 0), 0)
  const separator = GROUPED.exec(cell)?.slice(1).find(Boolean)
  const value = numberIn(separator ? cell.replaceAll(separator, '') : cell)
  if (value === undefined)
    throw formatErrorAt(row.place, '{cell} under {heading} is not a number', {
      cell: excerpt(cell),
      heading: excerpt(heading),
    })
  return isInMilliseconds(heading) ? value / 1000 : value
}

/** Without an end it is a point. */
function spanOf(header: Header, row: Row): { start: number; end?: number } {
  const start = numberOf(header, row, 'start') ?? numberOf(header, row, 'time')
  if (start === undefined) throw formatErrorAt(row.place, 'this row has no time')
  const end = numberOf(header, row, 'end') ?? start + (numberOf(header, row, 'duration') ?? NaN)
  if (end < start)
    throw formatErrorAt(row.place, 'this row ends at {end} s, before it starts at {start} s', { end, start })
  if (Number.isFinite(end)) return { start, end }
  const mayBePoint = header.columns.end === undefined || (header.columns.tier ?? header.columns.type) !== undefined
  if (mayBePoint) return { start }
  throw formatErrorAt(row.place, 'this row has no end time')
}

/** Without a column of text, each column that holds words is a tier. */
function textColumnsOf({ columns, headings }: Header, rows: Row[]): number[] {
  if (columns.text !== undefined) return [columns.text]
  const isWord = (cell = ''): boolean =>
    !MISSING.test(cell.trim()) && numberIn(cell.trim()) === undefined && !CLOCK.test(cell)
  const free = [...headings.keys()].filter((column) => headings[column] && !Object.values(columns).includes(column))
  const worded = free.filter((column) => rows.some(({ cells }) => isWord(cells[column])))
  return worded.length > 0 ? worded : [free.at(0) ?? -1]
}

function tiersOf(header: Header, rows: Row[], textColumns: number[]): Tier[] {
  const typeOf = (row: Row): string => cellOf(header, row, 'type').trim()
  // Blanks round a name or a label are layout, except in an exported table, which states the types of its tiers.
  const textOf = (row: Row, column = -1): string =>
    unguarded((typeOf(row) ? row.cells[column] : row.cells[column]?.trim()) ?? '')
  const keyOf = (row: Row): string => `${typeOf(row)} ${textOf(row, header.columns.tier)}`
  return [...Map.groupBy(rows, keyOf).values()].flatMap((ofTier) => {
    const spans = ofTier.map((row) => spanOf(header, row))
    const stated = typeOf(ofTier[0])
    const isPoints = stated ? stated === 'point' : spans.every(({ start, end = start }) => end === start)
    return textColumns.map((column): Tier => {
      const names = [textOf(ofTier[0], header.columns.tier), header.headings[column] ?? 'labels']
      const items = spans.map(({ start, end = start }, index): Item => ({
        start,
        end: isPoints ? start : end,
        text: textOf(ofTier[index], column),
      }))
      const name = header.columns.tier === undefined ? names[1] : textColumns.length > 1 ? names.join(' ') : names[0]
      return { name, type: isPoints ? 'point' : 'interval', items }
    })
  })
}

const stemOf = (name: string): string =>
  name.trim().replace(/^.*[\\/]|\.(wav|flac|mp3|ogg|opus|aif[fc]?|sph|textgrid|eaf)$/gi, '')

function speakersOf(header: Header, rows: Row[]): SpeakerRow[] {
  return rows.map((row) => {
    const [speaker, recording] = [cellOf(header, row, 'speaker').trim(), stemOf(cellOf(header, row, 'recording'))]
    if (!speaker) throw formatErrorAt(row.place, 'this row names no speaker')
    const [floorHz, ceilingHz] = [numberOf(header, row, 'floor'), numberOf(header, row, 'ceiling')]
    const folder = folderIn(cellOf(header, row, 'recording'))
    return { speaker, recording: recording || undefined, folder, floorHz, ceilingHz, place: row.place }
  })
}

/** Takes a row of units off the top of `rows`, and puts each in its heading. */
function withUnits(header: Header, rows: Row[]): Header {
  const cells = rows[0]?.cells.map((cell) => cell.trim()) ?? []
  const { start, time, floor, ceiling } = header.columns
  if (!UNIT_CELL.test(cells[start ?? time ?? floor ?? ceiling ?? -1] ?? '')) return header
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

export function readLabelTable(text: string, found: Header): Labels {
  const { columns, headings } = found
  const all = rowsOf(text, found)
  // Tables that were pasted together repeat their header.
  const rows = all.filter(({ cells }) => !headings.every((heading, column) => heading === (cells[column] ?? '').trim()))
  const header = withUnits(found, rows)
  const warnings = withoutTotals(header, rows)
  const isSpeakers = contentOf(columns) === 'speakers'
  const textColumns = isSpeakers ? [] : textColumnsOf(header, rows)
  const unread = headings.filter(
    (heading, column) => heading && ![...Object.values(columns), ...textColumns].includes(column),
  )
  if (unread.length > 0)
    warnings.push(msg('the columns {names} were not read', { names: unread.slice(0, 20).map(excerpt).join(', ') }))
  if (rows.length === 0) warnings.push(msg('the table has no rows'))
  const overlong = rows.find(({ cells }) => cells.slice(headings.length).some((cell) => cell.trim()))
  if (overlong) {
    const cause = msg('this row has more cells than the header; put quotes round a cell that holds {separator}', {
      separator: JSON.stringify(header.separator),
    })
    throw new FormatError(cause, overlong.place)
  }
  if (isSpeakers) return { format: 'Table of speakers', tiers: [], warnings, speakers: speakersOf(header, rows) }
  const tiersIn = (own: Row[]): ReadTier[] =>
    bySpeaker(
      own,
      (row) => cellOf(header, row, 'speaker'),
      (ofSpeaker) => tiersOf(header, ofSpeaker, textColumns),
    )
  if (columns.recording === undefined) return { format: 'Table of labels', tiers: tiersIn(rows), warnings }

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
  return inParts('Table of labels', parts, warnings)
}
