/** The attributes, and what has been chosen for speakers, each with what the log of such edits tells of it. */
import {
  NO_VALUE,
  sameValue,
  type ValueHistory,
  type ValueVersion,
} from '../../methods/annotation/merging/value-history.ts'
import { ATTRIBUTE_HOLDERS, storedAttributes, type StoredAttribute } from '../attributes.ts'
import { speakersOfRecordings, speakerStates, type SpeakerChange } from '../history/speaker-edits.ts'
import type { Project } from '../project.ts'
import { derivedUid } from '../uid.ts'
import { aliased, type Alias } from './login-name.ts'

export type Holder = { speakerId: number } | { recordingId: number }
export const SPEAKER_FIELDS = ['name', 'range', 'register'] as const
/** A recording's `speaker` is a uid. */
export type Field = (typeof SPEAKER_FIELDS)[number] | 'speaker' | `attribute ${string}`

/** In a merge's entry, beside the changes that bring the values themselves. Part of the project format. */
export type ValueChange = Holder & { kind: 'value'; field: Field; before: ValueHistory; after: ValueHistory }

export interface HeldValue {
  holder: Holder
  field: Field
  history: ValueHistory
}

export const keyOf = (holder: Holder, field: Field): string =>
  'speakerId' in holder ? `speaker ${holder.speakerId} ${field}` : `recording ${holder.recordingId} ${field}`

export const holderOf = (change: Holder): Holder =>
  'speakerId' in change ? { speakerId: change.speakerId } : { recordingId: change.recordingId }

const idOfValue = (value: unknown): string => derivedUid(value).slice(0, 12)

/** A pack of an earlier release gives a value without its history, so values are replaced as well as their edits. */
export function withValue({ versions, replaced }: ValueHistory, version: ValueVersion): ValueHistory {
  const gone = versions.flatMap(({ id, value }) => (sameValue(value, version.value) ? id : [id, idOfValue(value)]))
  return { versions: [version], replaced: [...new Set([...replaced, ...gone])].sort() }
}

/** Accounts for a value that no edit brought. */
function reaching(history: ValueHistory, value: unknown): ValueHistory {
  if (sameValue(history.versions.at(0)?.value, value)) return history
  const id = history.versions.length === 0 ? idOfValue(value) : derivedUid(history.versions[0].id, value)
  return withValue(history, { id, value, labeller: '', time: '' })
}

export const speakerUids = (project: Project): Map<number, string> =>
  new Map(project.sql<[number, string]>('SELECT id, uid FROM speakers').raw().all())

function editsIn(change: SpeakerChange, uids: Map<number, string>): [Field, before: unknown, after: unknown][] {
  if (change.kind === 'attribute') return [[`attribute ${change.name}`, change.before, change.after]]
  if (change.kind === 'assignment') return [['speaker', uids.get(change.before), uids.get(change.after)]]
  return SPEAKER_FIELDS.map((field) => [field, change.before[field], change.after[field]])
}

function presentValues(project: Project, uids: Map<number, string>): [Holder, Field, unknown][] {
  const attributes = ATTRIBUTE_HOLDERS.flatMap((kind) =>
    [...storedAttributes(project, kind)].flatMap(([id, values]) =>
      [...values].map(([name, value]): [Holder, Field, StoredAttribute] => [
        kind === 'speaker' ? { speakerId: id } : { recordingId: id },
        `attribute ${name}`,
        value,
      ]),
    ),
  )
  return [
    ...[...speakerStates(project)].flatMap(([speakerId, state]) =>
      SPEAKER_FIELDS.map((field): [Holder, Field, unknown] => [{ speakerId }, field, state[field]]),
    ),
    ...[...speakersOfRecordings(project)].map(([recordingId, id]): [Holder, Field, unknown] => [
      { recordingId },
      'speaker',
      uids.get(id),
    ]),
    ...attributes,
  ]
}

/** Only then can a value have several versions. */
export function hasMergedValues(project: Project): boolean {
  const any = project.sql(`
    SELECT 1 FROM history WHERE recording_id IS NULL AND subject = 'speakers' AND instr(changes, '"kind":"value"')
    UNION ALL SELECT 1 FROM recordings WHERE value_histories != '[]'
    UNION ALL SELECT 1 FROM speakers WHERE value_histories != '[]'`)
  return any.get() !== undefined
}

/** By `keyOf`. */
export function readValueHistories(project: Project, alias: Alias): Map<string, HeldValue> {
  const all = new Map<string, HeldValue>()
  const update = (holder: Holder, field: Field, next: (history: ValueHistory) => ValueHistory): void => {
    const key = keyOf(holder, field)
    all.set(key, { holder, field, history: next(all.get(key)?.history ?? NO_VALUE) })
  }
  for (const kind of ATTRIBUTE_HOLDERS) {
    const rows = project.sql<[number, string]>(`SELECT id, value_histories FROM ${kind}s WHERE value_histories != '[]'`)
    for (const [id, json] of rows.raw().all())
      for (const [field, history] of JSON.parse(json) as [Field, ValueHistory][])
        update(kind === 'speaker' ? { speakerId: id } : { recordingId: id }, field, () => history)
  }
  const uids = speakerUids(project)
  const entries = project.sql<{ uid: string; labeller: string; time: string; changes: string }>(
    "SELECT uid, labeller, time, changes FROM history WHERE subject = 'speakers' ORDER BY id",
  )
  for (const { uid, labeller, time, changes: json } of entries.all()) {
    const changes = JSON.parse(json) as (SpeakerChange | ValueChange | { kind: 'side' | 'channels' | 'entry' })[]
    const merged = changes.filter((change) => change.kind === 'value')
    for (const change of merged) update(holderOf(change), change.field, () => change.after)
    for (const change of merged.length > 0 ? [] : changes) {
      if (change.kind !== 'attribute' && change.kind !== 'assignment' && change.kind !== 'speaker') continue
      for (const [field, before, value = null] of editsIn(change, uids)) {
        const version = { id: uid, value, labeller: aliased(alias, labeller), time }
        if (!sameValue(before, value))
          update(holderOf(change), field, (history) => withValue(reaching(history, before ?? null), version))
      }
    }
  }
  const present = new Map(presentValues(project, uids).map((it) => [keyOf(it[0], it[1]), it]))
  for (const [key, { holder, field }] of all) if (!present.has(key)) present.set(key, [holder, field, null])
  for (const [holder, field, value] of present.values())
    if (value !== null || all.has(keyOf(holder, field))) update(holder, field, (history) => reaching(history, value))
  return all
}

/** For a copy that is about to lose its log. What a value's absence of history would say anyway is left out. */
export function storeValueHistories(copy: Project, values: Iterable<HeldValue>): void {
  const edited = [...values].filter(
    ({ history }) =>
      history.replaced.length > 0 ||
      history.versions.length > 1 ||
      history.versions[0]?.id !== idOfValue(history.versions[0]?.value),
  )
  for (const own of Map.groupBy(edited, ({ holder }) => keyOf(holder, 'name')).values()) {
    const { holder } = own[0]
    const [table, id] = 'speakerId' in holder ? ['speakers', holder.speakerId] : ['recordings', holder.recordingId]
    const json = JSON.stringify(own.map(({ field, history }) => [field, history]))
    copy.sql(`UPDATE ${table} SET value_histories = ? WHERE id = ?`).run(json, id)
  }
}
