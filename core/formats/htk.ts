import type { Item, Tier } from '../methods/annotation/tier.ts'
import { formatErrorAt } from '../errors.ts'
import { at, msg, type Message } from '../output/message.ts'
import { excerpt, isComment, type Labels, type Line, numberIn } from './label-syntax.ts'

const UNITS_A_SECOND = 1e7

/** As seconds this is over a day; in units of 100 ns it is 10 ms. */
const LATEST_SECONDS = 1e5

/** Labels that average less than 1 ms are counted in something other than 100 ns. */
const SHORTEST_MEAN_UNITS = 1e4

const FULL_CONTEXT = /^[^-]+-([^+]+)\+./
const STATE_SUFFIX = /\[(\d+)\]$/

interface Row {
  start: number
  end: number
  /** The label, then its score and the labels of higher levels, each where it is given. */
  columns: string[]
  place: Message
}

interface Segment {
  start: number
  end: number
  /** From the lowest level up. A higher label stands only on the segment with which its unit begins. */
  labels: string[]
}

function rowIn({ text, place }: Line): Row | undefined {
  const [, first, second, rest = ''] = /^(\S+)\s+(\S+)(.*)$/s.exec(text) ?? []
  const start = numberIn(first)
  const end = numberIn(second)
  if (start === undefined || end === undefined) return undefined
  // Where tabs part the columns, a label may hold blanks.
  const columns = rest.split(rest.startsWith('\t') ? '\t' : /\s/).map((column) => column.trim())
  return { start, end, columns: columns.filter(Boolean), place }
}

/** Tables of numbers, such as F0 listings, also begin their lines with two numbers; they have no words. */
export function isHtk(lines: Line[]): boolean {
  const rows = lines
    .filter((line) => !line.text.startsWith('#'))
    .slice(0, 50)
    .map(rowIn)
  const timed = rows.filter((row) => row !== undefined).filter((row) => row.end >= row.start)
  const hasWords = timed.some((row) => row.columns.length > 0 && numberIn(row.columns[0]) === undefined)
  const isDigitLabels = timed.every((row, i) => row.columns.length === 1 && row.start === (timed[i - 1]?.end ?? 0))
  return timed.length > 0 && 2 * timed.length >= rows.length && (hasWords || isDigitLabels)
}

export function isFullContext(label: string): boolean {
  return FULL_CONTEXT.test(label)
}

function readRow(line: Line): Row {
  const row = rowIn(line)
  if (!row)
    throw formatErrorAt(line.place, 'expected a start, an end and a label, but found {text}', {
      text: excerpt(line.text),
    })
  if (row.end < row.start) {
    throw formatErrorAt(line.place, 'this label ends at {end}, before it starts at {start}', {
      end: row.end,
      start: row.start,
    })
  }
  return row
}

function unitsASecond(rows: Row[]): number {
  const latest = rows.reduce((time, row) => Math.max(time, row.end), 0)
  const hasFractions = rows.some((row) => !Number.isInteger(row.start) || !Number.isInteger(row.end))
  if (hasFractions && latest < LATEST_SECONDS) return 1
  if (latest / rows.length >= SHORTEST_MEAN_UNITS) return UNITS_A_SECOND
  throw formatErrorAt(
    rows.at(-1)?.place,
    "the labels end at {end}, too early for HTK's units of 100 ns; if the times are samples, frames or milliseconds, convert them to seconds with decimals",
    { end: latest },
  )
}

/** HTK quotes some labels, and writes awkward bytes in octal. A lone quote or backslash is X-SAMPA and stays. */
function unescaped(label: string): string {
  return label.replace(/^"([^"]*)"$/, '$1').replace(/(\\[0-3][0-7]{2})+/g, (escapes) => {
    const bytes = Uint8Array.from(escapes.slice(1).split('\\'), (octal) => parseInt(octal, 8))
    const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes)
    return text.includes('\ufffd') ? escapes : text
  })
}

/** A number after a label is its score, unless the file gives no scores; then it is a word such as `7`. */
function labelsOf({ columns }: Row, hasScores: boolean): string[] {
  const labels = columns.slice(0, 1)
  for (let i = 1; i < columns.length; i++) {
    if (hasScores && numberIn(columns[i]) !== undefined) i++
    if (i < columns.length) labels.push(columns[i])
  }
  return labels.map(unescaped)
}

/** The units of the level above, each lasting until the next begins. */
function levelAbove(segments: Segment[]): Segment[] {
  const units: Segment[] = []
  for (const { start, end, labels } of segments) {
    if (labels.length > 1) units.push({ start, end, labels: labels.slice(1) })
    else if (units.length > 0) units[units.length - 1].end = Math.max(end, units[units.length - 1].end)
  }
  return units
}

/** States are written `label[2]`, or `s2` with the phone as the level above. */
function mergeStates(segments: Segment[]): Segment[] {
  const allAre = (pattern: RegExp): boolean => segments.every(({ labels }) => pattern.test(labels[0]))
  if (allAre(/^s\d+$/) && segments[0].labels.length > 1) return levelAbove(segments)
  if (!allAre(STATE_SUFFIX)) return segments

  const phones: Segment[] = []
  let previousState = Infinity
  for (const { start, end, labels } of segments) {
    const label = labels[0].replace(STATE_SUFFIX, '')
    const state = Number(STATE_SUFFIX.exec(labels[0])?.[1])
    const phone = phones.at(-1)
    if (phone?.labels[0] === label && state > previousState) phone.end = Math.max(end, phone.end)
    else phones.push({ start, end, labels: [label, ...labels.slice(labels[1] === label ? 2 : 1)] })
    previousState = state
  }
  return phones
}

function itemOf({ start, end, labels }: Segment): Item {
  return { start, end, text: labels[0] ?? '' }
}

/** At the edges of words, triphone systems leave out one side: `a+b`, `a-b`. */
function withCentralPhone(item: Item): Item {
  const phone = FULL_CONTEXT.exec(item.text)?.[1] ?? /^(?:[^-+]+-)?([^-+]+)(?:\+[^-+]+)?$/.exec(item.text)?.[1]
  return phone === undefined || phone === item.text ? item : { ...item, text: phone, context: item.text }
}

export function readHtk(lines: Line[]): Labels {
  const alternatives = lines.findIndex((line) => line.text === '///')
  const warnings = alternatives < 0 ? [] : [at(lines[alternatives].place, msg('only the first transcription was read'))]
  const rows = (alternatives < 0 ? lines : lines.slice(0, alternatives))
    .filter((line) => !isComment(line.text) && line.text !== '.')
    .map(readRow)

  const units = unitsASecond(rows)
  const hasScores = 2 * rows.filter((row) => numberIn(row.columns[1]) !== undefined).length > rows.length
  const segments = mergeStates(
    rows.map((row) => ({ start: row.start / units, end: row.end / units, labels: labelsOf(row, hasScores) })),
  )

  const phones = segments.map(itemOf)
  const hasContexts = 4 * phones.filter((phone) => isFullContext(phone.text)).length >= phones.length
  const tiers: Tier[] = [
    { name: 'phone', type: 'interval', items: hasContexts ? phones.map(withCentralPhone) : phones },
  ]
  const words = levelAbove(segments).map(itemOf)
  if (words.length > 0) tiers.push({ name: 'word', type: 'interval', items: words })
  return { format: hasContexts ? 'HTS full-context labels' : 'HTK labels', tiers, warnings }
}
