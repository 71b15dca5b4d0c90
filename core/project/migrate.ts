import { existsSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import type { Database } from 'better-sqlite3'
import { userErrorAt } from '../errors.ts'
import { renameSync } from '../output/files/rename.ts'
import { removeAbandoned, unfinishedPath } from '../output/files/unfinished.ts'
import { FIRST_FORMAT } from './migrations/001-first-format.ts'
import { MODEL_SETS } from './migrations/002-model-sets.ts'
import { SKELETONS } from './migrations/003-skeletons.ts'
import { LISTENING_TESTS } from './migrations/004-listening-tests.ts'
import { LABEL_INDEX } from './migrations/005-label-index.ts'
import { addIdentities } from './migrations/006-identities.ts'
import { ATTRIBUTES } from './migrations/007-attributes.ts'
import { DIALOGUES } from './migrations/008-dialogues.ts'
import { VOICE_PRINTS } from './migrations/009-voice-prints.ts'
import { UNIT_CONTOURS } from './migrations/010-unit-contours.ts'
import { MERGING } from './migrations/011-merging.ts'

type Migration = string | ((database: Database) => void)

/** "Tnwr" */
const APPLICATION_ID = 0x546e7772

/** Entry n takes a project from format n to n + 1. A released entry never changes, and none calls other code. */
export const MIGRATIONS: readonly Migration[] = [
  FIRST_FORMAT,
  MODEL_SETS,
  SKELETONS,
  LISTENING_TESTS,
  LABEL_INDEX,
  addIdentities,
  ATTRIBUTES,
  DIALOGUES,
  VOICE_PRINTS,
  UNIT_CONTOURS,
  MERGING,
]

function formatOf(database: Database): number {
  const applicationId = database.pragma('application_id', { simple: true })
  const isBlank = applicationId === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get() === undefined
  if (isBlank) return 0
  if (applicationId !== APPLICATION_ID) throw userErrorAt(database.name, 'this is not a Tonewright project')
  return database.pragma('user_version', { simple: true }) as number
}

/** Brings a project, or a blank file, to the newest format. All the steps are one transaction, with a backup before it. */
export function migrate(database: Database, migrations: readonly Migration[] = MIGRATIONS): void {
  const found = formatOf(database)
  if (found > migrations.length) {
    throw userErrorAt(
      database.name,
      'a newer Tonewright wrote this project (format {found}; this one reads up to {known}). Update Tonewright to open it. The file was not changed.',
      { found, known: migrations.length },
    )
  }
  if (found === migrations.length) return

  // The copy gets its name only once it is whole, and known to be of the old format.
  const backup = `${database.name}-format-${found}-backup`
  const unfinished = unfinishedPath(dirname(backup))
  if (found > 0) removeAbandoned(dirname(backup))
  try {
    if (found > 0) database.prepare('VACUUM INTO ?').run(unfinished)
    database
      .transaction(() => {
        // Another process may have migrated the file while this one waited for the lock.
        if (formatOf(database) !== found) return
        if (found > 0) renameSync(unfinished, backup)
        for (const step of migrations.slice(found)) {
          if (typeof step === 'string') database.exec(step)
          else step(database)
        }
        database.pragma(`application_id = ${APPLICATION_ID}`)
        database.pragma(`user_version = ${migrations.length}`)
      })
      .immediate()
  } catch (error) {
    if (found === 0 || !/^SQLITE_(CANTOPEN|READONLY)/.test(String((error as { code?: unknown }).code))) throw error
    throw userErrorAt(
      database.name,
      'an earlier Tonewright wrote this project, and updating it needs a file and a folder that may be written to. Copy it, with its audio, to such a place. The file was not changed.',
    )
  } finally {
    if (existsSync(unfinished)) rmSync(unfinished)
  }
}
