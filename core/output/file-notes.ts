import { CancelledError, UserError } from '../errors.ts'
import type { FileNote } from '../runtime/files/find-files.ts'

export type { FileNote }

export const inSeconds = (seconds: number): string => `${seconds.toFixed(2)} s`

export function byPath(a: FileNote, b: FileNote): number {
  return Number(a.path > b.path) - Number(a.path < b.path)
}

/** Lets a job go on past one bad file: the failure is added to `notes`, which stay in order of path. */
export async function noteFailure(notes: FileNote[], path: string, work: () => Promise<void>): Promise<void> {
  try {
    await work()
  } catch (error) {
    if (!(error instanceof UserError) || error instanceof CancelledError) throw error
    notes.push({ path, reason: error.message.replace(`${path}: `, '') })
    notes.sort(byPath)
  }
}
