import { stringify } from 'csv-stringify/sync'

/** What a spreadsheet would run as a formula, the full-width signs included. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/

/** Text that looks like a formula gets an apostrophe before it. A number that is not finite is an empty cell. */
export function writeCsv(columns: string[], rows: (string | number)[][]): string {
  return stringify([columns, ...rows], {
    // Where the list separator is a semicolon or a tab, an unquoted one would start a new cell, perhaps a formula.
    quoted_match: /[;\t\r]/,
    cast: {
      string: (text) => (FORMULA.test(text) ? `'${text}` : text),
      number: (value) => (Number.isFinite(value) ? String(value) : ''),
    },
  })
}

const GUARDED = new RegExp(`^'+${FORMULA.source.slice(1)}`)

/** For text that will be read back: what already looks guarded gets a further apostrophe. */
export function reversibly(text: string): string {
  return GUARDED.test(text) ? `'${text}` : text
}

/** A cell without the apostrophe that kept it from being a formula. */
export function unguarded(cell: string): string {
  return GUARDED.test(cell) ? cell.slice(1) : cell
}
