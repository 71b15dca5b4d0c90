import { join } from 'node:path'
import envPaths from 'env-paths'

/** A path in the folder that holds this user's preferences, phone sets and demo. TONEWRIGHT_HOME moves the folder. */
export function userPath(...parts: string[]): string {
  return join(process.env.TONEWRIGHT_HOME || envPaths('tonewright', { suffix: '' }).data, ...parts)
}
