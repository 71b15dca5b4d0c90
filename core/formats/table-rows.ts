import { formatErrorAt, linePlace } from '../errors.ts'

/** A space stands for any run of spaces. */
export const SEPARATORS = ['\t', ';', ',', '|', ' '] as const
export type Separator = (typeof SEPARATORS)[number]

/** Not a spreadsheet's #N/A or #VALUE!, which is a cell. */
const COMMENT = /^#(?!N\/A$|[A-Z/0]+[!?]$|#+$)/

export interface TableRow {
  /** Trimmed, unquoted, and without the empty ones at the end. */
  cells: string[]
  opensWithQuote: boolean
  line: number
}

/** The rows that hold something and are no `#` comment. A quoted cell may hold separators and line breaks. */
export function* tableRows(text: string, separator: Separator, firstLine = 1): Generator<TableRow> {
  const cell = new RegExp(` *(?:"([^"]*(?:""[^"]*)*)")?([^\\n${separator}]*)([\\n${separator}]|$)`, 'y')
  for (let line = firstLine; cell.lastIndex < text.length;) {
    const row: TableRow = { cells: [], opensWithQuote: text[cell.lastIndex] === '"', line }
    for (let ending: string = separator; ending === separator;) {
      // The pattern fits at any place.
      const [, quoted, bare, after] = cell.exec(text) as unknown as [string, string | undefined, string, string]
      if (quoted === undefined && bare.startsWith('"'))
        throw formatErrorAt(linePlace(line), 'a quote opens here and is never closed')
      if (quoted?.includes('\n')) line += quoted.split('\n').length - 1
      row.cells.push(((quoted?.replaceAll('""', '"') ?? '') + bare).trim())
      ending = after
    }
    line++
    while (row.cells.at(-1) === '') row.cells.pop()
    if (row.cells.length > 0 && !COMMENT.test(row.cells[0])) yield row
  }
}

/** For readers that go line by line. A quote that runs on into another row is a quotation, and is left alone. */
export function withCellsOnOneLine(text: string): string {
  return text.replace(/(?<=[\t;,])"[^"\n]*(?:""[^"\n]*)*\n[^"\n\t]*(?:""[^"\n\t]*)*"(?=[\t;,]|$)/gm, (cell) =>
    /\n\S*\d\S*[;,]/.test(cell) ? cell : cell.replace('\n', ' '),
  )
}
