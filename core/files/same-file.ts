import { realpathSync, statSync } from 'node:fs'
import { ClashError } from '../errors.ts'

/** The same under every name, link and letter case. Undefined where there is no file to reach. */
export function identityOf(path: string): string | undefined {
  try {
    const status = statSync(path, { bigint: true, throwIfNoEntry: false })
    // Some network disks number no files.
    return status && (status.ino > 0 ? `${status.dev} ${status.ino}` : realpathSync.native(path))
  } catch {
    return undefined
  }
}

/** The first of `outputs` whose writing would replace one of `inputs`, which are asked for only if any output exists. */
export function firstClash(outputs: string[], inputs: () => string[]): string | undefined {
  const existing = outputs.filter(identityOf)
  const taken = new Set(existing.length > 0 ? inputs().map(identityOf) : [])
  return existing.find((path) => taken.has(identityOf(path)))
}

export function refuseInputs(outputs: string[], inputs: string[]): void {
  const path = firstClash(outputs, () => inputs)
  if (!path) return
  const clash = { files: [path], areOriginals: true }
  throw new ClashError(`${path}: this is one of the inputs, and is never overwritten. Write somewhere else.`, clash)
}
