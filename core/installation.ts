import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

/** A path inside the installed program. This file and its bundled form in dist/ both lie one folder below the root. */
export function installedPath(...parts: string[]): string {
  return join(import.meta.dirname, '..', ...parts)
}

/** The script for a worker thread: `source` itself when running from source, else the bundle built from it. */
export function threadScript(source: string): string {
  return import.meta.filename.endsWith('.ts')
    ? installedPath(source)
    : installedPath('dist', `${basename(source, '.ts')}.js`)
}

export const PROGRAM_VERSION: string = (
  JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }
).version
