/**
 * A table is plain data, defined once. table-file.ts writes it as CSV, table-text.ts aligns it for the terminal, and
 * renderer/widgets/DataTable.vue shows it in the window.
 */
import { attributeKeys, attributeOf, type Attributes } from '../methods/annotation/attributes.ts'
import { english, msg, type Text } from './message.ts'

/** Null is a missing value. */
export type Cell = Text | number | null

/** How a column is shown. A file has its values as they stand, but for `fileDecimals`. */
export interface Look {
  /** A column without one is only in files. */
  title?: Text
  unit?: Text
  decimals?: number
  /** Rounds in files only, so that what is shown is not rounded twice. */
  fileDecimals?: number
  /** Multiplies what is shown: 100 for a share in per cent. */
  factor?: number
  /** Anything smaller is shown as "< least". */
  least?: number
  /** Its texts are two numbers with `RANGE_DASH` between, which are shown as other numbers are. */
  isRange?: boolean
  /** For a column that puts others into words, and so is not in files. */
  onlyShown?: boolean
}

export interface Heading extends Look {
  /** Heads the column in a file, in every language. */
  key: string
}

export interface Table {
  columns: Heading[]
  rows: Cell[][]
}

type Value = Cell | boolean | undefined
type Field<Row> = { [Key in keyof Row & string]: Row[Key] extends Value ? Key : never }[keyof Row & string]

/** A field's name alone stands for a column with that key. */
export type Column<Row> =
  Field<Row> | [key: string, value: Field<Row> | ((row: Row, index: number) => Value), look?: Look | false]

function cellOf(value: Value): Cell {
  if (typeof value === 'number') return Number.isFinite(value) ? value : null
  return typeof value === 'boolean' ? Number(value) : (value ?? null)
}

/** The attributes of the recording that each row is of. */
export interface RowAttributes<Row> {
  names: string[]
  of(row: Row): Attributes
}

/** A column's heading, and how its value is found in a row. */
export interface ColumnReader<Row> {
  heading: Heading
  read: (row: Row, index: number) => Value
}

/** @param attributes give a column each, after the others */
export function columnReaders<Row>(definitions: Column<Row>[], attributes?: RowAttributes<Row>): ColumnReader<Row>[] {
  const own = definitions.map((it) => (Array.isArray(it) ? it : ([it, it, undefined] as const)))
  const { names = [], of = () => ({}) } = attributes ?? {}
  const keys = attributeKeys(
    names,
    own.flatMap(([key, , look]) => (look && look.onlyShown ? [] : key)),
  )
  const columns = [
    ...own,
    ...names.map((name, at) => [keys[at], (row: Row) => attributeOf(of(row), name) || null, { title: name }] as const),
  ]
  return columns.map(([key, value, look]) => ({
    heading: { key, ...look },
    read: typeof value === 'function' ? value : (row) => row[value] as Value,
  }))
}

export function tableOf<Row>(
  rows: readonly Row[],
  definitions: Column<NoInfer<Row>>[],
  attributes?: RowAttributes<NoInfer<Row>>,
): Table {
  const columns = columnReaders(definitions, attributes)
  return {
    columns: columns.map(({ heading }) => heading),
    rows: rows.map((row, index) => columns.map(({ read }) => cellOf(read(row, index)))),
  }
}

/** A row for each cell of a matrix of counts. */
export function countRows(counts: number[][]): { row: number; column: number; count: number }[] {
  return counts.flatMap((line, row) => line.map((count, column) => ({ row, column, count })))
}

export interface ShownColumn extends Heading {
  title: Text
  /** Its place in a row. */
  index: number
  isNumeric: boolean
}

/** Those with a title, which here includes the unit. */
export function shownColumns({ columns, rows }: Table): ShownColumn[] {
  return columns.flatMap(({ title, unit, ...heading }, index) => {
    if (title === undefined) return []
    const isNumeric = rows.every((row) => row[index] === null || typeof row[index] === 'number')
    return { ...heading, title: unit ? msg('{title} ({unit})', { title, unit }) : title, index, isNumeric }
  })
}

export const RANGE_DASH = ' – '

const fixed = (value: number, decimals: number): string => value.toFixed(decimals)

export function shownCell(cell: Cell, { decimals, factor = 1, least, isRange }: Look, print = fixed): Text {
  if (isRange && typeof cell === 'string')
    return cell
      .split(RANGE_DASH)
      .map((limit) => print(Number(limit), decimals ?? 0))
      .join(RANGE_DASH)
  if (typeof cell !== 'number') return cell ?? '–'
  if (least !== undefined && cell < least) return `< ${least}`
  return decimals === undefined && !Number.isInteger(cell) ? String(cell) : print(factor * cell, decimals ?? 0)
}

/** As a file has it: keys for headings, and messages in English. */
export function fileCells({ columns, rows }: Table): { columns: string[]; rows: (string | number)[][] } {
  const kept = columns.flatMap(({ onlyShown }, index) => (onlyShown ? [] : index))
  function stored(cell: Cell, { fileDecimals }: Look): string | number {
    if (typeof cell !== 'number') return english(cell ?? '')
    return fileDecimals === undefined ? cell : Math.round(cell * 10 ** fileDecimals) / 10 ** fileDecimals
  }
  return {
    columns: kept.map((at) => columns[at].key),
    rows: rows.map((row) => kept.map((at) => stored(row[at], columns[at]))),
  }
}
