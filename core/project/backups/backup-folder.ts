/** The backups of a project: whole copies in a folder beside it, each named for its time and kind. */
import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs'
import { mkdir, rm } from 'node:fs/promises'
import { dirname, join, resolve } from 'node:path'
import { rename } from '../../output/files/rename.ts'
import { withUnfinished } from '../../output/files/unfinished.ts'
import { withDatabase } from './database-copy.ts'

/**
 * A backup from before a removal or a restore may be the last place that holds some work, so rotation never takes one.
 * Those of restores are thinned by what they hold, in set-aside-backups.ts.
 */
const NEWEST_KEPT = { automatic: 3, manual: 5, 'before-restore': Infinity, 'before-removal': Infinity, damaged: 2 }

export type BackupKind = keyof typeof NEWEST_KEPT

export interface Backup {
  name: string
  path: string
  /** ISO 8601. */
  time: string
  kind: BackupKind
}

export interface BackupContents {
  recordings: number
  labels: number
  edits: number
  inventories: number
  modelSets: number
  peaks: number
  /** Of listeners. */
  answers: number
}

const BACKUP_FILE = /^((\d{4}-\d\d-\d\dT\d\d)(\d\d)(\d\d\.\d{3}Z)-([a-z-]+))\.backup$/
const HOUR_MS = 3_600_000
/** Of the automatic ones, the last is also kept of each of the latest few hours, days and weeks that have any. */
const PERIODS_KEPT = [
  { periodMs: HOUR_MS, count: 3 },
  { periodMs: 24 * HOUR_MS, count: 4 },
  { periodMs: 7 * 24 * HOUR_MS, count: 4 },
]

/** The file itself, where the path is a link. */
export function projectFileOf(path: string): string {
  return existsSync(path) ? realpathSync(path) : resolve(path)
}

export function backupFolderOf(projectPath: string): string {
  return `${projectFileOf(projectPath)}-backups`
}

/** Newest first. */
export function listBackups(projectPath: string): Backup[] {
  const folder = backupFolderOf(projectPath)
  const files = existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : []
  return files
    .sort()
    .reverse()
    .flatMap((file) => {
      const [, name, hour, minute, second, kind] = BACKUP_FILE.exec(file) ?? []
      const time = `${hour}:${minute}:${second}`
      const isBackup = Object.hasOwn(NEWEST_KEPT, kind) && Date.parse(time)
      return isBackup ? { name, path: join(folder, file), time, kind: kind as BackupKind } : []
    })
}

/** Null for a backup that cannot be read. */
export function contentsOf({ path }: Pick<Backup, 'path'>): Promise<BackupContents | null> {
  return withDatabase(path, (database) => {
    // A backup of an earlier format lacks some tables.
    const rowsOf = (table: string): string =>
      database.prepare('SELECT 1 FROM sqlite_schema WHERE name = ?').get(table)
        ? `(SELECT count(*) FROM ${table})`
        : '0'
    const counts = database.prepare(`
      SELECT (SELECT count(*) FROM recordings) AS recordings, (SELECT total(labelled) FROM tiers) AS labels,
        (SELECT count(*) FROM history) AS edits, (SELECT count(*) FROM inventories) AS inventories,
        ${rowsOf('model_sets')} AS modelSets, ${rowsOf('skeleton_peaks')} AS peaks,
        ${rowsOf('listening_answers')} AS answers`)
    return counts.get() as BackupContents
  }).catch(() => null)
}

/** Those of `backups`, newest first, that rotation lets go. One kind never pushes out another. */
export function surplusOf<Dated extends Pick<Backup, 'time' | 'kind'>>(backups: Dated[]): Dated[] {
  const ofKind = Map.groupBy(backups, ({ kind }) => kind)
  const kept = new Set([...ofKind].flatMap(([kind, members]) => members.slice(0, NEWEST_KEPT[kind])))
  for (const { periodMs, count } of PERIODS_KEPT) {
    const periods = Map.groupBy(ofKind.get('automatic') ?? [], ({ time }) => Math.floor(Date.parse(time) / periodMs))
    for (const [last] of [...periods.values()].slice(0, count)) kept.add(last)
  }
  return backups.filter((backup) => !kept.has(backup))
}

/** Lends `work` a path among the project's backups that is never taken for one, and clears it afterwards. */
export async function withUnfinishedBackup<Result>(
  projectPath: string,
  work: (path: string) => Promise<Result>,
): Promise<Result> {
  const folder = backupFolderOf(projectPath)
  await mkdir(folder).catch((error: unknown) => {
    if (!existsSync(folder)) throw error
  })
  return withUnfinished(folder, work)
}

/** `write` makes the copy, flushes it and says what kind it is. Only then does it get a backup's name. */
export function addBackup(projectPath: string, write: (path: string) => Promise<BackupKind>): Promise<Backup> {
  return withUnfinishedBackup(projectPath, async (unfinished) => {
    const kind = await write(unfinished)
    const time = new Date().toISOString()
    const name = `${time.replaceAll(':', '')}-${kind}`
    const path = join(dirname(unfinished), `${name}.backup`)
    await rename(unfinished, path)
    // Backups dated ahead, by a clock that was wrong, must not push out the ones made now.
    const earlier = listBackups(projectPath).filter((backup) => backup.time <= time)
    for (const old of surplusOf(earlier)) await rm(old.path, { force: true })
    return { name, path, time, kind }
  })
}
