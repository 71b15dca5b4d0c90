import { counted } from './figures/numbers.ts'
import type { FileNote } from './file-notes.ts'
import type { InEnglish } from './message.ts'
import { oneLine } from './table-text.ts'

export { counted, oneLine }

/** What is not a string is left out, so that a line can follow its condition and `&&`. */
export type Lines = (string | false | null | undefined)[]

/**
 * A result in words. The host adds what any result may have: its `warnings`, what it `skipped`, what `failed`, and the
 * `files` that it wrote.
 */
export interface Report {
  /** For standard output, unless JSON was asked for. */
  lines: Lines
  /** For standard error. */
  notes?: Lines
  /** The lines name the written files already. */
  namesFiles?: true
  /** Set when the command did not do all that it was asked to, though nothing is listed as `failed`. */
  failure?: string | false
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

export function reportExport({ out, files }: { out: string; files: string[] }): Report {
  return { lines: [`Wrote ${counted(files.length, 'file')} to ${out}`] }
}

export const reportFiles = ({ files }: { files: string[] }): Report => ({
  lines: files.map((it) => `Wrote ${it}`),
  namesFiles: true,
})
export const reportRemoval = ({ removed }: { removed: string }): Report => ({ lines: [`Removed ${removed}.`] })
