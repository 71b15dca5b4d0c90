/** Tables for the terminal, a string a line. */
import { english } from './message.ts'
import { shownCell, shownColumns, type Table } from './table.ts'

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ')

function aligned(cells: string[][], isFlushLeft: (column: number) => boolean, gap = '  '): string[] {
  const widths = cells[0].map((_, column) => cells.reduce((most, row) => Math.max(most, row[column].length), 0))
  const padded = (cell: string, column: number): string =>
    isFlushLeft(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return cells.map((row) => row.map(padded).join(gap).trimEnd())
}

/** The title and cells of each shown column. One that has no value at all is left out. */
function columnTexts(table: Table): { texts: string[]; isNumeric: boolean }[] {
  return shownColumns(table)
    .filter(({ index }) => table.rows.some((row) => row[index] !== null))
    .map((column) => {
      const texts = [column.title, ...table.rows.map((row) => shownCell(row[column.index], column))]
      return { texts: texts.map((text) => oneLine(english(text))), isNumeric: column.isNumeric }
    })
}

export function tableLines(table: Table): string[] {
  const columns = columnTexts(table)
  if (columns.length === 0) return []
  const cells = columns[0].texts.map((_, row) => columns.map(({ texts }) => texts[row]))
  return aligned(cells, (column) => !columns[column].isNumeric)
}

/** With a line for each column, for a table of few rows and many columns. */
export function sidewaysLines(table: Table): string[] {
  const cells = columnTexts(table).map(({ texts }) => texts)
  return cells.length > 0 ? aligned(cells, (column) => column === 0 || table.rows.length === 1) : []
}

export function countLines(rows: string[], columns: string[], counts: number[][]): string[] {
  const named = (label: string): string => oneLine(label) || '(none)'
  const cells = [['', ...columns.map(named)], ...counts.map((row, index) => [named(rows[index]), ...row.map(String)])]
  return aligned(cells, () => false, ' ')
}

/** For scripts to cut up: no headings, and tabs between the cells. Times have three decimals. */
export function tabbedLine(...cells: (string | number)[]): string {
  return cells.map((cell) => (typeof cell === 'number' ? cell.toFixed(3) : cell.replace(/[\t\n\r]/g, ' '))).join('\t')
}
