import type { Tier } from '../methods/annotation/tier.ts'
import { formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt, isComment, type Labels, type Line, numberIn } from './label-syntax.ts'

/** An xwaves file does not say whether its times are ends or instants; custom does, by these extensions. */
export const XWAVES_POINT_EXTENSIONS = ['tone', 'tones', 'ton', 'break', 'breaks', 'brk', 'prm', 'misc', 'mis']

const INTERVAL_EXTENSIONS = ['lab', 'seg', 'word', 'words', 'phones']

const HEADER_LINE = /^(signal|type|comment|color|font|separator|nfields)\b/
const MOST_FIELDS = 32

interface Mark {
  time: number
  /** For display only, and sometimes left out. */
  colour?: string
  label: string
  /** All that follows the time. */
  rest: string
  place: Message
}

function markIn({ text, place }: Line): Mark | undefined {
  const [, word, rest, colour, label] = /^(\S+)\s*((?:(-?\d+)(?!\S))?\s*(.*))$/s.exec(text) ?? []
  const time = numberIn(word)
  return time === undefined ? undefined : { time, colour, label, rest, place }
}

/** The number of lines up to and with the `#` that closes the header; 0 if there is none. */
function headerLength(lines: Line[]): number {
  const end = lines.findIndex((line) => line.text === '#' || markIn(line))
  return lines[end]?.text === '#' ? end + 1 : 0
}

/** Without a header, the sign is a second column that stays the same, as the end times of HTK labels would not. */
export function isXwaves(lines: Line[]): boolean {
  const length = headerLength(lines)
  const hasKeywords =
    lines.slice(0, length || 2).filter((line) => HEADER_LINE.test(line.text)).length >= (length ? 1 : 2)
  if (hasKeywords) return true
  if (length > 0) return lines.length === 1 || (length < lines.length && markIn(lines[length]) !== undefined)

  const marks = lines.slice(0, 20).map(markIn)
  return (
    marks.length > 1 &&
    marks.every((mark) => mark?.colour !== undefined && mark.colour === marks[0]?.colour) &&
    marks.some((mark) => mark && !Number.isInteger(mark.time)) &&
    marks.some((mark) => mark?.label && !mark.label.split(/\s+/).every((word) => numberIn(word) !== undefined))
  )
}

/** With neither header nor colours, only the extension tells a time and a label from any two columns. */
export function isBareXwaves(lines: Line[], extension: string): boolean {
  const isMark = ({ text }: Line): boolean => /^\d+[.,]\d+\s+(?!\d+[.,]\d)\S+$/.test(text)
  return (
    [...XWAVES_POINT_EXTENSIONS, ...INTERVAL_EXTENSIONS].includes(extension) && lines.length > 0 && lines.every(isMark)
  )
}

/**
 * A number after the time is a colour if labels follow it in the file, and otherwise it is the label, as a break
 * index is. A file of empty labels has one colour throughout.
 */
function hasColours(marks: Mark[]): boolean {
  const labelled = marks.filter(({ label }) => label !== '')
  // What follows a break index and a separator is a comment on it.
  const coloured = labelled.filter(({ colour, label }) => colour !== undefined && !/^\d ;/.test(`${colour} ${label}`))
  const colours = new Set(coloured.map(({ colour }) => colour))
  const indices = marks.filter(({ colour, rest }) => /^\d$/.test(rest) && !colours.has(colour))
  if (labelled.length > 0) return 2 * coloured.length >= labelled.length + indices.length
  return marks.every(({ colour }) => colour === marks[0].colour && Math.abs(Number(colour)) > 9)
}

function readMarks(lines: Line[], areEnds: boolean): Mark[] {
  let previous = -Infinity
  const marks = lines.map((line) => {
    const mark = markIn(line)
    if (!mark) {
      const advice = HEADER_LINE.test(line.text) ? msg('; a header must close with a line that holds only #') : ''
      throw formatErrorAt(line.place, 'expected a time, a number and a label, but found {text}{advice}', {
        text: excerpt(line.text),
        advice,
      })
    }
    if (areEnds && mark.time < previous) {
      throw formatErrorAt(line.place, 'this label ends at {end} s, before the one above it at {previous} s', {
        end: mark.time,
        previous,
      })
    }
    previous = mark.time
    return mark
  })
  return hasColours(marks) ? marks : marks.map((mark) => ({ ...mark, label: mark.rest }))
}

/**
 * For each field its labels, of which the last takes whatever is left over. Buckeye declares one field and a separator, and
 * then writes `ah; *`, so there the separator counts wherever it stands outside brackets.
 */
function fieldsOf(labels: string[], header: Line[], isOwnExport: boolean): string[][] {
  const setting = (name: string): string | undefined =>
    header.map((line) => line.text.split(/\s+/)).find(([key]) => key === name)?.[1]
  const separator = setting('separator') ?? ';'
  const declared = Math.max(1, Math.floor(numberIn(setting('nfields')) ?? 1))
  const isOpenEnded = declared === 1 && setting('separator') !== undefined && !isOwnExport
  const split = labels.map((label) => {
    const fields = label.split(separator)
    return isOpenEnded && /[([{][^)\]}]*$/.test(fields[0]) ? [label] : fields
  })
  const most = isOpenEnded ? split.reduce((count, { length }) => Math.max(count, length), 1) : declared
  const count = Math.min(most, MOST_FIELDS)
  return Array.from({ length: count }, (_, field) =>
    split.map((fields) =>
      fields
        .slice(field, field < count - 1 ? field + 1 : undefined)
        .join(separator)
        .trim(),
    ),
  )
}

/** From the comment that `writeXwaves` leaves. */
function statedTier(header: Line[]): Omit<Tier, 'items'> | undefined {
  const [, type, name] =
    header.map(({ text }) => /^comment (interval|point) tier (".*")$/s.exec(text)).find(Boolean) ?? []
  try {
    return { name: String(JSON.parse(name)), type: type === 'point' ? 'point' : 'interval' }
  } catch {
    return undefined
  }
}

/** @param extension in lower case, without its dot */
export function readXwaves(lines: Line[], extension: string): Labels {
  const length = headerLength(lines)
  const stated = statedTier(lines.slice(0, length))
  const { name, type } = stated ?? {
    name: extension === 'lab' || extension === '' ? 'phone' : extension,
    type: XWAVES_POINT_EXTENSIONS.includes(extension) ? 'point' : 'interval',
  }
  const body = lines.slice(length).filter((line) => !isComment(line.text))
  const marks = readMarks(body, type === 'interval')
  const fields = fieldsOf(
    marks.map(({ label }) => label),
    lines.slice(0, length),
    stated !== undefined,
  )

  const tiers = fields.map((texts, field): Tier => ({
    name: field === 0 ? name : `${name} ${field + 1}`,
    type,
    items: marks.map(({ time }, i) => ({
      start: type === 'point' ? time : (marks[i - 1]?.time ?? Math.min(0, time)),
      end: time,
      text: texts[i],
    })),
  }))
  return { format: 'xwaves', tiers, warnings: [] }
}
