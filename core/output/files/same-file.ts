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

/** Stays when the folder is renamed or moved on its disk. A new folder may get its number again, but not its date of birth. */
export function folderIdentityOf(folder: string): string | null {
  const status = statSync(folder, { bigint: true, throwIfNoEntry: false })
  return status?.ino && status.birthtimeNs ? `${status.ino} ${status.birthtimeNs}` : null
}
