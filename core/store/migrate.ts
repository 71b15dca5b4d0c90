import { rmSync } from 'node:fs'
import type { Database } from 'better-sqlite3'
import { UserError } from '../errors.ts'
import { FIRST_FORMAT } from './migrations/001-first-format.ts'
import { MODEL_SETS } from './migrations/002-model-sets.ts'
import { SKELETONS } from './migrations/003-skeletons.ts'
import { LISTENING_TESTS } from './migrations/004-listening-tests.ts'

/** "Tnwr" */
const APPLICATION_ID = 0x546e7772

/** Entry n takes a project from format n to n + 1. A released entry never changes, and none calls other code. */
export const MIGRATIONS: readonly string[] = [FIRST_FORMAT, MODEL_SETS, SKELETONS, LISTENING_TESTS]

function formatOf(database: Database): number {
  const applicationId = database.pragma('application_id', { simple: true })
  const isBlank = applicationId === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined
  if (isBlank) return 0
  if (applicationId !== APPLICATION_ID) throw new UserError(`${database.name}: this is not a Tonewright project`)
  return database.pragma('user_version', { simple: true }) as number
}

/** Brings a project, or a blank file, to the newest format. Each step is one transaction, with a backup before it. */
export function migrate(database: Database, migrations: readonly string[] = MIGRATIONS): void {
  const found = formatOf(database)
  if (found > migrations.length) {
    throw new UserError(
      `${database.name}: a newer Tonewright wrote this project (format ${found}; this one reads up to ` +
        `${migrations.length}). Update Tonewright to open it. The file was not changed.`,
    )
  }
  for (let format = found; format < migrations.length; format++) {
    if (format > 0) {
      const backup = `${database.name}-format-${format}-backup`
      rmSync(backup, { force: true })
      database.prepare('VACUUM INTO ?').run(backup)
    }
    database
      .transaction(() => {
        // Another process may have taken this step while this one waited for the lock.
        if (formatOf(database) !== format) return
        database.exec(migrations[format])
        database.pragma(`application_id = ${APPLICATION_ID}`)
        database.pragma(`user_version = ${format + 1}`)
      })
      .immediate()
  }
}
