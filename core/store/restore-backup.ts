import { closeSync, existsSync, fsyncSync, openSync, rmSync, statSync } from 'node:fs'
import { chmod, copyFile, open } from 'node:fs/promises'
import { dirname } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { UserError } from '../errors.ts'
import { renameSync } from '../files/rename.ts'
import { addBackup, projectFileOf, withUnfinishedBackup, type Backup } from './backup-folder.ts'
import { copyDatabase, isDamage, withDatabase } from './database-copy.ts'
import { findDamage, type Damage } from './integrity.ts'

async function copyBytes(from: string, to: string): Promise<void> {
  await copyFile(from, to)
  await chmod(to, statSync(from).mode | 0o600).catch(() => undefined)
  const file = await open(to, 'r+')
  await file.sync().finally(() => file.close())
}

/** Keeps every other writer out until it is closed. A file too damaged to lock is too damaged for them to write. */
function lockAgainstWriters(path: string): Database | undefined {
  if (!existsSync(path) || statSync(path).size === 0) return undefined
  const database = new Sqlite(path, { fileMustExist: true })
  try {
    return database.exec('BEGIN IMMEDIATE')
  } catch (error) {
    database.close()
    if (isDamage(error)) return undefined
    throw error
  }
}

function keepPresentState(path: string, isLocked: boolean): Promise<Backup> {
  return addBackup(path, async (copy) => {
    try {
      // Closing the file after a plain copy would release this process's lock on it.
      await (isLocked ? withDatabase(path, (database) => copyDatabase(database, copy)) : copyBytes(path, copy))
    } catch (error) {
      if (!isDamage(error)) throw error
      await copyBytes(path, copy)
    }
    return 'before-restore'
  })
}

/**
 * Puts a copy of `backup` in the project's place by one rename, once the present file, whole or not, is kept as a
 * backup. Another process that has the project open is left with a file that is gone, which `Project` notices.
 */
export function restoreBackup(
  projectPath: string,
  backup: Backup,
  breathe: () => Promise<void>,
): Promise<{ kept: Backup | null; damage: Damage[] }> {
  const path = projectFileOf(projectPath)
  return withUnfinishedBackup(path, async (restored) => {
    await copyBytes(backup.path, restored)
    const damage = await findDamage(restored, { thorough: true, breathe })
    if (damage[0]?.kind === 'file')
      throw new UserError(`the backup ${backup.name} cannot be used: ${damage[0].problem}. Choose another.`)

    const lock = lockAgainstWriters(path)
    try {
      const kept = existsSync(path) && statSync(path).size > 0 ? await keepPresentState(path, lock !== undefined) : null
      // Windows renames over no file that is open, and so refuses by itself while another program has this one.
      if (process.platform === 'win32') lock?.close()
      // A journal that the old file left would be played into the new one.
      rmSync(`${path}-journal`, { force: true })
      renameSync(restored, path)
      if (process.platform !== 'win32') flushFolder(dirname(path))
      return { kept, damage }
    } finally {
      lock?.close()
    }
  })
}

function flushFolder(folder: string): void {
  const descriptor = openSync(folder, 'r')
  try {
    fsyncSync(descriptor)
  } catch {
    // Some network disks cannot, and the rename has been made all the same.
  } finally {
    closeSync(descriptor)
  }
}
