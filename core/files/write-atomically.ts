import { AsyncLocalStorage } from 'node:async_hooks'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { concerning } from '../errors.ts'
import { rename } from './rename.ts'
import { removeAbandoned, unfinishedPath } from './unfinished.ts'

export type FileContent = string | Uint8Array | Iterable<string>

/** Decides what becomes of the files of one call, whichever function writes them. */
export interface Outlet {
  /** Without content, the file is to go. */
  put(path: string, content?: FileContent): Promise<void>
  /** For files that another thread will write, out of the outlet's sight. Throws if they may not be written. */
  claim(paths: string[]): void
}

export const currentOutlet = new AsyncLocalStorage<Outlet>()

/** Listing a folder again for each of an export's thousands of files would take longer than writing them. */
const clearedFolders = new Set<string>()

/** Writes beside the target and renames, so that a reader finds the old file or the new one, never half of either. */
export function writeAtomically(path: string, content: FileContent): Promise<void> {
  return currentOutlet.getStore()?.put(path, content) ?? putOnDisk(path, content)
}

export function removeFile(path: string): Promise<void> {
  return currentOutlet.getStore()?.put(path) ?? putOnDisk(path)
}

/** For outlets alone. Without content, the file goes. */
export function putOnDisk(path: string, content?: FileContent): Promise<void> {
  return concerning(path, async () => {
    if (content === undefined) return rm(path, { force: true })
    const folder = dirname(path)
    await mkdir(folder, { recursive: true })
    if (!clearedFolders.has(folder)) removeAbandoned(folder)
    clearedFolders.add(folder)
    const scratch = unfinishedPath(folder)
    try {
      await writeFile(scratch, content)
      await rename(scratch, path)
    } catch (error) {
      await rm(scratch, { force: true })
      throw error
    }
  })
}
