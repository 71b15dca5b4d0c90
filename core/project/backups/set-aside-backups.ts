/** The backups that restores make. Each may be the only copy of some work, so age alone never removes one. */
import { rm } from 'node:fs/promises'
import { findDamage, type DamageSearch } from '../integrity.ts'
import { listBackups, type Backup } from './backup-folder.ts'
import { holdsAllOf, readWork, type Work } from './work-comparison.ts'

/** Whatever they hold, for the sake of small changes that the comparison passes over, such as relinked audio. */
const NEWEST_KEPT = 3

export async function isWhole({ path }: Backup, search: DamageSearch): Promise<boolean> {
  return (await findDamage(path, search)).length === 0
}

/**
 * Deletes the older `before-restore` backups whose work another of them holds in full. No other kind counts as a
 * second copy, nor does the project: those may be rotated away, deleted or damaged later.
 */
export async function removeRedundantSetAside(projectPath: string, search: DamageSearch): Promise<void> {
  const backups = listBackups(projectPath).filter(({ kind }) => kind === 'before-restore')
  if (backups.length <= NEWEST_KEPT) return
  const works = new Map<Backup, Work>()
  for (const backup of backups) {
    const work = await readWork(backup.path)
    if (work) works.set(backup, work)
    await search.yieldOrCancel()
  }
  for (const old of backups.slice(NEWEST_KEPT).reverse()) {
    const work = works.get(old)
    for (const [holder, held] of works) {
      if (!work || holder === old || !holdsAllOf(held, work) || !(await isWhole(holder, search))) continue
      await rm(old.path, { force: true })
      works.delete(old)
      break
    }
  }
}

/**
 * For a project that is lost or damaged, the newest backup is the last copy of the latest work. This gives it, if
 * `restored` lacks some of that work and rotation could take it.
 */
export async function lastCopyAtRisk(projectPath: string, restored: Work): Promise<Backup | undefined> {
  for (const backup of listBackups(projectPath).filter(({ kind }) => kind === 'automatic' || kind === 'manual')) {
    const work = await readWork(backup.path)
    if (work) return holdsAllOf(restored, work) ? undefined : backup
  }
  return undefined
}
