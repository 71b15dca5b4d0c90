/** A table of times and F0, as this program, spreadsheets, R and Praat save it. */
import { FormatError, linePlace } from '../errors.ts'
import type { PitchContour } from '../methods/pitch/pitch-points.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt, numberIn } from './label-syntax.ts'
import { groupedNumberIn, groupMarkOf, type GroupMark } from './labels/table-numbers.ts'
import { checkedHz } from './pitch-value.ts'
import { SEPARATORS, tableRows, type Separator, type TableRow } from './table-rows.ts'

/** Headings in lower case without spaces and signs, the likeliest first. */
const TIME_HEADINGS = ['times', 'time', 'timesec', 'timeseconds', 'seconds', 'sec', 't', 'timems']
const F0_HEADINGS = ['f0hz', 'f0', 'pitchhz', 'pitch', 'frequencyhz', 'frequency', 'hz']
const VOICING_HEADINGS = ['voiced', 'isvoiced', 'voicedflag', 'vuv', 'voicing']
const MISSING = /^(#?n\/?a|nan|null|none|-*undefined-*|[-–—.?]*)$/i
/** A title and notes may stand above the headings. */
const MOST_LINES_ABOVE = 50

interface Layout {
  separator: Separator
  /** The index of the first line of values. */
  firstLine: number
  columns: number
  time: number
  f0: number
  voiced?: number
  unitsASecond: number
}

function cellsOf(line: string, separator: Separator): string[] {
  const areQuotesPaired = line.split('"').length % 2 === 1
  const [row] = areQuotesPaired ? tableRows(line, separator) : []
  return row?.cells ?? []
}

function headedLayout(line: string, index: number, separator: Separator): Layout | undefined {
  const cells = cellsOf(line, separator)
  const names = cells.map((cell) =>
    cell
      .normalize('NFKC')
      .toLowerCase()
      .replace(/[^a-z\d]/g, ''),
  )
  const [time, f0] = [TIME_HEADINGS, F0_HEADINGS].map((known) => known.find((name) => names.includes(name)))
  if (!time || !f0) return undefined
  const repeated = [time, f0].find((name) => names.indexOf(name) !== names.lastIndexOf(name))
  if (repeated)
    throw new FormatError(
      msg('two columns are headed {heading}', { heading: excerpt(cells[names.indexOf(repeated)]) }),
      linePlace(index + 1),
    )
  const voiced = VOICING_HEADINGS.map((name) => names.indexOf(name)).find((column) => column >= 0)
  return {
    ...{ separator, firstLine: index + 1, columns: cells.length, voiced },
    ...{ time: names.indexOf(time), f0: names.indexOf(f0), unitsASecond: time === 'timems' ? 1000 : 1 },
  }
}

function bareLayout(line: string, index: number, separator: Separator): Layout | undefined {
  const [time, f0 = 'no cell', ...others] = cellsOf(line, separator)
  const isPair = others.length === 0 && numberIn(time) !== undefined && (numberIn(f0) !== undefined || MISSING.test(f0))
  return isPair ? { separator, firstLine: index, columns: 2, time: 0, f0: 1, unitsASecond: 1 } : undefined
}

/** Without headings there must be just two columns from the first line on, or any table might pass for F0. */
function layoutOf(lines: string[]): Layout {
  const first = lines.findIndex((line) => /^\s*[^\s#]/.test(line))
  if (first < 0) throw new FormatError(msg('the file is empty'))
  for (const separators of [SEPARATORS.slice(0, -1), SEPARATORS.slice(-1)]) {
    const [layout] = [
      ...lines.flatMap((line, index) => separators.flatMap((it) => headedLayout(line, index, it) ?? [])),
      ...separators.flatMap((it) => bareLayout(lines[first], first, it) ?? []),
    ]
    if (layout) return layout
  }
  const cause = msg(
    'expected a Pitch, a PitchTier, SSFF, or a table with the headings time_s and f0_hz, but found {text}',
    { text: excerpt(lines[first]) },
  )
  throw new FormatError(cause, linePlace(first + 1))
}

/** Undefined for a cell that is no flag or probability. */
function voicingIn(cell = ''): boolean | undefined {
  if (cell === '0' || cell === '1') return cell === '1'
  if (/^(true|t|yes|y|v|voiced)$/i.test(cell)) return true
  if (/^(false|f|no|n|u|uv|unvoiced)$/i.test(cell) || MISSING.test(cell)) return false
  const share = numberIn(cell.normalize('NFKC'))
  return share === undefined ? undefined : share >= 0.5
}

/** Zero hertz stands for no value. */
function pointOf(
  { cells, opensWithQuote, line }: TableRow,
  layout: Layout,
  mark?: GroupMark,
): { time: number; hz: number; isVoiced?: boolean; line: number } {
  const place = (): Message => linePlace(line)
  // R's write.table gives the quoted row names no heading.
  const shift = opensWithQuote && cells.length === layout.columns + 1 && /^\d+$/.test(cells[0]) ? 1 : 0
  if (cells.length - shift > layout.columns) {
    const hint = layout.separator === ',' ? msg('; with decimal commas, separate the cells by semicolons') : ''
    throw new FormatError(
      msg('there are {n} cells for {columns} columns{hint}', { n: cells.length, columns: layout.columns, hint }),
      place(),
    )
  }
  const [timeText = '', f0Text = ''] = [cells[layout.time + shift], cells[layout.f0 + shift]]
  const time = groupedNumberIn(timeText, mark) ?? groupedNumberIn(timeText.normalize('NFKC'), mark)
  if (time === undefined)
    throw new FormatError(msg('the time {text} is not a number', { text: excerpt(timeText) }), place())
  const hz = MISSING.test(f0Text) ? 0 : (numberIn(f0Text) ?? groupedNumberIn(f0Text.normalize('NFKC')))
  if (hz === undefined) throw new FormatError(msg('the F0 {text} is not a number', { text: excerpt(f0Text) }), place())
  const isVoiced = layout.voiced === undefined ? undefined : voicingIn(cells[layout.voiced + shift])
  return { time: time / layout.unitsASecond, hz: hz > 0 ? checkedHz(hz, place) : 0, isVoiced, line }
}

/** Whether the opening of a file is that of an F0 table, with headings or as two columns of numbers. */
export function f0TableKind(preview: string): 'headed' | 'bare' | undefined {
  const lines = preview.split('\n', MOST_LINES_ABOVE)
  try {
    const { firstLine, separator } = layoutOf(lines)
    if (firstLine > 0 && headedLayout(lines[firstLine - 1], firstLine - 1, separator)) return 'headed'
    // The last line may be cut short.
    readF0Table(lines.slice(0, Math.max(1, lines.length - 1)).join('\n'))
    return 'bare'
  } catch (error) {
    if (error instanceof FormatError) return undefined
    throw error
  }
}

/**
 * Rows may come in any order and at any times. One whose F0 is missing, zero or negative gives no point. A column of
 * voicing takes no point away, and counts only if all its cells can be understood.
 */
export function readF0Table(text: string): PitchContour {
  const head = text.split('\n', MOST_LINES_ABOVE)
  const layout = layoutOf(head)
  const offset = head.slice(0, layout.firstLine).reduce((sum, line) => sum + line.length + 1, 0)
  const body = (): Generator<TableRow> => tableRows(text.slice(offset), layout.separator, layout.firstLine + 1)
  // Only milliseconds run into the thousands.
  const mark =
    layout.unitsASecond > 1
      ? groupMarkOf(
          Array.from(body(), ({ cells }) => [cells[layout.time] ?? '']),
          true,
        )
      : undefined
  const rows = Array.from(body(), (row) => pointOf(row, layout, mark)).sort((a, b) => a.time - b.time)

  const clash = rows.findIndex(({ time, hz }, at) => at > 0 && time === rows[at - 1].time && hz !== rows[at - 1].hz)
  if (clash > 0) {
    const cause = msg('the time {time} s has another F0 on line {line}', {
      time: rows[clash].time,
      line: rows[clash - 1].line,
    })
    throw new FormatError(
      msg('{cause}; the table must hold one contour, with times unrounded', { cause }),
      linePlace(rows[clash].line),
    )
  }
  const points = rows.filter(({ hz }) => hz > 0).map(({ time, hz }) => ({ time, hz }))
  if (rows.length === 0) throw new FormatError(msg('the table has no rows'), linePlace(layout.firstLine))
  const hasVoicing = rows.every(({ isVoiced }) => isVoiced !== undefined)
  const frames =
    hasVoicing || points.length < rows.length
      ? rows.map(({ time, hz, isVoiced }) => ({ time, hz: hasVoicing && !isVoiced ? 0 : hz }))
      : undefined
  return { points, frames, start: rows[0].time, end: rows[rows.length - 1].time }
}
