/** One file with the text of many recordings. Only the recordings' names tell it from other lists. */
import { formatError } from '../../errors.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { excerpt, folderIn, inParts, isComment, linesOf, type Labels, type Line } from '../label-syntax.ts'
import { sheetsOfText } from '../metadata/sheets.ts'
import { withCellsOnOneLine } from '../table-rows.ts'
import { stemOf } from './label-table.ts'
import { untimedTier } from './plain-transcript.ts'

const TEXT_HEADING =
  /^(text|transcripts?|transcriptions?|sentence|utterance|prompt|orthography|テキスト|書き起こし|文本)$/i
const NAME_HEADING = /^(file ?_?(name)?|recording|audio|sound|wav|path|name|id|item|utt(erance)?[ _]?(id)?)$/i
const TELLING_FILE_NAME = /trans|te?xt|prompt|sentence|script|utt|word|書き起こし|文本/i
const MOST_ROWS_ABOVE = 10
const LEAST_LISTED_SHARE = 0.7

/** Each gives the name and the text. The last two are Festival's form and Kaldi's. */
const FORMS: [form: RegExp, furtherCell?: RegExp][] = [
  [/^([^\t]+)\t+(.*)$/, /\t/],
  // LJSpeech's third column spells out the numbers of its second.
  [/^([^|]+)\|(?:[^|]*\|(?=.))?(.*)$/, /\|/],
  [/^([^:：]+)[:：](.*)$/],
  [/^([^;]+);(.*?);*$/, /;\S/],
  [/^([^,]+),(.*?),*$/, /,(?!\s|["”]|\d{3}\b)/],
  [/^\(\s*(\S+)\s+(".*")\s*\)$/],
  [/^(\S+) +([^\t]*)$/],
]

interface Entry {
  /** As written, perhaps with folders and an extension. */
  key: string
  text: string
  speaker?: string
  place: Message
}

type NameTest = (name: string) => boolean

const QUOTED = /^"((?:[^"]|"")*)"$/
const unquoted = (cell: string): string => QUOTED.exec(cell.trim())?.[1].replaceAll('""', '"') ?? cell.trim()
const countNamed = (entries: Entry[], isName: NameTest): number =>
  entries.filter(({ key }) => isName(stemOf(key))).length

function mostNamed(readings: Entry[][], isName: NameTest): Entry[] | undefined {
  const counts = readings.map((entries) => countNamed(entries, isName))
  const most = Math.max(0, ...counts)
  return most > 0 ? readings[counts.indexOf(most)] : undefined
}

/** A table with a column that is headed as text, read with each other column as that of the names. */
function headedReadings(text: string): Entry[][] {
  const top = text.split('\n', MOST_ROWS_ABOVE).flatMap((line) => (/[\t;,|]/.test(line) ? line.split(/[\t;,|]/) : []))
  if (!top.some((cell) => TEXT_HEADING.test(unquoted(cell)))) return []
  return sheetsOfText(text)[0].flatMap(({ rows }) => {
    const isText = (cell: string): boolean => TEXT_HEADING.test(cell.trim())
    const header = rows.slice(0, MOST_ROWS_ABOVE).findIndex(({ cells }) => cells.length > 1 && cells.some(isText))
    if (header < 0) return []
    const headings = rows[header].cells
    const [column, speakers] = [headings.findLastIndex(isText), headings.findIndex((it) => /^\s*speaker\s*$/i.test(it))]
    return [...headings.keys()]
      .filter((names) => names !== column && names !== speakers)
      .map((names) =>
        rows.slice(header + 1).map(({ cells, place }) => {
          // Where the text comes last, a separator within it need not be quoted.
          const said = column === headings.length - 1 ? cells.slice(column).filter(Boolean).join(',') : cells[column]
          return { key: cells[names] ?? '', text: said ?? '', speaker: cells[speakers]?.trim() || undefined, place }
        }),
      )
  })
}

/** None if the lines are not mostly of this form, or are rows of some other table. */
function entriesIn(lines: Line[], [form, furtherCell]: (typeof FORMS)[number], isName: NameTest): Entry[] {
  const rows = lines.flatMap(({ text: line, place }) => {
    const [, key, cell = ''] = form.exec(line) ?? (isName(stemOf(line)) ? [line, line, ''] : [])
    if (key === undefined) return []
    return { key: unquoted(key), text: unquoted(cell), place, isWide: !QUOTED.test(cell) && furtherCell?.test(cell) }
  })
  const isListed = ({ key }: Entry): boolean => isName(stemOf(key)) || /^\S*\d\S*$/.test(key)
  const entries = rows.filter(isListed)
  const above = rows.slice(0, Math.max(0, rows.findIndex(isListed)))
  const isOtherTable =
    above.some(({ key, text }) => NAME_HEADING.test(key) && !TEXT_HEADING.test(text) && !/^words?$/i.test(text)) ||
    entries.filter(({ isWide }) => isWide).length > entries.length / 2
  const below =
    lines.length -
    Math.min(
      MOST_ROWS_ABOVE,
      lines.findIndex(({ place }) => place === entries[0]?.place),
    )
  return !isOtherTable && entries.length >= LEAST_LISTED_SHARE * below ? entries : []
}

/** Columns between tabs, with no header, of which just one has sentences. Any other may have the names. */
function sentenceReadings(lines: Line[]): Entry[][] {
  const rows = lines.map(({ text, place }) => ({ cells: text.split('\t').map(unquoted), place }))
  const columns = [...(rows.at(-1)?.cells.keys() ?? [])]
  const isSentence = (cell = ''): boolean => /\S\s+\S+\s+\S|\p{Lo}{5}/u.test(cell)
  const [column, ...rivals] = columns.filter(
    (it) => rows.filter(({ cells }) => isSentence(cells[it])).length > rows.length / 2,
  )
  if (column === undefined || rivals.length > 0) return []
  return columns
    .filter((names) => names !== column)
    .map((names) => rows.map(({ cells, place }) => ({ key: cells[names] ?? '', text: cells[column] ?? '', place })))
}

/** Numbers, or a few short values again and again, such as conditions. */
function areAttributes(entries: Entry[]): boolean {
  const texts = entries.map(({ text }) => text)
  const areShort = texts.every((text) => !/[.?!。？！]$|\S\s+\S+\s+\S/.test(text))
  return !texts.some((text) => /\p{L}{2}|\p{Lo}/u.test(text)) || (areShort && new Set(texts).size <= texts.length / 2)
}

function listOf(entries: Entry[], isName: NameTest): Labels {
  const warnings: Message[] = []
  const named = entries.filter(({ key }) => isName(stemOf(key)))
  const absent = entries.find(({ key, text }) => key.trim() !== '' && text !== '' && !isName(stemOf(key)))
  if (absent) {
    const values = { count: entries.length - named.length, name: excerpt(absent.key) }
    warnings.push(
      msg('{count} line names no recording: {name} | {count} lines name no recording, first {name}', values),
    )
  }
  const alike = Map.groupBy(named, ({ key, speaker }) => [speaker, folderIn(key), stemOf(key)].join('\n'))
  const parts = [...alike.values()].flatMap((own) => {
    const [{ key, text, speaker, place }] = own
    const [name, rival] = [stemOf(key), own.find((other) => other.text.trim() !== text.trim())]
    if (rival) warnings.push(at(rival.place, msg('{name} has a second, different text, so it gets none', { name })))
    else if (text.trim() === '') warnings.push(at(place, msg('{name} has no text', { name })))
    else return { name, speaker, folder: folderIn(key), tiers: [untimedTier(text)] }
    return []
  })
  return { ...inParts('List of transcripts', parts, warnings), isTranscript: true, isUntimed: true }
}

/**
 * Undefined if the text is no such list.
 * @param isName whether a recording has this name
 */
export function readTranscriptList(text: string, fileStem: string, isName: NameTest): Labels | undefined {
  const headed = mostNamed(headedReadings(text), isName)
  if (headed) return listOf(headed, isName)
  const lines = linesOf(withCellsOnOneLine(text)).filter(
    (line) => !isComment(line.text) && /[\p{L}\p{N}]/u.test(line.text),
  )
  const entries = mostNamed(
    FORMS.map((form) => entriesIn(lines, form, isName)),
    isName,
  )
  if (!entries) {
    const wide = TELLING_FILE_NAME.test(fileStem) ? mostNamed(sentenceReadings(lines), isName) : undefined
    return wide && listOf(wide, isName)
  }
  if (!TELLING_FILE_NAME.test(fileStem) && areAttributes(entries))
    throw formatError(
      'this lists recordings with values that do not look like their text; choose it as metadata, or if it is their text, name it transcripts.txt',
    )
  return listOf(entries, isName)
}
