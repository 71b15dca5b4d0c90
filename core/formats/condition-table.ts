/** A table with a row for each sound of a folder. The column of files is known by what it names, whatever heads it. */
import { formatError, formatErrorAt } from '../errors.ts'
import { isAttributeName } from '../methods/annotation/attributes.ts'
import type { ConditionTable } from '../methods/listening/sound-layout.ts'
import { sum } from '../methods/numerics/statistics.ts'
import type { Message } from '../output/message.ts'
import { excerpt, numberIn } from './label-syntax.ts'
import type { Row } from './labels/table-columns.ts'
import { groupedNumberIn, isMissing, plainCell } from './labels/table-numbers.ts'
import { cellText } from './metadata/find-keys.ts'
import type { Sheet } from './metadata/sheets.ts'

/** The files that a cell may mean, and whether it gives a name in full. The row's other cells may name the folder. */
export type FileFinder = (cell: string, row: string[]) => { files: string[]; isExact: boolean }

export interface SoundRows extends ConditionTable {
  /** For each row. */
  files: string[]
  places: Message[]
}

const WITH_UNIT = /^(.*\d) ?(ms|s|hz|khz|st|db|cents?|%)$/i

/** A column of numbers in one spelling. Any other column stays as it is. */
function plainColumn(rows: Row[], column: number): string[] {
  const cells = rows.map((row) => row.cells[column] ?? '')
  const plain = cells.map(plainCell)
  const units = new Set(plain.filter((it) => !isMissing(it)).map((it) => WITH_UNIT.exec(it)?.[2].toLowerCase()))
  const bare = units.size === 1 ? plain.map((it) => WITH_UNIT.exec(it)?.[1] ?? it) : plain
  const numbers = bare.map((it) => groupedNumberIn(it))
  if (numbers.every((it) => it === undefined) || bare.some((it, at) => numbers[at] === undefined && !isMissing(it)))
    return cells
  const isDoubtful = (cell: string): boolean => /^[-+−]?[1-9]\d{0,2},\d{3}$/.test(cell)
  const doubtful = bare.findIndex(isDoubtful)
  if (doubtful >= 0 && !bare.some((it) => it.includes(',') && numberIn(it) !== undefined && !isDoubtful(it)))
    throw formatErrorAt(rows[doubtful].place, '{value} may be a fraction or thousands; write it without a comma', {
      value: excerpt(cells[doubtful]),
    })
  return numbers.map((it) => String(it ?? ''))
}

function bestColumn(rows: Row[], find: FileFinder): { column: number; evidence: number } {
  const width = rows.reduce((most, { cells }) => Math.max(most, cells.length), 0)
  const scores = Array.from({ length: width }, (_, column) => {
    const found = rows.map(({ cells }) => find(cells[column] ?? '', cells))
    // A file counts once, or a column of ratings would pass for one of numbered files.
    const weights = new Map(found.flatMap(({ files, isExact }) => files.map((file) => [file, isExact ? 3 : 1])))
    return sum([...weights.values()])
  })
  const evidence = Math.max(0, ...scores)
  return { column: scores.indexOf(evidence), evidence }
}

function fileOf({ cells, place }: Row, column: number, find: FileFinder): string {
  const name = excerpt(cells[column] ?? '')
  const { files } = find(cells[column] ?? '', cells)
  if (files.length === 0) throw formatErrorAt(place, 'the folder has no sound {name}', { name })
  if (files.length === 1) return files[0]
  throw formatErrorAt(place, '{name} may mean any of {files}; give its folder and extension', { name, files })
}

function soundRowsOf(rows: Row[], fileColumn: number, find: FileFinder): SoundRows {
  const filled = ({ cells }: Row): number => cells.filter(Boolean).length
  const firstSound = rows.findIndex(({ cells }) => find(cells[fileColumn] ?? '', cells).files.length > 0)
  // Titles above the header are narrower, and units below it are no wider.
  const above = rows.slice(0, firstSound).filter((row) => filled(row) > 1)
  const header = above.toSorted((a, b) => filled(b) - filled(a)).at(0)
  if (!header) throw formatErrorAt(rows[firstSound].place, 'a row of headings must stand above the first sound')
  const isSoundRow = ({ cells }: Row): boolean =>
    Boolean(cells[fileColumn]) && cells[fileColumn] !== header.cells[fileColumn]
  const body = rows.slice(rows.indexOf(header) + 1).filter(isSoundRow)
  const overlong = body.find(({ cells }) => cells.slice(header.cells.length).some(Boolean))
  if (overlong) throw formatErrorAt(overlong.place, 'this row has more cells than there are headings')

  const files = body.map((row) => fileOf(row, fileColumn, find))
  const again = files.findIndex((file, at) => files.indexOf(file) < at)
  if (again >= 0) throw formatErrorAt(body[again].place, '{name} has an earlier row', { name: excerpt(files[again]) })
  const kept = [...header.cells.keys()].filter((it) => it !== fileColumn && isAttributeName(header.cells[it]))
  const columns = kept.map((column) => header.cells[column])
  const twice = columns.find((name, at) => columns.indexOf(name) < at)
  if (twice) throw formatErrorAt(header.place, 'two columns are headed {name}', { name: excerpt(twice) })
  const cells = kept.map((column) => plainColumn(body, column))
  return {
    files,
    columns,
    values: body.map((_, row) => cells.map((it) => it[row])),
    places: body.map((it) => it.place),
  }
}

/** @param readings the ways in which the file can be read */
export function readConditionTable(readings: Sheet[], find: FileFinder): SoundRows {
  const tried = readings.map((sheet) => {
    const rows = sheet.rows.map(({ cells, place }) => ({ place, cells: cells.map(cellText) }))
    return { rows, ...bestColumn(rows, find) }
  })
  const best = tried.sort((a, b) => b.evidence - a.evidence).at(0)
  if (!best?.evidence) throw formatError('no column of this table names the sounds of the folder')
  return soundRowsOf(best.rows, best.column, find)
}
