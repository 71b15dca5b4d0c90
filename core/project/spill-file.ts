import { deserialize, serialize } from 'node:v8'
import Sqlite, { type Statement } from 'better-sqlite3'
import { causeOf, UserError } from '../errors.ts'
import { msg } from '../output/message.ts'

const CACHE_KILOBYTES = 2048

function onDisk<Result>(work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw new UserError(
      msg(
        'A temporary file could not be used ({cause}). Make room in the temporary folder, or name another in TMPDIR (on Windows, TMP).',
        { cause: causeOf(error) },
      ),
      { cause: error },
    )
  }
}

/**
 * Keeps bulky plain data out of memory for the length of a job. It is a temporary database of SQLite's, which touches
 * the disk only once it outgrows its cache, and which the system removes however the process ends.
 */
export class SpillFile {
  readonly #database = new Sqlite('')
  readonly #write: Statement<[number, Buffer]>
  readonly #read: Statement<[number], Buffer>
  #places = 0

  constructor() {
    // One transaction that never ends, since each commit would write the cache out.
    this.#database.exec(`
      PRAGMA cache_size = -${CACHE_KILOBYTES};
      BEGIN;
      CREATE TABLE spill (place INTEGER PRIMARY KEY, value BLOB NOT NULL)`)
    this.#write = this.#database.prepare('REPLACE INTO spill VALUES (?, ?)')
    this.#read = this.#database.prepare<[number], Buffer>('SELECT value FROM spill WHERE place = ?').pluck()
  }

  /**
   * Moves a field's value to the file. Until that is closed the field can be read and assigned as before, but each
   * reading gives a fresh copy: a change in place is lost, and a spread of `owner` holds the value in memory again.
   */
  keep<Owner extends object>(owner: Owner, field: keyof Owner): void {
    const place = this.#places++
    const get = (): unknown => deserialize(onDisk(() => this.#read.get(place) as Buffer))
    const set = (value: unknown): void => void onDisk(() => this.#write.run(place, serialize(value)))
    set(owner[field])
    Object.defineProperty(owner, field, { get, set, enumerable: true })
  }

  close(): void {
    this.#database.close()
  }
}
