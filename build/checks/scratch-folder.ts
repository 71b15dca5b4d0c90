import { lstatSync, mkdtempSync, readdirSync, realpathSync, rmSync } from 'node:fs'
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

/** The size of a folder's files. Hard links count once. */
export function megabytesIn(folder: string): number {
  const files = readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => lstatSync(join(folder, path)))
  const sizes = new Map(files.filter((file) => file.isFile()).map(({ ino, size }) => [ino, size]))
  return Math.round([...sizes.values()].reduce((sum, size) => sum + size, 0) / 1e6)
}
