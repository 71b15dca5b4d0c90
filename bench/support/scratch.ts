import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

let root: string | undefined

/** A new, empty folder, which is removed when the benchmark ends. */
export function scratchFolder(): string {
  if (root === undefined) {
    const made = (root = mkdtempSync(join(tmpdir(), 'tonewright-bench-')))
    process.on('exit', () => rmSync(made, { recursive: true, force: true }))
  }
  return mkdtempSync(join(root, 'run-'))
}
