import { randomUUID } from 'node:crypto'
import { mkdir, rename, rm, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { concerning } from '../errors.ts'

/** Writes beside the target and renames, so that a reader finds the old file or the new one, never half of either. */
export function writeAtomically(path: string, content: string | Uint8Array | Iterable<string>): Promise<void> {
  return concerning(path, async () => {
    await mkdir(dirname(path), { recursive: true })
    const scratch = join(dirname(path), `.${randomUUID()}.part`)
    try {
      await writeFile(scratch, content)
      await rename(scratch, path)
    } catch (error) {
      await rm(scratch, { force: true })
      throw error
    }
  })
}
