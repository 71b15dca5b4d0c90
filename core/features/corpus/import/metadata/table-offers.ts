/** The attributes that tables offer, and what is wrong with their rows. */
import { userErrorAt } from '../../../../errors.ts'
import { excerpt } from '../../../../formats/label-syntax.ts'
import type { MetadataRow } from '../../../../formats/metadata/metadata-table.ts'
import { isMessage, msg, type Message } from '../../../../output/message.ts'
import type { AttributeOffer, ImportPlan, PlannedRecording } from '../import-plan.ts'
import { warnOfRow, type FileTable } from './plan-speakers.ts'
import type { RowSubjects } from './row-subjects.ts'

const NAMES_SHOWN = 10

type Holder = AttributeOffer['holder']

function listed(all: string[]): Message | string[] {
  const names = [...new Set(all)]
  const [shown, n] = [names.slice(0, NAMES_SHOWN), names.length - NAMES_SHOWN]
  return n > 0 ? msg('{shown} and {n} more', { shown, n }) : shown
}

/** For each row that can be followed, whom it is about. */
function holdersOf(plan: ImportPlan, table: FileTable, subjects: RowSubjects): Map<MetadataRow, Holder[]> {
  const recordings = subjects.recordings(table.rows)
  const claims = [...recordings].flatMap(([row, found]) =>
    row.speaker && !isMessage(found)
      ? found.map((it) => ({ row, it, speaker: subjects.owner(row.speaker ?? '') }))
      : [],
  )
  const disputes = new Map<MetadataRow, Message>()
  for (const [{ name: recording }, rivals] of Map.groupBy(claims, ({ it }) => it)) {
    for (const own of rivals) {
      const { row, speaker = '' } = rivals.find((other) => other.speaker !== own.speaker) ?? {}
      if (!row) break
      const values = { place: row.place, recording, speaker }
      disputes.set(own.row, msg('{place} gives {recording} to {speaker}; neither row is followed', values))
    }
  }
  const holders = new Map<MetadataRow, Holder[]>()
  for (const row of table.rows) {
    const found = disputes.get(row) ?? recordings.get(row) ?? subjects.speaker(row.speaker ?? '')
    if (isMessage(found)) warnOfRow(plan, table, row, found)
    else holders.set(row, [found].flat())
  }
  return holders
}

const isOfSpeakers = ({ rows }: FileTable): boolean =>
  rows.every(({ recording, fields }) => !recording && fields.length === 0)
const namesFor = (table: FileTable, recordings: PlannedRecording[]): Message | string[] =>
  listed(recordings.map(({ name, speaker }) => (isOfSpeakers(table) ? speaker : name)))

function offersOfTable(
  plan: ImportPlan,
  table: FileTable,
  subjects: RowSubjects,
  all: PlannedRecording[],
): AttributeOffer[] {
  const { path, rows, keys, isNamed, attributeNames } = table
  const isIdle = !isNamed && rows.every(({ recording, range }) => !recording && !range)
  const holders = isIdle ? new Map<MetadataRow, Holder[]>() : holdersOf(plan, table, subjects)
  const unread = isNamed ? [] : attributeNames
  ;(plan.tables ??= []).push({ path, keys, rows: rows.length, used: holders.size, unread })
  if (unread.length > 0 || isIdle) {
    const names = listed(unread.map(excerpt))
    const reason =
      unread.length > 0
        ? msg('the columns {names} were not read; choose the table as metadata to make them attributes', { names })
        : msg('lists speakers, but neither their recordings nor their ranges')
    plan[isIdle ? 'skipped' : 'warnings'].push({ path, reason })
  }
  if (!isNamed || attributeNames.length === 0 || holders.size === 0) return []

  const covered = new Set([...holders.values()].flat())
  const concerned = plan.recordings.length > 0 ? plan.recordings : all
  const lacking = concerned.filter((it) => !covered.has(it) && !covered.has(it.speaker))
  if (lacking.length > 0)
    plan.warnings.push({ path, reason: msg('has no row for {names}', { names: namesFor(table, lacking) }) })
  return [...holders].flatMap(([{ attributes, place }, own]) =>
    own.flatMap((holder) =>
      attributes.map(([name, value]) => ({ holder, name, value, origin: 'table' as const, path, place })),
    ),
  )
}

/** A file that the user has named, and of which no row fits, is taken for a mistake. */
export function offersOfTables(
  plan: ImportPlan,
  tables: FileTable[],
  subjects: RowSubjects,
  all: PlannedRecording[],
): AttributeOffer[] {
  const offers = tables.flatMap((table) => offersOfTable(plan, table, subjects, all))
  const isUsed = ({ path }: FileTable): boolean => (plan.tables ?? []).some((it) => it.path === path && it.used > 0)
  const misfit = tables.find((table) => table.isNamed && table.rows.length > 0 && !isUsed(table))
  if (!misfit) return offers
  const [{ recording, speaker, fields }] = misfit.rows
  throw userErrorAt(misfit.path, 'none of its rows fits. The first is about {name}, and the project has: {names}.', {
    name: recording ?? speaker ?? fields.map(([, value]) => value),
    names: namesFor(misfit, all),
  })
}
