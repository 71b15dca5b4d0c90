import { existsSync, linkSync, mkdirSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import Sqlite from 'better-sqlite3'
import { renameSync } from '../output/files/rename.ts'
import { removeAbandoned, unfinishedPath } from '../output/files/unfinished.ts'
import { makeCommitsDurable } from './backups/database-copy.ts'
import { migrate } from './migrate.ts'

/**
 * Makes an empty project under a hidden name, and names it once it is whole. So not even a kill leaves a blank file,
 * and one that is found can only be a project that has lost its content. If another process is first, its file stays.
 */
export function createProjectFile(path: string): void {
  const folder = dirname(path)
  mkdirSync(folder, { recursive: true })
  removeAbandoned(folder)
  const unfinished = unfinishedPath(folder)
  try {
    const database = new Sqlite(unfinished)
    try {
      makeCommitsDurable(database)
      database.pragma('foreign_keys = ON')
      migrate(database)
    } finally {
      database.close()
    }
    // The journal of a deleted project of this name would be played into the new one.
    if (existsSync(`${path}-journal`) && !existsSync(path)) rmSync(`${path}-journal`, { force: true })
    try {
      // A link, unlike a rename, never takes the name from another file.
      linkSync(unfinished, path)
    } catch {
      // FAT and some network disks have no links.
      if (!existsSync(path)) renameSync(unfinished, path)
    }
  } finally {
    rmSync(unfinished, { force: true })
  }
}
