import { readFileSync } from 'node:fs'
import { basename, join } from 'node:path'

/** A path inside the installed program. This file and its bundled form in dist/ both lie one folder below the root. */
export function installedPath(...parts: string[]): string {
  return join(import.meta.dirname, '..', ...parts)
}

/**
 * Like `installedPath`, for what must be a real file. The desktop package keeps Electron's scripts and the window in
 * an archive, and all else in a folder beside it. A thread started from that folder never sees the archive.
 */
export function unpackedPath(...parts: string[]): string {
  return join(installedPath().replace(/\bapp\.asar$/, 'app.asar.unpacked'), ...parts)
}

/** The script for a worker thread: `source` itself when running from source, else the bundle built from it. */
export function threadScript(source: string): string {
  return import.meta.filename.endsWith('.ts')
    ? installedPath(source)
    : unpackedPath('dist', `${basename(source, '.ts')}.js`)
}

export const PROGRAM_VERSION: string = (
  JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }
).version
