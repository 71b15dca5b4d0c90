import { existsSync, realpathSync, statSync, type BigIntStats } from 'node:fs'
import { dirname, relative, resolve, sep } from 'node:path'
import Sqlite, { type Database, type Statement } from 'better-sqlite3'
import { causeOf, userError, UserError, userErrorAt } from '../errors.ts'
import { at, msg, type Message } from '../output/message.ts'
import { copyDatabase, isDamage, makeCommitsDurable, requireFullLength } from './backups/database-copy.ts'
import { createProjectFile } from './create-project-file.ts'
import { damagedProjectError, hasGoodBackup } from './damaged-project.ts'
import { migrate } from './migrate.ts'
import type { ResultKind } from './results.ts'

export const PROJECT_EXTENSION = '.tonewright'
const LARGE_CACHE_KB = 200_000
const LOCK_WAIT_MS = 30_000
/** SQLite takes a file that has lost its header for a new database. */
const HEADER_BYTES = 100

const SQLITE_CAUSES: Record<string, Message> = {
  NOTADB: msg('this is not a Tonewright project'),
  FULL: msg('the disk is full; the last change was not made'),
  READONLY: msg('the project or its folder is read-only, or the file was moved while it was open'),
  CANTOPEN: msg('the project cannot be opened; check that its folder may be written to'),
  BUSY: msg('another program is writing to the project; try again when it has finished'),
  IOERR: msg('the disk failed to read or write; the last change was not made'),
  CONSTRAINT_FOREIGNKEY: msg('something that this needs was removed from the project meanwhile; try again'),
}

/** SQLite's complaints about the file become messages for the user; anything else is returned as it is. */
export function explainStorageError(path: string, error: unknown): unknown {
  if (!(error instanceof Sqlite.SqliteError)) return error
  const code = error.code.replace('SQLITE_', '')
  // Only its backups tell a project that has lost its header from a file of another kind.
  if (isDamage(error) && (code !== 'NOTADB' || hasGoodBackup(path))) return damagedProjectError(path, error)
  const cause = SQLITE_CAUSES[code] ?? SQLITE_CAUSES[code.split('_')[0]]
  return cause ? new UserError(at(path, cause), { cause: error }) : error
}

function statusAt(path: string): BigIntStats | undefined {
  return existsSync(path) ? statSync(path, { bigint: true, throwIfNoEntry: false }) : undefined
}

/** Tells one file from another that has taken its name. */
function inodeAt(path: string): bigint | undefined {
  return statusAt(path)?.ino
}

/** An open project file. The other files of this folder read and write its tables. */
export class Project {
  readonly path: string
  /** What the features store in it. */
  readonly resultKinds: readonly ResultKind[]
  /** By `performance.now()`. */
  readonly openedAtMs = performance.now()
  readonly #folder: string
  readonly #inode: bigint | undefined
  readonly #database: Database
  #dataVersion: unknown
  readonly #statements = new Map<string, Statement>()

  constructor(
    path: string,
    { create = false, resultKinds = [] }: { create?: boolean; resultKinds?: readonly ResultKind[] } = {},
  ) {
    this.resultKinds = resultKinds
    this.path = resolve(path)
    if (!existsSync(this.path)) {
      if (!create) throw userErrorAt(path, 'there is no such project. Importing recordings creates one.')
      try {
        createProjectFile(this.path)
      } catch (error) {
        if (error instanceof Sqlite.SqliteError) throw explainStorageError(path, error)
        throw new UserError(at(path, causeOf(error)))
      }
    } else if (!statSync(this.path).isFile()) {
      throw userErrorAt(path, 'this is a folder. Name a project file, such as study{extension}.', {
        extension: PROJECT_EXTENSION,
      })
    }
    let database: Database | undefined
    try {
      database = new Sqlite(this.path, { fileMustExist: true, timeout: LOCK_WAIT_MS })
      // A rollback journal rather than a write-ahead log: the one file is then whole after every commit, so it can be
      // copied, synchronised or kept on a network drive.
      makeCommitsDurable(database)
      requireFullLength(database)
      database.pragma('foreign_keys = ON')
      database.pragma('secure_delete = ON')
      migrate(database)
    } catch (error) {
      database?.close()
      throw explainStorageError(path, error)
    }
    this.#database = database
    this.#inode = inodeAt(this.path)
    this.wasChangedElsewhere()
    this.#folder = dirname(realpathSync(this.path))
  }

  /** The prepared form of `text`, whose rows have the shape `Row`. */
  sql<Row = unknown>(text: string): Statement<unknown[], Row> {
    this.#requireCurrent()
    const statement = this.#statements.get(text) ?? this.#database.prepare(text)
    this.#statements.set(text, statement)
    return statement as Statement<unknown[], Row>
  }

  has(table: string, column: string, value: unknown): boolean {
    return this.sql(`SELECT 1 FROM ${table} WHERE ${column} = ?`).get(value) !== undefined
  }

  /** Runs an INSERT and gives the new row's id. */
  insert(text: string, ...values: unknown[]): number {
    return Number(this.sql(text).run(...values).lastInsertRowid)
  }

  /** All of `work` is written, or none of it. */
  transaction<Result>(work: () => Result): Result {
    this.#requireCurrent()
    return this.#database.transaction(work).immediate()
  }

  /** A transaction that reaches much of the file. Its pages stay in memory meanwhile, which spares writing them twice. */
  largeTransaction<Result>(work: () => Result): Result {
    const usual = this.#database.pragma('cache_size', { simple: true }) as number
    this.#database.exec(`PRAGMA cache_size = -${LARGE_CACHE_KB}; PRAGMA temp_store = MEMORY`)
    try {
      return this.transaction(work)
    } finally {
      this.#database.exec(`PRAGMA cache_size = ${usual}; PRAGMA temp_store = DEFAULT`)
    }
  }

  /** `work` sees one state of the file, and its statements share one lock, which is much quicker than a lock each. */
  reading<Result>(work: () => Result): Result {
    this.#requireCurrent()
    return this.#database.transaction(work).deferred()
  }

  /** Whether another file now has this one's name, as after a restore. */
  isReplaced(): boolean {
    return (inodeAt(this.path) ?? this.#inode) !== this.#inode
  }

  /** Whether this is open, and still the file at its path. */
  isCurrent(): boolean {
    return this.#database.open && inodeAt(this.path) === this.#inode
  }

  /** Even reading a replaced file is unsafe: SQLite would take the new file's journal for its own. */
  #requireCurrent(): void {
    if (this.#database.inTransaction) return
    const file = statusAt(this.path)
    if (!this.#database.open || (file && file.ino !== this.#inode))
      throw userErrorAt(this.path, 'the project was closed or restored from a backup meanwhile; try again')
    if (file && file.size < HEADER_BYTES) throw damagedProjectError(this.path)
  }

  /** How many rows this connection has written. */
  changes(): number {
    return this.sql<number>('SELECT total_changes()').pluck().get() ?? 0
  }

  /** Differs after any write, by whichever process. Undefined in a transaction, which may yet be rolled back. */
  version(): string | undefined {
    if (this.#database.inTransaction) return undefined
    return `${this.changes()} ${this.sql<number>('PRAGMA data_version').pluck().get()}`
  }

  /** A consistent copy in a new file, made without holding up edits. `onStep` may throw to stop it. */
  async copyTo(path: string, onStep?: (fraction: number) => void): Promise<void> {
    this.reading(() => requireFullLength(this.#database))
    return copyDatabase(this.#database, path, (fraction) => {
      this.#requireCurrent()
      onStep?.(fraction)
    })
  }

  /** Writes the file anew, so that nothing which was ever deleted stays readable in its free space. */
  compact(): void {
    try {
      this.sql('VACUUM').run()
    } catch (error) {
      const cause = causeOf(explainStorageError(this.path, error))
      throw userError('The removal was made, but traces of it may stay in the project file. {cause}', { cause })
    }
  }

  /** A path as it is stored: relative, so that a project moves together with its audio. */
  storedPath(path: string): string {
    return relative(this.#folder, path).split(sep).join('/')
  }

  diskPath(stored: string): string {
    return resolve(this.#folder, stored)
  }

  /** Whether another process has written to the file since this was last asked. */
  wasChangedElsewhere(): boolean {
    const earlier = this.#dataVersion
    this.#dataVersion = this.#database.pragma('data_version', { simple: true })
    return this.#dataVersion !== earlier
  }

  close(): void {
    this.#database.close()
  }
}
