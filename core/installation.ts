import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** A path inside the installed program. This file and its bundled form in dist/ both lie one folder below the root. */
export function installedPath(...parts: string[]): string {
  return join(import.meta.dirname, '..', ...parts)
}

export const PROGRAM_VERSION: string = (
  JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }
).version
