/** Finds a table in text as spreadsheets save it, and what its columns mean. */
import { parse } from 'csv-parse/sync'
import { FormatError, formatErrorAt, linePlace } from '../../errors.ts'
import { numberIn } from '../label-syntax.ts'
import type { Message } from '../../output/message.ts'

const SEPARATORS = ['\t', ';', ',']
/** Titles and notes may stand above the header. */
const MOST_LINES_ABOVE = 30
const MOST_COLUMNS = 1000
const MOST_ROWS = 1_000_000

/** Headings without case, punctuation or unit. */
const HEADINGS = {
  start: /^(start|begin|onset|from|tmin|xmin|t0|開始)(time|時刻|時間)?$/,
  end: /^(end|stop|offset|to|tmax|xmax|終了)(time|時刻|時間)?$/,
  duration: /^(dur|duration)$/,
  time: /^(time|point|時刻)$/,
  text: /^(text|labels?|annotation|mark|transcription|transcript|ラベル)$/,
  tier: /^(tier|level|layer)(name)?$/,
  type: /^tiertype$/,
  recording: /^(recording|file|audio|wav|sound|bundle|utterance|talk|path|ファイル)(name|id|file|名)?$/,
  speaker: /^(speaker|participant|subject|talker|spk|話者)(name|id)?$/,
  floor: /^(pitch|f0)?(floor|min|minimum)$/,
  ceiling: /^(pitch|f0)?(ceiling|max|maximum)$/,
}
const UNIT = /[\s_.([-]+(?:in )?(s|secs?|seconds|ms|msecs?|milliseconds|hz|ss\.msec|hh:mm:ss\.ms)[)\]]?$/i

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

export function isInMilliseconds(heading: string): boolean {
  return /^m/i.test(UNIT.exec(heading.trim())?.[1] ?? '')
}

function columnsOf(headings: string[]): Header['columns'] {
  const plain = headings.map((heading) =>
    heading
      .normalize('NFKC')
      .trim()
      .replace(UNIT, '')
      .replace(/[^\p{L}\p{N}]/gu, '')
      .toLowerCase(),
  )
  const found = Object.entries(HEADINGS).map(
    ([meaning, pattern]) => [meaning, plain.findIndex((it) => pattern.test(it))] as const,
  )
  return Object.fromEntries(found.filter(([, column]) => column >= 0))
}

/** What a table with these columns lists, if anything that is read here. */
export function contentOf({
  start,
  end,
  duration,
  time,
  text,
  speaker,
}: Header['columns']): 'labels' | 'speakers' | undefined {
  if (start !== undefined && (end ?? duration ?? text) !== undefined) return 'labels'
  if (time !== undefined && text !== undefined) return 'labels'
  return speaker !== undefined && (start ?? time) === undefined ? 'speakers' : undefined
}

export function findHeader(text: string): Header | undefined {
  const lines = text.split('\n', MOST_LINES_ABOVE + 1)
  for (const [index, line] of lines.entries()) {
    for (const separator of SEPARATORS) {
      const headings = line.split(separator, MOST_COLUMNS).map((cell) => cell.trim().replace(/^"(.*)"$/, '$1'))
      const columns = columnsOf(headings)
      if (headings.filter(Boolean).length > 1 && contentOf(columns))
        return { separator, lines: index + 1, headings, columns }
    }
  }
  // Without a header, only rows of a start, an end and a word are taken. With tabs, those are Audacity's.
  for (const separator of [';', ',']) {
    const [start, end, label = '', ...more] = lines[0].split(separator).map((cell) => cell.trim())
    if (
      more.length > 0 ||
      [start, end].some((cell) => numberIn(cell) === undefined) ||
      numberIn(label || '0') !== undefined
    )
      continue
    return { separator, lines: 0, headings: ['start', 'end', 'labels'], columns: { start: 0, end: 1, text: 2 } }
  }
  return undefined
}

/** The rows below the header that hold anything. */
export function rowsOf(text: string, { separator, lines }: Header): Row[] {
  const rows: Row[] = []
  let offset = 0
  for (let line = 0; line < lines; line++) offset = text.indexOf('\n', offset) + 1 || text.length
  let next = lines + 1
  try {
    parse(text.slice(offset), {
      ...{ delimiter: separator, record_delimiter: '\n', relax_column_count: true, relax_quotes: true },
      on_record(cells: string[], { lines: last }) {
        if (rows.length === MOST_ROWS)
          throw formatErrorAt(linePlace(next), 'a table may have at most {n} rows', { n: MOST_ROWS })
        if (cells.some((cell) => cell.trim())) rows.push({ cells, place: linePlace(next) })
        next = lines + last + 1
        return null
      },
    })
  } catch (error) {
    throw error instanceof FormatError
      ? error
      : formatErrorAt(linePlace(next), 'a quote opens in this row and is never closed')
  }
  return rows
}
