import { mkdirSync, writeFileSync } from 'node:fs'
import { rm, writeFile } from 'node:fs/promises'
import { dirname } from 'node:path'
import { concerning } from '../../errors.ts'
import { SMALL_BYTES } from './existing-file.ts'
import { rename } from './rename.ts'
import { removeAbandoned, unfinishedPath } from './unfinished.ts'

/** Listing a folder again for each of an export's thousands of files would take longer than writing them. */
const clearedFolders = new Set<string>()

/**
 * Writes beside the target and renames, so that a reader finds the old file or the new one, never half of either.
 * It replaces whatever is there, so it is for the program's private files. Results go through `writeOutput`.
 * The packages `atomically` and `write-file-atomic` take a short write for a whole one, so on a full disk they would put
 * a truncated file in the place of a good one.
 */
export function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return concerning(path, async () => {
    const folder = dirname(path)
    mkdirSync(folder, { recursive: true })
    if (!clearedFolders.has(folder)) removeAbandoned(folder)
    clearedFolders.add(folder)
    const scratch = unfinishedPath(folder)
    try {
      if (content.length <= SMALL_BYTES) writeFileSync(scratch, content)
      else await writeFile(scratch, content)
      await rename(scratch, path)
    } catch (error) {
      await rm(scratch, { force: true })
      throw error
    }
  })
}
