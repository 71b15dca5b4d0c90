/** Tables without a header: ELAN's tab-delimited export, and bare rows of a start, an end and a label. */
import { numberIn } from '../label-syntax.ts'
import { isMissing, plainCell, valueIn } from './table-numbers.ts'

/** ELAN rounds each of begin, end and duration to a millisecond. */
const SAME_SECONDS = 0.0015
/** ELAN gives a time as a clock, in seconds, in milliseconds and in frames, as the user ticks them. */
const FRAMES = /^\d+:\d\d:\d\d:\d\d$/

const isTime = (cell = ''): boolean => valueIn(cell) !== undefined || FRAMES.test(cell)
const timeAt = (row: string[], column: number): number => valueIn(row[column] ?? '') ?? NaN
const isWhole = (cell: string): boolean => /^\d+$/.test(cell)

/** How many columns from `first` on give the same time, each in another form. */
function formsOfTime(rows: string[][], first: number): number {
  const agrees = (column: number, unitsASecond: number): boolean =>
    rows.every((row) => Math.abs(timeAt(row, first) - timeAt(row, column) / unitsASecond) < SAME_SECONDS / 2)
  // The end of a point repeats its begin too, but to the letter.
  const isNewForm = (column: number): boolean => rows.some((row) => !row.slice(first, column).includes(row[column]))
  const repeats = (column: number): boolean =>
    isNewForm(column) && (agrees(column, 1) || agrees(column, 1000) || rows.every((row) => FRAMES.test(row[column])))
  let forms = 1
  while (repeats(first + forms)) forms++
  return forms
}

/** Tier, participant (which may be empty or left out), begin, end, duration (or not), annotation, file. */
function elanHeadings(rows: string[][]): string[] | undefined {
  const first = [1, 2].find((column) => rows.every((row) => isTime(row[column])))
  if (first === undefined || (first === 1 && rows.every(([tier]) => isTime(tier)))) return undefined
  // A participant may be a number, which then stays the same while the times after it go on.
  const hasNumberedSpeaker =
    first === 1 &&
    rows.every(
      (row) =>
        isWhole(row[1]) &&
        isTime(row[2]) &&
        !isWhole(row[2]) &&
        isTime(row[3]) &&
        row.length > 4 &&
        formsOfTime(rows, 1) === 1,
    )
  const start = hasNumberedSpeaker ? 2 : first
  const forms = formsOfTime(rows, start)
  const [end, duration] = [start + forms, start + 2 * forms]
  if (!rows.every((row) => row.length > duration - 1 && Number.isFinite(timeAt(row, end)))) return undefined

  const hasDuration =
    rows.some((row) => row.length > duration + forms) &&
    rows.every((row) => Math.abs(timeAt(row, end) - timeAt(row, start) - timeAt(row, duration)) <= SAME_SECONDS)
  const text = hasDuration ? duration + forms : duration
  // Without these signs the rows might be speakers and their ranges in hertz.
  const isTimed =
    hasDuration ||
    start === 2 ||
    rows.some((row) => !isWhole(row[start]) || !isWhole(row[end])) ||
    new Set(rows.map(([tier]) => tier)).size < rows.length
  if (!isTimed || rows.every((row) => row.length <= text)) return undefined

  const isBackwards = rows.filter((row) => timeAt(row, end) < timeAt(row, start)).length > rows.length / 2
  const headings = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, () => '')
  Object.assign(headings, {
    0: 'tier',
    1: 'speaker',
    [start]: 'start',
    [end]: isBackwards ? 'duration' : 'end',
    [text]: 'text',
  })
  // An export of several files names each row's, and then gives its path.
  if (rows.every((row) => /\.eaf$/i.test(row[text + 1] ?? ''))) headings[text + 1] = 'file'
  else headings.forEach((_, column) => column > text && (headings[column] = `column ${column + 1}`))
  return headings
}

/** Rows that begin with a start and an end. With tabs and plain numbers, those are Audacity's or HTK's. */
function bareHeadings([[start, end, ...labels]]: string[][], separator: string): string[] | undefined {
  if (![start, end].every((cell = '') => valueIn(cell) !== undefined)) return undefined
  if (separator === '\t' && [start, end].every((cell) => numberIn(cell) !== undefined)) return undefined
  // Further numbers may be the halves of times with decimal commas.
  if (labels.length === 0 || labels[0] === '' || valueIn(labels[0]) !== undefined) return undefined
  return ['start', 'end', ...labels.map((_, index) => (index === 0 ? 'labels' : `column ${index + 3}`))]
}

/** Rows of a time and a word. With tabs they may as well be the ends of xwaves' intervals. */
function pointHeadings(rows: string[][], separator: string): string[] | undefined {
  const isPoint = ([time, label = '', ...more]: string[]): boolean =>
    isTime(time) && more.length === 0 && !isTime(label) && !isMissing(label) && !/^\d+\s/.test(label)
  const hasFractions = rows.some(([time]) => !isWhole(time))
  return separator !== '\t' && hasFractions && rows.every(isPoint) ? ['time', 'labels'] : undefined
}

/**
 * The headings that such a table would have; empty for a column that only repeats another.
 * @param rows its first few, as cells
 */
export function impliedHeadings(rows: string[][], separator: string): string[] | undefined {
  const plain = rows.map((cells) => cells.map(plainCell))
  return plain.length > 0
    ? (bareHeadings(plain, separator) ?? pointHeadings(plain, separator) ?? elanHeadings(plain))
    : undefined
}
