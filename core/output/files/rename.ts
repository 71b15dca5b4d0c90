/** On Windows, a virus scanner or the search index holds a new file for a moment, and a rename fails meanwhile. */
import fs from 'stubborn-fs'

const patience = (): { timeout: number } => ({ timeout: process.platform === 'win32' ? 5000 : 0 })

export function rename(from: string, to: string): Promise<void> {
  return fs.retry.rename(patience())(from, to)
}

export function renameSync(from: string, to: string): void {
  fs.retry.renameSync(patience())(from, to)
}
