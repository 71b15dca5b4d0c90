/** A table whose rows are about recordings or speakers: whose each recording is, speakers' F0 ranges, and attributes. */
import { formatError, formatErrorAt } from '../../errors.ts'
import { isAttributeName } from '../../methods/annotation/attributes.ts'
import { at, msg, type Message } from '../../output/message.ts'
import { excerpt, folderIn } from '../label-syntax.ts'
import { columnsOf, type Row } from '../labels/table-columns.ts'
import { hertzIn, plainCell } from '../labels/table-numbers.ts'
import { cellText, findKeys, type Keys, type KnownNames } from './find-keys.ts'
import type { Sheet } from './sheets.ts'

/** Not `-` or `?`, which are values in phonetics. */
const MISSING = /^(NA|N\/A|n\/a|NaN|NULL|--undefined--|#N\/A|#[A-Z/0]+[!?])$/
const UNIT = /^([([].*[)\]]|hz|m?s|years?|%)$/i

export interface MetadataRow {
  /** As the cell has it, perhaps with folders and an extension. */
  recording?: string
  folder?: string
  speaker?: string
  /** The values that the paths must give, by the heading. */
  fields: [name: string, value: string][]
  /** A limit that is no number is NaN. */
  range?: { floorHz: number; ceilingHz: number }
  attributes: [name: string, value: string][]
  place: Message
}

export interface MetadataTable {
  /** The headings of the columns that say what a row is about. */
  keys: string[]
  /** Whether it may give recordings to speakers. */
  namesSpeakers: boolean
  attributeNames: string[]
  rows: MetadataRow[]
  warnings: Message[]
}

/** The columns of attributes, by name. */
function attributeColumns(
  headings: string[],
  body: string[][],
  used: unknown[],
  warn: (cause: Message) => void,
): Map<string, number> {
  const named = new Map<string, number>()
  const width = body.reduce((most, cells) => Math.max(most, cells.length), 0)
  for (let column = 0; column < width; column++) {
    if (used.includes(column) || !body.some((cells) => cells[column])) continue
    const [name, n] = [(headings[column] ?? '').replaceAll('=', ':'), column + 1]
    if (!name) warn(msg('column {n} has no heading, and was not read', { n }))
    else if (!isAttributeName(name)) warn(msg('{heading} cannot name an attribute', { heading: excerpt(name) }))
    else if ([...named.keys()].some((other) => other.toLowerCase() === name.toLowerCase()))
      warn(msg('column {n} repeats the heading {heading}, and was not read', { n, heading: excerpt(name) }))
    else named.set(name, column)
  }
  return named
}

/** How a column's numbers are brought to the form of our own tables, with a decimal point and whole numbers bare. */
function numberForm(cells: string[]): (cell: string) => string {
  const values = cells.filter(Boolean)
  if (values.every((it) => /^-?\d+[.,]0$/.test(it))) return (cell) => cell.slice(0, -2)
  // `1,234` may be thousands, and alone settles nothing.
  const hasCommas =
    values.every((it) => /^[-+−]?\d+(,\d+)?$/.test(it)) && values.some((it) => /,(?!\d{3}$)|^\D?0,/.test(it))
  return (cell) => (hasCommas ? cell.replace(',', '.') : cell)
}

function bodyOf({ rows, separator }: Sheet, { header }: Keys): Row[] {
  const headings = rows[header].cells.map(cellText)
  const body = rows
    .slice(header + 1)
    .map(({ cells, place }) => ({ place, cells: cells.map(cellText) }))
    // Tables that were pasted together repeat their header, and a row of units may stand below it.
    .filter(({ cells }) => !headings.every((heading, column) => heading === (cells[column] ?? '')))
    .filter(({ cells }, index) => index > 0 || !cells.every((cell) => !cell || UNIT.test(cell)))
  const overlong = separator && body.find(({ cells }) => cells.slice(headings.length).some(Boolean))
  if (!overlong) return body
  throw formatErrorAt(
    overlong.place,
    'this row has more cells than the header; put quotes round a cell that holds {separator}',
    { separator: JSON.stringify(separator) },
  )
}

/** With several times for one recording, its cells are labels or measures, and a lowest F0 is no speaker's floor. */
function refuseStretches(headings: string[], body: Row[], { recording, speaker = -1 }: Keys): void {
  const { start, end } = columnsOf(headings)
  if (recording === undefined || start === undefined || end === undefined) return
  const keyOf = ({ cells }: Row): string => `${cells[speaker]}/${cells[recording]}`
  const [recordings, stretches] = [body.map(keyOf), body.map((row) => `${keyOf(row)} ${row.cells[start]}`)]
  if (2 * new Set(recordings).size <= new Set(stretches).size && body.length > 0)
    throw formatError('its rows are stretches of time, and metadata has one row for each recording or speaker')
}

function metadataOf(sheet: Sheet, keys: Keys): MetadataTable {
  const { cells: written, place: headerPlace } = sheet.rows[keys.header]
  const [headings, body] = [written.map(cellText), bodyOf(sheet, keys)]
  refuseStretches(headings, body, keys)
  const keyColumns = [keys.recording ?? [], keys.speaker ?? [], keys.fields].flat()
  // A speaker may have the initials NA.
  const grid = body.map(({ cells }) =>
    cells.map((cell, column) => (MISSING.test(cell) && !(cell === 'NA' && keyColumns.includes(column)) ? '' : cell)),
  )
  const { floor, ceiling } = keys.speaker === undefined ? columnsOf([]) : columnsOf(headings)
  const warnings: Message[] = []
  const columns = attributeColumns(headings, grid, [...keyColumns, floor, ceiling], (cause) =>
    warnings.push(at(headerPlace, cause)),
  )
  const readers = [...columns].map(([name, column]) => ({
    name,
    column,
    formOf: numberForm(grid.map((cells) => cells[column])),
  }))

  const rows = grid.flatMap((cells, index): MetadataRow[] => {
    const { place } = body[index]
    const cellAt = (column = -1): string | undefined => cells[column] || undefined
    const [recording, speaker] = [cellAt(keys.recording), cellAt(keys.speaker)]
    const limits = [floor, ceiling].map((column) => cellAt(column))
    const [floorHz, ceilingHz] = limits.map((cell) => hertzIn(plainCell(cell).replace(/ ?hz$/i, '')) ?? NaN)
    const range = limits.some(Boolean) ? { floorHz, ceilingHz } : undefined
    const needed = keys.recording === undefined ? keyColumns : [keys.recording]
    const lacking = needed.find((column) => !cellAt(column))
    if (lacking !== undefined && !(speaker && keys.recording !== undefined)) {
      warnings.push(at(place, msg('this row has nothing under {heading}', { heading: excerpt(headings[lacking]) })))
      return []
    }
    const attributes = readers.flatMap(({ name, column, formOf }): [string, string][] => {
      const value = cellAt(column)
      return value ? [[name, formOf(value)]] : []
    })
    const fields = keys.fields.map((column): [string, string] => [headings[column], cells[column]])
    // Where others have a recording, a row without one may give its speaker's range, but says nothing of what they said.
    if (lacking !== undefined && attributes.length > 0)
      warnings.push(at(place, msg('this row has nothing under {heading}', { heading: excerpt(headings[lacking]) })))
    const own = lacking === undefined ? attributes : []
    return [{ recording, folder: recording && folderIn(recording), speaker, fields, range, attributes: own, place }]
  })
  if (body.length === 0) warnings.push(msg('the table has no rows'))
  return {
    keys: keyColumns.map((column) => headings[column]),
    namesSpeakers: keys.speaker !== undefined && keys.isSpeakerHeaded,
    attributeNames: [...columns.keys()],
    rows,
    warnings,
  }
}

/** @returns nothing if no column of any reading names recordings or speakers */
export function readMetadataTable(readings: Sheet[], known: KnownNames): MetadataTable | undefined {
  const keyed = readings.flatMap((sheet) => {
    const keys = findKeys(sheet, known)
    return keys ? { sheet, keys } : []
  })
  const best = keyed.sort((a, b) => b.keys.evidence - a.keys.evidence).at(0)
  return best && metadataOf(best.sheet, best.keys)
}
