/**
 * What a removal takes out of a project waits for an undo in a file among the backups. So the project itself, and each
 * later backup or pack of it, holds none of it.
 */
import { chmodSync, existsSync, mkdirSync, rmSync, statSync } from 'node:fs'
import { dirname, join } from 'node:path'
import Sqlite, { type Database } from 'better-sqlite3'
import { causeOf, UserError } from '../../errors.ts'
import { backupFolderOf } from '../backups/backup-folder.ts'
import { isDamage } from '../backups/database-copy.ts'
import { LostEditError } from '../history/lost-edit.ts'
import type { Project } from '../project.ts'
import { at, msg } from '../../output/message.ts'

export type Row = Record<string, string | number | Buffer | null>

export const removedRowsPath = (project: Project, uid: string): string =>
  join(backupFolderOf(project.path), `${uid.replace(/[^\da-f]/g, '')}.removed`)

const formatOf = (project: Project): number => project.sql<number>('PRAGMA user_version').pluck().get() ?? 0

export class RemovedRows {
  readonly #project: Project
  readonly #database: Database

  constructor(project: Project, database: Database) {
    this.#project = project
    this.#database = database
  }

  /** Copies the rows of a table that meet a condition, in which `:ids` stands for the JSON of `ids`. */
  keep(table: string, condition: string, ids: number[]): void {
    const select = this.#project.sql<unknown[]>(`SELECT * FROM ${table} WHERE ${condition}`).raw()
    const columns = select.columns().map(({ name }) => name)
    this.#database.exec(`CREATE TABLE IF NOT EXISTS ${table} (${columns.join()})`)
    const insert = this.#database.prepare(`INSERT INTO ${table} VALUES (${columns.map(() => '?').join()})`)
    for (const row of select.iterate({ ids: JSON.stringify(ids) })) insert.run(row)
  }

  keepValue(name: string, value: unknown): void {
    this.#database.prepare('INSERT INTO kept_values VALUES (?, ?)').run(name, JSON.stringify(value))
  }

  value<Value>(name: string): Value {
    const read = this.#database.prepare<[string], string>('SELECT value FROM kept_values WHERE name = ?')
    return JSON.parse(read.pluck().get(name) ?? 'null') as Value
  }

  /** None for a table that the format of the removal's day lacked. */
  #columnsOf(table: string): string[] {
    return this.#database.prepare<[string], string>('SELECT name FROM pragma_table_info(?)').pluck().all(table)
  }

  rows(table: string, order = 'rowid'): IterableIterator<Row> {
    if (this.#columnsOf(table).length === 0) return [].values()
    return this.#database.prepare<[], Row>(`SELECT * FROM ${table} ORDER BY ${order}`).iterate()
  }

  /** Puts a table's rows back into the project, each as `adapt` gives it, and leaves out those for which it gives nothing. */
  putBack(table: string, adapt: (row: Row) => Row | false = (row) => row): void {
    // These two tables give their ids again, and use them for order alone.
    const isRenumbered = table === 'items' || table === 'inventory_units'
    // Columns that a migration has added since take their defaults.
    const columns = this.#columnsOf(table)
    if (columns.length === 0) return
    const insert = this.#project.sql(
      `INSERT INTO ${table} (${columns.join()}) VALUES (${columns.map((name) => `:${name}`).join()})`,
    )
    for (const kept of this.rows(table, isRenumbered ? 'id' : 'rowid')) {
      const row = adapt(kept)
      if (row) insert.run(isRenumbered ? { ...row, id: null } : row)
    }
  }
}

/** The file is whole and on disk when this returns, and so before the project's transaction ends. */
export function writeRemovedRows(project: Project, uid: string, fill: (rows: RemovedRows) => void): void {
  const path = removedRowsPath(project, uid)
  try {
    mkdirSync(dirname(path), { recursive: true })
    rmSync(path, { force: true })
  } catch (error) {
    throw new UserError(at(dirname(path), causeOf(error)))
  }
  const database = new Sqlite(path)
  try {
    chmodSync(path, (statSync(project.path).mode & 0o666) | 0o600)
    database.exec(`PRAGMA fullfsync = ON; BEGIN; PRAGMA user_version = ${formatOf(project)}`)
    database.exec('CREATE TABLE kept_values (name, value)')
    fill(new RemovedRows(project, database))
    database.exec('COMMIT').close()
  } catch (error) {
    database.close()
    rmSync(path, { force: true })
    throw error
  }
}

export function readRemovedRows(project: Project, uid: string, use: (rows: RemovedRows) => void): void {
  const path = removedRowsPath(project, uid)
  const lost = new LostEditError(
    at(
      path,
      msg('this file held what was removed, and is gone or unusable. A backup from before the removal may have it.'),
    ),
  )
  if (!existsSync(path)) throw lost
  const database = new Sqlite(path, { readonly: true })
  try {
    if (Number(database.pragma('user_version', { simple: true })) > formatOf(project)) throw lost
    if (database.pragma('quick_check', { simple: true }) !== 'ok') throw lost
  } catch (error) {
    database.close()
    throw isDamage(error) ? lost : error
  }
  try {
    use(new RemovedRows(project, database))
  } finally {
    database.close()
  }
}
