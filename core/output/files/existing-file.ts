/** What lies where a result is to be written. */
import { createHash } from 'node:crypto'
import { readFileSync, statSync } from 'node:fs'
import { basename } from 'node:path'
import { isAudio } from '../../audio/audio-file.ts'
import { UserError } from '../../errors.ts'
import { msg } from '../message.ts'
import { hashOfFile } from './file-hash.ts'
import { headOfFile } from './file-head.ts'

/** Up to this size one blocking read or write is several times quicker than one in turns. */
export const SMALL_BYTES = 1 << 20
/** SQLite's and zip's. No result is either, so the writer need not look further to leave them alone. */
// eslint-disable-next-line no-control-regex -- the signatures hold these
const PROJECT_HEADER = /^(SQLite format 3\0|PK\x03\x04)/
/** By name as well, since a damaged project may have lost its header, and its journal has another. */
const PROJECT_NAME = /\.tonewright(-journal|-format-\d+-backup)?$/i

export interface ExistingFile {
  path: string
  bytes: number
  sha256: string
  holds: 'project' | 'audio' | 'other'
}

export const sha256Of = (content: Uint8Array): string => createHash('sha256').update(content).digest('hex')

/** Undefined where there is nothing. Throws for what cannot be read as a file. */
export async function existingFile(path: string): Promise<ExistingFile | undefined> {
  let status
  try {
    status = statSync(path, { throwIfNoEntry: false })
  } catch {
    // The fault lies in the path, and writing will report it.
  }
  if (!status) return undefined
  if (!status.isFile())
    throw new UserError(status.isDirectory() ? msg('this is a folder, not a file') : msg('not an ordinary file'))
  const whole = status.size <= SMALL_BYTES ? readFileSync(path) : undefined
  const head = whole?.subarray(0, 4096) ?? (await headOfFile(path))
  const start = String.fromCharCode(...head.subarray(0, 16))
  const isProject = PROJECT_NAME.test(basename(path)) || PROJECT_HEADER.test(start)
  return {
    path,
    bytes: status.size,
    sha256: whole ? sha256Of(whole) : await hashOfFile(path),
    holds: isProject ? 'project' : isAudio(head) ? 'audio' : 'other',
  }
}
