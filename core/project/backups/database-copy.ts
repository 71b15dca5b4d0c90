import { statSync } from 'node:fs'
import { chmod, open, stat } from 'node:fs/promises'
import Sqlite, { type Database } from 'better-sqlite3'
import { phrase } from '../../output/message.ts'

const PAGES_PER_STEP = 256

/** Each commit then outlasts a power cut. On macOS a plain fsync leaves the data in the drive's cache. */
export function makeCommitsDurable(database: Database): void {
  database.pragma('fullfsync = ON')
  database.pragma('synchronous = EXTRA')
}

export const CUT_SHORT = phrase('it has been cut short')

/**
 * Throws as SQLite does for damage, where SQLite itself sees none: it takes an empty file for a new database, and
 * fills a last page that was cut short with zeros.
 */
export function requireFullLength(database: Database): void {
  // Under a read lock, so that a killed writer's journal has been played back and no other writer is under way.
  database.transaction(() => {
    const pages = database.pragma('page_count', { simple: true }) as number
    const bytes = pages * (database.pragma('page_size', { simple: true }) as number)
    if (pages === 0 || (statSync(database.name, { throwIfNoEntry: false })?.size ?? bytes) < bytes)
      throw new Sqlite.SqliteError(CUT_SHORT, 'SQLITE_CORRUPT')
  })()
}

/** Opens a project, or a copy of one, as it stands: of any format, and without migrating it. */
export async function withDatabase<Result>(
  path: string,
  work: (database: Database) => Result | Promise<Result>,
): Promise<Result> {
  const database = new Sqlite(path, { fileMustExist: true })
  try {
    makeCommitsDurable(database)
    requireFullLength(database)
    return await work(database)
  } finally {
    database.close()
  }
}

/**
 * Writes a new file with the state of `source` at the moment the copy ends. It goes in small steps, between which
 * the source can be read and edited. `onStep` hears how much is done, and may throw to stop.
 */
export async function copyDatabase(source: Database, path: string, onStep?: (fraction: number) => void): Promise<void> {
  const file = await open(path, 'wx')
  let flushing: Promise<unknown> | undefined
  try {
    await chmod(path, ((await stat(source.name)).mode & 0o666) | 0o600).catch(() => undefined)
    const { totalPages } = await source.backup(path, {
      progress({ totalPages, remainingPages }) {
        // SQLite flushes at the end, on this thread. Flushing meanwhile on another leaves it little to wait for.
        flushing ??= file
          .datasync()
          .catch(() => undefined)
          .finally(() => (flushing = undefined))
        onStep?.(1 - remainingPages / totalPages)
        return PAGES_PER_STEP
      },
    })
    // The library takes a source that stayed locked from the start for an empty one.
    if (totalPages === 0) throw new Sqlite.SqliteError('database is locked', 'SQLITE_BUSY')
    // The library's own connection to the copy lacks `fullfsync`; Node's sync is the full one on macOS.
    await file.sync()
  } finally {
    await flushing
    await file.close()
  }
}

/** Whether an error is SQLite's way of saying that a file's bytes are not those of a whole database. */
export function isDamage(error: unknown): error is Error {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code)
}
