import type { Tier } from '../methods/annotation/tier.ts'
import { formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt, type Labels, type Line, numberIn } from './label-syntax.ts'

/** An xwaves file does not say whether its times are ends or instants; custom does, by these extensions. */
export const XWAVES_POINT_EXTENSIONS = ['tone', 'tones', 'ton', 'break', 'breaks', 'brk', 'prm', 'misc', 'mis']

const HEADER_LINE = /^(signal|type|comment|color|font|separator|nfields)\b/
const MOST_FIELDS = 32

interface Mark {
  time: number
  /** For display only, and sometimes left out. */
  colour?: string
  label: string
  place: Message
}

function markIn({ text, place }: Line): Mark | undefined {
  const [, word, colour, label] = /^(\S+)(?:\s+(-?\d+)(?!\S))?\s*(.*)$/s.exec(text) ?? []
  const time = numberIn(word)
  return time === undefined ? undefined : { time, colour, label, place }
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

function readMarks(lines: Line[], areEnds: boolean): Mark[] {
  let previous = -Infinity
  return lines.map((line) => {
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
}

/** Splits labels where the header declares several fields. The last field takes whatever is left over. */
function fieldsOf(header: Line[]): { count: number; split(label: string): string[] } {
  const setting = (name: string): string | undefined =>
    header.map((line) => line.text.split(/\s+/)).find(([key]) => key === name)?.[1]
  const separator = setting('separator') ?? ';'
  const count = Math.min(Math.max(1, Math.floor(numberIn(setting('nfields')) ?? 1)), MOST_FIELDS)
  return {
    count,
    split(label) {
      const fields = label.split(separator)
      return [...fields.slice(0, count - 1), fields.slice(count - 1).join(separator)].map((field) => field.trim())
    },
  }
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
  const { name, type } = statedTier(lines.slice(0, length)) ?? {
    name: extension === 'lab' || extension === '' ? 'phone' : extension,
    type: XWAVES_POINT_EXTENSIONS.includes(extension) ? 'point' : 'interval',
  }
  const body = lines.slice(length).filter((line) => !line.text.startsWith('#'))
  const marks = readMarks(body, type === 'interval')
  const fields = fieldsOf(lines.slice(0, length))
  const texts = marks.map((mark) => fields.split(mark.label))

  const tiers = Array.from({ length: fields.count }, (_, field): Tier => ({
    name: field === 0 ? name : `${name} ${field + 1}`,
    type,
    items: marks.map(({ time }, i) => ({
      start: type === 'point' ? time : (marks[i - 1]?.time ?? Math.min(0, time)),
      end: time,
      text: texts[i][field] ?? '',
    })),
  }))
  return { format: 'xwaves', tiers, warnings: [] }
}
