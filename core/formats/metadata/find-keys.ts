/**
 * Finds a sheet's header, and the columns that say what each row is about. People head those in any language, or just
 * `ID`, so the names in the cells count as well as the headings.
 */
import { tidyAttribute } from '../../methods/annotation/attributes.ts'
import { unguarded } from '../csv.ts'
import { numberIn } from '../label-syntax.ts'
import { columnsOf } from '../labels/table-columns.ts'
import type { Sheet } from './sheets.ts'

/** Titles and notes may stand above the header. */
const MOST_ROWS_ABOVE = 30
const IDENTIFIER = /(^|[^\p{L}])(id|name|code|no|nr|number)([^\p{L}]|$)|名|番号|编号/iu

/** What the project has, or will have after the import. */
export interface KnownNames {
  isRecording(cell: string): boolean
  isSpeaker(cell: string): boolean
  /** Whether the paths give an attribute of this name, such as `item`. */
  isPathField(heading: string): boolean
}

export interface Keys {
  /** The index of its row. */
  header: number
  recording?: number
  speaker?: number
  /** Its heading says that it holds speakers, so it may give recordings to new ones. */
  isSpeakerHeaded: boolean
  fields: number[]
  /** Higher for a likelier reading of the same file. */
  evidence: number
}

/** Without what guards a cell against a spreadsheet: `="007"`, or an apostrophe before a formula. */
export const cellText = (cell = ''): string => tidyAttribute(unguarded(cell.trim()).replace(/^="(.*)"$/, '$1'))

const isNumber = (cell: string): boolean => numberIn(cell) !== undefined
const filled = (cells: string[]): string[] => cells.filter(Boolean)

/** Without a telling heading it is the fullest row above the first known name, and one that does not look like data. */
function headerOf(grid: string[][], known: KnownNames): number | undefined {
  const top = grid.slice(0, MOST_ROWS_ABOVE + 1)
  const width = Math.max(...top.map((cells) => filled(cells).length))
  const headed = top.flatMap((cells, index) => {
    const { recording, speaker } = columnsOf(cells)
    const isHeaded = (recording ?? speaker) !== undefined || cells.some(known.isPathField)
    return isHeaded && filled(cells).length > 1 ? index : []
  })
  const fullest = (rows: number[]): number[] => {
    const most = Math.max(...rows.map((row) => filled(grid[row]).length))
    return rows.filter((row) => filled(grid[row]).length === most)
  }
  const [byHeading] = fullest(headed)
  if (byHeading !== undefined && filled(grid[byHeading]).length > width / 2) return byHeading

  const isData = (cells: string[]): boolean =>
    filled(cells).length > Math.max(1, width / 2) && cells.some((it) => known.isRecording(it) || known.isSpeaker(it))
  const firstKnown = grid.findIndex(isData)
  const above = [...top.keys()].filter((row) => row < firstKnown && filled(grid[row]).length > 0)
  const recurs = (row: number): boolean =>
    grid[row].some((cell, column) => cell && grid.slice(firstKnown).some((cells) => cells[column] === cell))
  const worded = above.filter((row) => !filled(grid[row]).some(isNumber) && !recurs(row))
  const wide = worded.filter((row) => filled(grid[row]).length >= Math.max(1, width - 1))
  return fullest(wide).at(-1) ?? byHeading ?? fullest(above.filter((row) => filled(grid[row]).length > 1)).at(0)
}

export function findKeys({ rows }: Sheet, known: KnownNames): Keys | undefined {
  const grid = rows.map(({ cells }) => cells.map(cellText))
  const header = headerOf(grid, known)
  if (header === undefined) return undefined
  const [headings, body] = [grid[header], grid.slice(header + 1)]
  const columns = headings.map((_, column) => filled(body.map((cells) => cells[column] ?? '')))
  const hits = (column: number | undefined, test: (cell: string) => boolean): string[] =>
    column === undefined ? [] : columns[column].filter(test)
  const repeats = (column: number): boolean => new Set(columns[column]).size < columns[column].length

  /** Ages and ratings may equal the names of numbered files, so numbers count only where a key is likely to stand. */
  function byContent(test: (cell: string) => boolean, other?: number, takesNumbers = true): [number?, number?] {
    const first = columns.findIndex((cells) => cells.length > 0)
    const scores = headings.map((heading, column) => {
      const mayBeNumbers = takesNumbers && (column === first || IDENTIFIER.test(heading))
      const found = column === other || known.isPathField(heading) ? [] : hits(column, test)
      const worded = found.filter((cell) => !isNumber(cell)).length
      return worded + (mayBeNumbers ? (found.length - worded) / 2 : 0)
    })
    const best = Math.max(0, ...scores)
    return best > 0 ? [scores.indexOf(best), best] : []
  }

  const headed = columnsOf(headings)
  let { recording, speaker } = headed
  const isOfSpeakers = speaker !== undefined && !repeats(speaker)
  if (hits(recording, known.isRecording).length === 0) {
    const [found, score = 0] = byContent(known.isRecording, speaker, !isOfSpeakers)
    const [, rival = 0] = speaker === undefined ? byContent(known.isSpeaker) : []
    const speaksOfKnown = isOfSpeakers && hits(speaker, known.isSpeaker).length > 0
    if (found !== undefined && !speaksOfKnown && (score > rival || (score === rival && repeats(found))))
      recording = found
    // `utterance` or `audio` may head something else than names.
    else if (speaksOfKnown || rival > 0) recording = undefined
  }
  if (
    recording === undefined ? hits(speaker, known.isSpeaker).length === 0 : speaker === undefined && repeats(recording)
  )
    speaker = byContent(known.isSpeaker, recording)[0] ?? speaker
  const needsFields = recording === undefined && (speaker === undefined || repeats(speaker))
  const fields = needsFields
    ? [...headings.keys()].filter((it) => it !== speaker && known.isPathField(headings[it]))
    : []
  if ((recording ?? speaker ?? fields.at(0)) === undefined) return undefined

  const fitting = body.filter((cells) => cells.length === headings.length).length
  const evidence = hits(recording, known.isRecording).length + hits(speaker, known.isSpeaker).length + fitting
  return { header, recording, speaker, isSpeakerHeaded: speaker === headed.speaker, fields, evidence }
}
