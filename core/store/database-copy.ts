import { chmod, open, stat } from 'node:fs/promises'
import Sqlite, { type Database } from 'better-sqlite3'

const PAGES_PER_STEP = 256

/** Opens a project, or a copy of one, as it stands: of any format, and without migrating it. */
export async function withDatabase<Result>(
  path: string,
  work: (database: Database) => Result | Promise<Result>,
): Promise<Result> {
  const database = new Sqlite(path, { fileMustExist: true })
  try {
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
  } finally {
    await flushing
    await file.close()
  }
}

/** Whether an error is SQLite's way of saying that a file's bytes are not those of a whole database. */
export function isDamage(error: unknown): error is Error {
  return error instanceof Sqlite.SqliteError && /^SQLITE_(CORRUPT|NOTADB)/.test(error.code)
}
