import { readdir, realpath, stat } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import { causeOf, concerning } from '../../errors.ts'
import type { FileNote } from '../../output/file-notes.ts'
import { OUTPUT_RECORD_NAME } from '../../output/files/output-record.ts'
import { msg } from '../../output/message.ts'

export interface FoundFiles {
  files: string[]
  skipped: FileNote[]
}

/** Every file at or below `paths`, once, in a fixed order. Links are followed. A path that does not exist is an error. */
export async function findFiles(paths: string[]): Promise<FoundFiles> {
  const found: FoundFiles = { files: [], skipped: [] }
  const seenFiles = new Set<string>()
  const seenFolders = new Set<string>()

  async function visit(path: string): Promise<void> {
    const status = await stat(path)
    if (status.isFile()) {
      if (!seenFiles.has(path)) found.files.push(path)
      seenFiles.add(path)
      return
    }
    if (!status.isDirectory()) {
      found.skipped.push({ path, reason: msg('not an ordinary file') })
      return
    }
    const folder = await realpath(path)
    if (seenFolders.has(folder)) return
    seenFolders.add(folder)
    for (const name of (await readdir(path)).sort()) {
      if (name === OUTPUT_RECORD_NAME) continue
      const entry = join(path, name)
      if (name.startsWith('.') || name === '__MACOSX') found.skipped.push({ path: entry, reason: msg('hidden') })
      else await visit(entry).catch((error: unknown) => found.skipped.push({ path: entry, reason: causeOf(error) }))
    }
  }

  for (const path of paths) await concerning(path, () => visit(resolve(path)))
  return found
}
