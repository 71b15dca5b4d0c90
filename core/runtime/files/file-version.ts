import { statSync } from 'node:fs'

/** Differs once the file has been written to or replaced. Undefined if it is gone. */
export function versionOfFile(path: string): string | undefined {
  const status = statSync(path, { throwIfNoEntry: false })
  return status && [status.size, status.mtimeMs].join(' ')
}
