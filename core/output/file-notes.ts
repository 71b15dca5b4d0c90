import { CancelledError, UserError } from '../errors.ts'
import { isMessage, type Message } from './message.ts'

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
    const { place, cause } = (isMessage(error.text) && error.text.values) || {}
    notes.push({ path, reason: place === path ? (cause as Message) : error.text })
    notes.sort(byPath)
  }
}

/** A file that was passed over or needs attention, and why. */
export interface FileNote {
  path: string
  reason: Message
}
