/** Looks for damage in a project file of any released format, a little at a time. It changes nothing. */
import type { Database } from 'better-sqlite3'
import { frameCount } from '../methods/pitch/track.ts'
import { at, english, fixedMessage, msg, type Message } from '../output/message.ts'
import { CUT_SHORT, isDamage, withDatabase } from './backups/database-copy.ts'
import { checksumOf } from './checksum.ts'
import { areRevisionsWhole } from './merging/stored-revisions.ts'
import type { ResultKind } from './results.ts'
import { totalsOf } from './tiers.ts'

export interface Damage {
  /** After damage to the `file` nothing else is looked at. */
  kind: 'file' | 'reference' | 'labels' | 'corrections' | 'numbers' | 'json'
  problem: Message
}

export interface DamageSearch {
  resultKinds: readonly ResultKind[]
  /** Also holds every index against its table, which is one long step. */
  thorough?: boolean
  yieldOrCancel(): Promise<void>
}

/** Yields `undefined` wherever other work may have a turn. No statement is under way then. */
type Search = Generator<Damage | undefined>

const MOST_FINDINGS = 100

const JSON_COLUMNS: Record<string, string[]> = {
  speakers: ['surveyed'],
  phone_sets: ['definition'],
  tracks: ['settings'],
  history: ['changes'],
  settings: ['value'],
  vocabularies: ['definition'],
  skeleton_fits: ['fit'],
}

export const column = <Value>(database: Database, text: string): Value[] =>
  database.prepare(text).pluck().all() as Value[]
const quoted = (name: string): string => `"${name.replaceAll('"', '""')}"`

function* fileDamage(database: Database, tables: string[], thorough: boolean): Search {
  const pragmas = thorough
    ? ['integrity_check(5)']
    : ['sqlite_schema', ...tables].map((table) => `quick_check(${quoted(table)})`)
  for (const pragma of pragmas) {
    const [complaint] = column<string>(database, `PRAGMA ${pragma}`)
    const first = complaint.split('\n').find((line) => !line.startsWith('***'))
    yield complaint === 'ok'
      ? undefined
      : { kind: 'file', problem: msg('the file is damaged ({cause})', { cause: String(first) }) }
  }
}

function* brokenReferences(database: Database, tables: string[]): Search {
  for (const table of tables) {
    const rows = database.pragma(`foreign_key_check(${quoted(table)})`) as { parent: string }[]
    for (const [parent, { length }] of Map.groupBy(rows, (row) => row.parent))
      yield {
        kind: 'reference',
        problem: msg('{n} of the rows in {table} belong to {parent} that are gone', { n: length, table, parent }),
      }
    yield
  }
}

function* unreadableJson(database: Database, tables: string[], kinds: readonly ResultKind[]): Search {
  const declared = [JSON_COLUMNS, ...kinds.map(({ jsonColumns }) => jsonColumns)].flatMap((it) => Object.entries(it))
  for (const [table, names] of declared.filter(([it]) => tables.includes(it))) {
    for (const name of names) {
      const [count] = column<number>(database, `SELECT count(*) FROM ${table} WHERE NOT json_valid(${name})`)
      yield count > 0
        ? {
            kind: 'json',
            problem: msg('{n} of the values in {table}.{column} cannot be read', { n: count, table, column: name }),
          }
        : undefined
    }
  }
}

function* recordingDamage(database: Database): Search {
  const rows = <Row>(text: string): ((id: number) => Row[]) => {
    const statement = database.prepare(text).raw()
    return (id) => statement.all(id) as Row[]
  }
  const headOf = rows<[string, number, number, number, number | null]>(`
    SELECT name, samples, sample_rate, corrections_checksum, length(extremes)
    FROM recordings LEFT JOIN envelopes ON recording_id = id WHERE id = ?`)
  const tiersOf = rows<[number, string, ...number[]]>(
    'SELECT id, name, checksum, drafts FROM tiers WHERE recording_id = ?',
  )
  const itemsOf = rows<[number, number, string, number]>(
    'SELECT start_s, end_s, text, draft FROM items WHERE tier_id = ?',
  )
  const correctionsOf = rows<unknown[]>(
    "SELECT frame, f0_hz, coalesce(frame_class, '') FROM corrections WHERE recording_id = ?",
  )
  const framesOf = rows<number[]>(`
    SELECT length(f0_hz) / 4.0, length(voiced), length(classes), length(voicing) / 4.0, length(intensity_db) / 4.0
    FROM tracks WHERE recording_id = ?`)

  // One transaction, so that another program's edit cannot come between a checksum and its rows.
  const examine = database.transaction((id: number): Damage[] => {
    const found: Damage[] = []
    for (const [name, samples, sampleRate, corrected, envelopeBytes] of headOf(id)) {
      for (const [tierId, tier, ...stored] of tiersOf(id)) {
        // Which labels count as pauses differs between versions, and the checksum covers their texts.
        const [checksum, , drafts] = totalsOf(
          itemsOf(tierId).map(([start, end, text, draft]) => ({ start, end, text, draft: draft === 1 || undefined })),
        )
        if ([checksum, drafts].some((total, index) => total !== stored[index]))
          found.push({
            kind: 'labels',
            problem: at(name, msg('the labels of tier "{tier}" are not those that were saved', { tier })),
          })
      }
      if (checksumOf(correctionsOf(id), (row) => row.join(' ')) !== corrected)
        found.push({ kind: 'corrections', problem: at(name, msg('the F0 corrections are not those that were saved')) })
      if (framesOf(id).some((lengths) => lengths.some((frames) => frames !== frameCount(samples, sampleRate))))
        found.push({ kind: 'numbers', problem: at(name, msg('the F0 track is not as long as the recording')) })
      if (!envelopeBytes || envelopeBytes % 2 !== 0)
        found.push({ kind: 'numbers', problem: at(name, msg('the outline of the waveform is incomplete')) })
    }
    return found
  })
  for (const id of column<number>(database, 'SELECT id FROM recordings')) {
    yield* examine(id)
    yield
  }
}

function* revisionDamage(database: Database): Search {
  const read = database.prepare<[number], [string, string, Buffer]>(
    'SELECT uid, parents, delta FROM revisions WHERE recording_id = ?',
  )
  const recordings = 'SELECT id, name FROM recordings WHERE id IN (SELECT recording_id FROM revisions)'
  for (const [id, name] of database.prepare<[], [number, string]>(recordings).raw().all()) {
    const problem = at(name, msg('the record of merged edits is incomplete'))
    yield areRevisionsWhole(read.raw().all(id)) ? undefined : { kind: 'json', problem }
  }
}

function* allDamage(database: Database, { thorough, resultKinds }: DamageSearch): Search {
  const tables = column<string>(database, "SELECT name FROM sqlite_schema WHERE type = 'table'")
  if (!tables.includes('recordings')) yield { kind: 'file', problem: msg('the file holds no Tonewright project') }
  yield* fileDamage(database, tables, thorough === true)
  yield* brokenReferences(database, tables)
  yield* unreadableJson(database, tables, resultKinds)
  yield* recordingDamage(database)
  if (tables.includes('revisions')) yield* revisionDamage(database)
  for (const kind of resultKinds.filter(({ table }) => tables.includes(table)))
    for (const problem of kind.findDamage(database)) yield problem && { kind: 'numbers', problem }
}

export async function findDamage(path: string, search: DamageSearch): Promise<Damage[]> {
  const found = new Map<string, Damage>()
  try {
    await withDatabase(path, async (database) => {
      for (const damage of allDamage(database, search)) {
        if (damage) found.set(english(damage.problem), damage)
        if (damage?.kind === 'file' || found.size >= MOST_FINDINGS) return
        await search.yieldOrCancel()
      }
    })
  } catch (error) {
    // The queries are fixed, so a plain error means that a table or a column is gone.
    if (!isDamage(error) && (error as { code?: unknown }).code !== 'SQLITE_ERROR') throw error
    const { message } = error as Error
    const cause = message === CUT_SHORT ? fixedMessage(CUT_SHORT) : message
    return [{ kind: 'file', problem: msg('the file is damaged ({cause})', { cause }) }]
  }
  return [...found.values()]
}
