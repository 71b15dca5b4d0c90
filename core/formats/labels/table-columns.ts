/** Finds a table in text as spreadsheets save it, and what its columns mean. */
import { parse } from 'csv-parse/sync'
import { FormatError, formatErrorAt, linePlace } from '../../errors.ts'
import { roleByName } from '../../methods/annotation/role-names.ts'
import type { Message } from '../../output/message.ts'
import { isComment } from '../label-syntax.ts'
import { impliedHeadings } from './headerless-table.ts'

const SEPARATORS = ['\t', ';', ',', '|']
/** Titles and notes may stand above the header. */
const MOST_LINES_ABOVE = 30
const MOST_COLUMNS = 1000
const MOST_HEADER_LENGTH = 20_000
/** A rule under the header, a dash for no unit, or the fence round a pasted table. */
const FILLER = /^(:?-*:?|```\w*)$/
const MOST_ROWS = 1_000_000

/** Headings without case, punctuation or unit. */
const HEADINGS = {
  start: /^(start|begin|beg|onset|from|tmin|xmin|t0|開始)(time|時刻|時間)?$/,
  end: /^(end|stop|offset|to|tmax|xmax|終了)(time|時刻|時間)?$/,
  duration: /^(dur|duration)$/,
  time: /^(time|point|timestamp|時刻)$/,
  text: /^(text|labels?|annotation|mark|transcription|transcript|ラベル)$/,
  tier: /^(tier|level|layer|層)(name|id|名)?$/,
  type: /^tiertype$/,
  recording: /^(recording|file|audio|wav|sound|bundle|utterance|talk|path|ファイル)(name|id|file|名)?$/,
  speaker:
    /^(speaker|participant|subject|talker|informant|spk|who|話者|発話者|被験者)(name|id|label|code|no|number|名)?$/,
  floor: /^(pitch|f0)?(floor|min|minimum)$/,
  ceiling: /^(pitch|f0)?(ceiling|max|maximum)$/,
}
const UNIT =
  /(?:[\s_.([-]+|(?<=start|end|time))(?:in )?(s|secs?|seconds|ms|msecs?|milliseconds|samples?|hz|ss\.msec|hh:mm:ss\.ms|秒|ミリ秒)[)\]]?$/i
/** Times may be headed by their unit of speech, as in `phone_start`. The smallest unit's are those of the row. */
const TIMED_UNITS = 'phone phoneme segment seg vowel mora syllable syl word interval utterance'.split(' ')
const TIMES = [HEADINGS.start, HEADINGS.end, HEADINGS.duration, HEADINGS.time]
/** Beside a column of times, these make a table one of F0. */
const F0_HEADING = /^(f0|pitch|frequency|hz)/

export type Meaning = keyof typeof HEADINGS

export interface Header {
  separator: string
  /** The lines before the first row of data. */
  lines: number
  headings: string[]
  columns: Partial<Record<Meaning, number>>
}

export interface Row {
  cells: string[]
  place: Message
}

export function unitOf(heading: string): 'seconds' | 'milliseconds' | 'samples' | undefined {
  const unit = UNIT.exec(heading.normalize('NFKC').trim())?.[1]
  if (unit === undefined) return undefined
  return /^(m|ミ)/i.test(unit) ? 'milliseconds' : /^sa/i.test(unit) ? 'samples' : 'seconds'
}

function plainHeading(heading: string): string {
  return heading
    .normalize('NFKC')
    .trim()
    .replace(UNIT, '')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
}

/** ELAN gives each time in several columns, of which the first is read. */
export const isTimeHeading = (heading: string): boolean =>
  TIMES.some((pattern) => pattern.test(plainHeading(heading.replace(/ - .*/, ''))))

function withoutTimedUnit(plain: string[]): string[] {
  if (plain.some((it) => HEADINGS.start.test(it))) return plain
  const isTimeOf = (unit: string, heading: string, times = TIMES): boolean =>
    heading.startsWith(unit) && times.some((pattern) => pattern.test(heading.slice(unit.length)))
  const unit = TIMED_UNITS.find((it) => plain.some((heading) => isTimeOf(it, heading, [HEADINGS.start])))
  return plain.map((heading) => (unit && isTimeOf(unit, heading) ? heading.slice(unit.length) : heading))
}

export function columnsOf(headings: string[]): Header['columns'] {
  const plain = withoutTimedUnit(headings.map(plainHeading))
  const found = Object.entries(HEADINGS).map(
    ([meaning, pattern]) => [meaning, plain.findIndex((it) => pattern.test(it))] as const,
  )
  return Object.fromEntries(found.filter(([, column]) => column >= 0))
}

const namesPoints = (heading: string): boolean =>
  ['tone', 'break', 'prominence'].includes(roleByName(heading)?.role ?? '')

/** What a table with these columns lists, if anything that is read here. */
export function contentOf({
  headings,
  columns,
}: Pick<Header, 'headings' | 'columns'>): 'labels' | 'speakers' | undefined {
  const { start, end, duration, time, text, speaker } = columns
  if ((start ?? time) === undefined) return speaker === undefined ? undefined : 'speakers'
  // A track may say of each frame which phone it lies in, so beside F0 only text or tones are labels.
  if ((text ?? end ?? duration) !== undefined || headings.some(namesPoints)) return 'labels'
  // In a list of recordings or speakers, a time is that of the session.
  const isList = (speaker ?? columns.recording) !== undefined
  return isList || headings.some((heading) => F0_HEADING.test(plainHeading(heading))) ? undefined : 'labels'
}

/** A line's cells. One that is wrapped in quotes may hold separators; any other quote is text. */
function cellsIn(line: string, separator: string): string[] {
  const cell = new RegExp(
    `(?: *"(?:([^"]*(?:""[^"]*)*)|([^${separator}]*[${separator}].*?))" *|([^${separator}]*))([${separator}]|$)`,
    'y',
  )
  const cells: string[] = []
  for (let ending = separator; ending !== '' && cells.length < MOST_COLUMNS;) {
    // The pattern fits at any place. Praat wraps a cell that holds a comma without doubling the quotes in it.
    const [, escaped, wrapped, bare, after] = cell.exec(line) as unknown as (string | undefined)[]
    cells.push(escaped?.replaceAll('""', '"') ?? wrapped ?? bare ?? '')
    ending = after ?? ''
  }
  return cells
}

function headerlessIn(lines: string[]): Header | undefined {
  // ELAN may list its media above the rows.
  const isRow = (line: string): boolean => /[^\s;,]/.test(line) && !isComment(line.replace(/^"/, ''))
  const rows = lines.filter(isRow)
  for (const separator of SEPARATORS.filter((it) => rows.at(0)?.includes(it))) {
    const headings = impliedHeadings(
      rows.map((line) => cellsIn(line, separator)),
      separator,
    )
    if (headings) return { separator, lines: lines.findIndex(isRow), headings, columns: columnsOf(headings) }
  }
  return undefined
}

export function findHeader(text: string): Header | undefined {
  const lines = text.split('\n', MOST_LINES_ABOVE + 1).map((line) => line.slice(0, MOST_HEADER_LENGTH))
  // The text may be the opening of a file, whose last line is cut short.
  const headerless = headerlessIn(lines.length > 2 ? lines.slice(0, -1) : lines)
  if (headerless) return headerless
  const headers = lines.flatMap((line, index) =>
    SEPARATORS.filter((it) => line.includes(it)).flatMap((separator) => {
      const headings = cellsIn(line, separator).map((cell) => cell.trim())
      // A line of HTK or xwaves labels may have separators in its label.
      if (headings.filter(Boolean).length < 2 || /^[\d.]+\s+\S/.test(headings[0])) return []
      const header = { separator, lines: index + 1, headings, columns: columnsOf(headings) }
      return contentOf(header) ? header : []
    }),
  )
  // A note above the header, such as `Speaker, AB` or `Time, 10:30`, looks like a poorer one.
  const hasSpans = ({ columns: { start, time, end, duration, text } }: Header): boolean =>
    (start ?? time) !== undefined && (end ?? duration ?? text) !== undefined
  return (
    headers.find(hasSpans) ??
    headers.findLast(({ headings }) => headings.some((it) => roleByName(it)) && headings.some(isTimeHeading)) ??
    headers.at(0)
  )
}

function checkRowCount(rows: Row[], line: number): void {
  if (rows.length === MOST_ROWS)
    throw formatErrorAt(linePlace(line), 'a table may have at most {n} rows', { n: MOST_ROWS })
}

/** As spreadsheets quote cells. Undefined if the quotes do not follow those rules. */
function quotedRows(body: string, { separator, lines }: Header): Row[] | undefined {
  const rows: Row[] = []
  let next = lines + 1
  try {
    parse(body, {
      ...{ delimiter: separator, record_delimiter: '\n', relax_column_count: true },
      on_record(cells: string[], { lines: last }) {
        checkRowCount(rows, next)
        rows.push({ cells, place: linePlace(next) })
        next = lines + last + 1
        return null
      },
    })
    return rows
  } catch (error) {
    if (error instanceof FormatError) throw error
    return undefined
  }
}

/** Whether a quote that opens one label and a quote that closes a later one have swallowed the rows between. */
function swallowsRows({ cells }: Row, { separator, headings, columns: { start, time } }: Header): boolean {
  const pieces = cells.join(separator).split('\n')
  const isRow = (line: string): boolean => {
    const own = line.split(separator)
    return own.length >= headings.length && /^\s*[\d.]/.test(own[start ?? time ?? -1] ?? '')
  }
  return pieces.length > 1 && pieces.every(isRow)
}

/**
 * The rows below the header that hold anything. Praat, ELAN and Whisper do not quote cells, so where quotes break a
 * spreadsheet's rules they are text, such as SAMPA's mark of stress, and each line is a row.
 */
export function rowsOf(text: string, header: Header): Row[] {
  const { separator, lines } = header
  let offset = 0
  for (let line = 0; line < lines; line++) offset = text.indexOf('\n', offset) + 1 || text.length
  const body = text.slice(offset)
  const holdsAnything = ({ cells }: Row): boolean => cells.some((cell) => !FILLER.test(cell.trim()))
  const isQuoting = separator !== '\t' || /^"|"$/m.test(lines > 0 ? text.slice(0, offset) : body.split('\t', 1)[0])
  // A spreadsheet quotes only the cells that need it, or else its headings too.
  const hasQuotedWords = !isQuoting && /(^|\t)"[^"\t\n,;]*"(\t|$)/m.test(body) && !body.includes('""')
  const quoted = hasQuotedWords ? undefined : quotedRows(body, header)
  if (quoted && !quoted.some((row) => swallowsRows(row, header))) return quoted.filter(holdsAnything)

  const rows: Row[] = []
  body.split('\n', MOST_ROWS + 1).forEach((line, index) => {
    checkRowCount(rows, lines + index + 1)
    const cells = isQuoting ? cellsIn(line, separator) : line.split(separator)
    rows.push({ cells, place: linePlace(lines + index + 1) })
  })
  return rows.filter(holdsAnything)
}
