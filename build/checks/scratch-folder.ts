import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** Lends `work` a folder outside the checkout. Its name has a space, as users' folders do. */
export async function inScratchFolder(work: (folder: string) => Promise<void>): Promise<void> {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'tonewright check-')))
  try {
    await work(folder)
  } finally {
    // Windows lets go of a process's files a moment after it has ended.
    rmSync(folder, { recursive: true, force: true, maxRetries: 10 })
  }
}
