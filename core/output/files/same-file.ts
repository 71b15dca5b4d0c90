import { realpathSync, statSync } from 'node:fs'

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
