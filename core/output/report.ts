import type { FileNote } from './file-notes.ts'
import type { InEnglish } from './message.ts'

/** A result in words. */
export interface Report {
  /** For standard output, unless JSON was asked for. */
  lines: string[]
  /** For standard error. */
  notes?: string[]
  /** Set when the command did not do all that it was asked to. */
  failure?: string | false
}

export function counted(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString('en')} ${count === 1 ? noun : plural}`
}

export function duration(seconds: number): string {
  return seconds < 120 ? `${seconds.toFixed(1)} s` : `${(seconds / 60).toFixed(1)} min`
}

export const percent = (share: number): string => `${(100 * share).toFixed(1)} %`
export const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`

export function noted(heading: string, notes: InEnglish<FileNote>[]): string[] {
  return notes.map(({ path, reason }) => `${heading}: ${path}: ${reason}`)
}

/** Names and labels come from files, and must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
}

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ')
export const wrote = (files: string[]): string[] => files.map((file) => `Wrote ${file}`)

export function countTable(rows: string[], columns: string[], counts: number[][]): string[] {
  const named = (label: string): string => oneLine(label) || '(none)'
  const cells = [['', ...columns.map(named)], ...counts.map((row, index) => [named(rows[index]), ...row.map(String)])]
  return alignedTable(cells, [], ' ')
}

/** Columns are flush right, but for those in `flushLeft`. The first row has every column. */
export function alignedTable(cells: string[][], flushLeft: number[], gap = '  '): string[] {
  const widths = cells[0].map((_, column) => Math.max(...cells.map((row) => row[column]?.length ?? 0)))
  const padded = (cell: string, column: number): string =>
    flushLeft.includes(column) ? cell.padEnd(widths[column]) : cell.padStart(widths[column])
  return cells.map((row) => row.map(padded).join(gap).trimEnd())
}

export function reportExport({
  out,
  files,
  skipped,
}: {
  out: string
  files: string[]
  skipped: InEnglish<FileNote>[]
}): Report {
  return {
    lines: [`Wrote ${counted(files.length, 'file')} to ${out}`],
    notes: noted('Skipped', skipped),
  }
}

export const reportRemoval = ({ removed }: { removed: string }): Report => ({ lines: [`Removed ${removed}.`] })
