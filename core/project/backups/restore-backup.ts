import { closeSync, existsSync, fsyncSync, openSync, rmSync, statSync } from 'node:fs'
import { chmod, copyFile, open } from 'node:fs/promises'
import { dirname } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { userError } from '../../errors.ts'
import { renameSync } from '../../output/files/rename.ts'
import { findDamage, type Damage, type DamageSearch } from '../integrity.ts'
import { addBackup, projectFileOf, withUnfinishedBackup, type Backup } from './backup-folder.ts'
import { copyDatabase, isDamage, withDatabase } from './database-copy.ts'
import { isWhole, lastCopyAtRisk, removeRedundantSetAside } from './set-aside-backups.ts'
import { readWork, workMissingFrom, type Work, type WorkCounts } from './work-comparison.ts'

export interface Restoration {
  /** The state before. Null if the project was gone or empty. */
  kept: Backup | null
  /** What that state holds and the restored one lacks. Null if it cannot be read. */
  setAside: WorkCounts | null
  /** For a project that was lost or damaged, a lasting copy of its newest backup, if that holds later work. */
  keptNewest: Backup | null
  damage: Damage[]
}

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

async function keepNewestBackup(path: string, restored: Work): Promise<Backup | null> {
  const newest = await lastCopyAtRisk(path, restored)
  return newest ? addBackup(path, (copy) => copyBytes(newest.path, copy).then(() => 'before-restore')) : null
}

/**
 * Puts a copy of `backup` in the project's place by one rename, once the present file, whole or not, is kept as a
 * backup. Another process that has the project open is left with a file that is gone, which `Project` notices.
 */
export async function restoreBackup(projectPath: string, backup: Backup, search: DamageSearch): Promise<Restoration> {
  const path = projectFileOf(projectPath)
  const restoration = await withUnfinishedBackup(path, async (restored) => {
    await copyBytes(backup.path, restored)
    const damage = await findDamage(restored, { ...search, thorough: true })
    if (damage[0]?.kind === 'file')
      throw userError('the backup {name} cannot be used: {cause}. Choose another.', {
        name: backup.name,
        cause: damage[0].problem,
      })

    const restoredWork = await readWork(restored)
    const lock = lockAgainstWriters(path)
    try {
      const kept = existsSync(path) && statSync(path).size > 0 ? await keepPresentState(path, lock !== undefined) : null
      const keptWork = kept && (await readWork(kept.path))
      const setAside = keptWork && restoredWork && workMissingFrom(restoredWork, keptWork)
      const isLost = !keptWork || !(await isWhole(kept, search))
      const keptNewest = isLost && restoredWork ? await keepNewestBackup(path, restoredWork) : null
      // Windows renames over no file that is open, and so refuses by itself while another program has this one.
      if (process.platform === 'win32') lock?.close()
      // A journal that the old file left would be played into the new one.
      rmSync(`${path}-journal`, { force: true })
      renameSync(restored, path)
      if (process.platform !== 'win32') flushFolder(dirname(path))
      return { kept, setAside, keptNewest, damage }
    } finally {
      lock?.close()
    }
  })
  // The restore has been made, and a copy too many does no harm.
  await removeRedundantSetAside(path, search).catch(() => undefined)
  return restoration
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
