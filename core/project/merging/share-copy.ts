/** Makes a copy of a project into what is to be handed to a colleague. */
import { Project } from '../project.ts'
import { deleteRecordings } from '../removal/remove-recordings.ts'
import type { ResultKind } from '../results.ts'
import { writeSettings } from '../settings.ts'
import { makeBlind, type Blinding } from './blind-share.ts'
import { replaceLogin, type Alias } from './login-name.ts'
import { readValueHistories, storeValueHistories, type HeldValue } from './value-histories.ts'

export interface Share {
  alias: Alias
  /** Absent for all. */
  recordingIds?: number[]
  labeller?: string
  blind?: Omit<Blinding, 'labeller'>
  /** Results hold parts of all recordings, and listening tests hold sound. */
  hasResults: boolean
}

/** Only the version in force, without its author. */
function unattributed({ history, ...held }: HeldValue): HeldValue {
  const versions = history.versions.slice(0, 1).map((version) => ({ ...version, labeller: '' }))
  return { ...held, history: { ...history, versions } }
}

function prepare(copy: Project, { alias, recordingIds, labeller, blind, hasResults }: Share): void {
  const run = (text: string): unknown => copy.sql(text).run()
  const values = [...readValueHistories(copy, alias).values()]
  storeValueHistories(copy, blind ? values.map(unattributed) : values)
  // These edits hold speakers' former names.
  run("DELETE FROM history WHERE subject = 'speakers'")
  if (!hasResults) {
    for (const { table } of copy.resultKinds) run(`DELETE FROM ${table}`)
    run("DELETE FROM history WHERE subject LIKE 'inventory %'")
  }
  if (recordingIds) {
    const others = copy.sql<number>('SELECT id FROM recordings WHERE id NOT IN (SELECT value FROM json_each(?))')
    deleteRecordings(copy, others.pluck().all(JSON.stringify(recordingIds)))
    run("DELETE FROM settings WHERE name LIKE 'aligned %' AND substr(name, 9) NOT IN (SELECT uid FROM recordings)")
  }
  replaceLogin(copy, alias)
  if (blind) makeBlind(copy, { ...blind, labeller }, alias)
  if (blind || labeller !== undefined) run("UPDATE recordings SET shares = '[]'")
  // The labeller's Undo must not reach into the work of whoever gave them the share.
  if (labeller !== undefined) run('UPDATE history SET stack = NULL WHERE stack IS NOT NULL')
  writeSettings(copy, { share: labeller === undefined ? undefined : { labeller, isBlind: blind !== undefined } })
}

/** What is deleted stays in the file's free space until it is vacuumed, as `makePortable` does. */
export function makeShare(copyPath: string, resultKinds: readonly ResultKind[], share: Share): void {
  const copy = new Project(copyPath, { resultKinds })
  try {
    copy.sql('PRAGMA synchronous = OFF').run()
    copy.sql('PRAGMA secure_delete = OFF').get()
    copy.transaction(() => {
      copy.sql('PRAGMA defer_foreign_keys = ON').run()
      prepare(copy, share)
    })
  } finally {
    copy.close()
  }
}
