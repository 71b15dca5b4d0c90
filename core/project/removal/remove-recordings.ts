/**
 * Takes recordings, and the names of their speakers, out of every table. Their ids are never given again, so what still names one, such as an item of a
 * listening test, cannot come to mean another recording.
 */
import { posix } from 'node:path'
import { splitAttribute } from '../../methods/annotation/attributes.ts'
import { noteAbsentSpeech } from '../dialogues/side-turns.ts'
import { listRecordings } from '../recordings.ts'
import type { Project } from '../project.ts'
import { readSetting, writeSettings } from '../settings.ts'
import { namesInResults, renameInResults, renameRecordingsInResults, type NamedPlace } from './names-in-results.ts'
import { CHOSEN } from './removed-results.ts'
import type { RemovedRows } from './removed-rows.ts'

/** What would go with some recordings. */
export interface Losses extends ResultLosses {
  /** Items that are no pause, in tiers that the program did not make. */
  labels: number
  /** Entries of the history. */
  edits: number
  correctedFrames: number
  peaks: number
}

export interface ResultLosses {
  /** Each loses `units`. One that would keep too few to compare is `deleted`. */
  inventories: { name: string; units: number; deleted: boolean }[]
  /** Each loses the generated contours and scored phrases of so many `recordings`. */
  modelSets: { name: string; recordings: number }[]
  /** These lose nothing, and so still hold the sound of so many `items`. */
  listeningTests: { name: string; items: number }[]
}

/** The tables whose rows are one recording's alone. */
export const OWN_TABLES = [
  ...['envelopes', 'label_files', 'tiers', 'tier_identities', 'tracks'],
  ...[
    'corrections',
    'history',
    'skeleton_fits',
    'skeleton_peaks',
    'voice_prints',
    'recording_attributes',
    'absent_speech',
    'revisions',
  ],
]
const AUDIO_STAMPS = "name IN (SELECT 'audio ' || value FROM json_each(:ids))"
const EMPTIED_SPEAKERS = `(SELECT speaker_id FROM recordings GROUP BY speaker_id HAVING min(id IN ${CHOSEN}))`
const SPEAKER_CHANGES =
  "SELECT h.id AS entry, change.value FROM history h, json_each(h.changes) change WHERE subject = 'speakers'"
/** Those who were merged into the recordings' speakers. */
const FORMER_SPEAKERS = `(SELECT value ->> 'before' FROM (${SPEAKER_CHANGES})
  WHERE value ->> 'kind' = 'assignment' AND value ->> 'recordingId' IN ${CHOSEN} EXCEPT SELECT speaker_id FROM recordings)`
/** The edits to speakers that concern the recordings, or a speaker who goes with them. */
const SPEAKER_EDITS = `id IN (SELECT entry FROM (${SPEAKER_CHANGES})
  WHERE value ->> 'recordingId' IN ${CHOSEN} OR value ->> 'speakerId' IN ${EMPTIED_SPEAKERS}
    OR value ->> 'speakerId' IN ${FORMER_SPEAKERS} OR value ->> 'before' IN ${EMPTIED_SPEAKERS} OR value ->> 'after' IN ${EMPTIED_SPEAKERS})`
/** Speakers who have no recording, and to whom no undo would give one. */
const UNUSED_SPEAKERS = `(SELECT id FROM speakers WHERE id NOT IN (SELECT speaker_id FROM recordings) AND NOT EXISTS
  (SELECT 1 FROM (${SPEAKER_CHANGES}) WHERE speakers.id IN (value ->> 'speakerId', value ->> 'before', value ->> 'after')))`

export function lossesOf(project: Project, recordingIds: number[]): Losses {
  const chosen = { ids: JSON.stringify(recordingIds) }
  const rows = <Row>(text: string): Row[] => project.sql<Row>(text).all(chosen)
  const total = (what: string, table: string): number =>
    rows<{ total: number }>(`SELECT ${what} AS total FROM ${table} WHERE recording_id IN ${CHOSEN}`)[0].total
  return project.reading(() => ({
    labels: total('total(labelled) FILTER (WHERE computed_from IS NULL)', 'tiers'),
    edits: total('count(*)', 'history'),
    correctedFrames: total('count(*)', 'corrections'),
    peaks: total('count(*)', 'skeleton_peaks'),
    ...(Object.assign({}, ...project.resultKinds.map((kind) => kind.lossesOf(project, chosen.ids))) as ResultLosses),
  }))
}

/** A speaker who is left without recordings goes too, or a namesake would inherit their range, register and attributes. */
export function deleteRecordings(project: Project, recordingIds: number[]): void {
  const run = (text: string): unknown => project.sql(text).run({ ids: JSON.stringify(recordingIds) })
  run(`DELETE FROM history WHERE ${SPEAKER_EDITS}`)
  for (const table of OWN_TABLES) run(`DELETE FROM ${table} WHERE recording_id IN ${CHOSEN}`)
  run(`DELETE FROM settings WHERE ${AUDIO_STAMPS}`)
  run(`DELETE FROM recordings WHERE id IN ${CHOSEN}`)
  run(`DELETE FROM registers WHERE speaker_id IN ${UNUSED_SPEAKERS}`)
  run(`DELETE FROM speakers WHERE id IN ${UNUSED_SPEAKERS}`)
  run('DELETE FROM corpora WHERE id NOT IN (SELECT corpus_id FROM recordings)')
}

/** Each `NAME=VALUE` that only these recordings have. */
function attributesLost(project: Project, recordingIds: number[]): string[] {
  const ids = new Set(recordingIds)
  const [going, staying] = [true, false].map((isGoing) => {
    const recordings = listRecordings(project).filter(({ id }) => ids.has(id) === isGoing)
    return new Set(recordings.flatMap(({ attributes }) => Object.entries(attributes).map((pair) => pair.join('='))))
  })
  const selected = new Set(namesInResults(project, 'attribute'))
  return [...going.difference(staying).intersection(selected)]
}

/** Results keep what they computed, under names that say nothing. @returns the places, with the names that they had */
function hideNames(project: Project, recordingIds: number[]): NamedPlace[] {
  const ids = JSON.stringify(recordingIds)
  const emptied = (table: string, column: string): { id: number; name: string }[] =>
    project
      .sql<{ id: number; name: string }>(
        `SELECT t.id, t.name FROM ${table} t JOIN recordings r ON t.id = ${column} GROUP BY t.id HAVING min(r.id IN ${CHOSEN})`,
      )
      .all({ ids })
  return [
    ...emptied('speakers', 'speaker_id').flatMap(({ id, name }) =>
      renameInResults(project, 'speaker', name, `removed-speaker-${id}`),
    ),
    ...emptied('corpora', 'corpus_id').flatMap(({ id, name }) =>
      renameInResults(project, 'corpus', name, `removed-corpus-${id}`),
    ),
    ...attributesLost(project, recordingIds).flatMap((pair, index) =>
      renameInResults(
        project,
        'attribute',
        pair,
        `${splitAttribute(pair)[0]}=removed-value-${recordingIds[0]}-${index + 1}`,
      ),
    ),
    ...renameRecordingsInResults(project, recordingIds, (id) => `removed-recording-${id}`),
  ]
}

/** Paths name speakers too. Those that are not in use stay only if they may be of a recording that stays. */
function forgetF0Files(project: Project, names: string[], speakers: string[]): string[] {
  const inUse = project.sql<string>("SELECT settings ->> '$.imported.path' FROM tracks").pluck().all()
  const [stems, kept] = [new Set(names), new Set(inUse)]
  const isTheirs = (path: string): boolean =>
    stems.has(posix.parse(path).name.replace(/\.f0$/i, '')) || speakers.some((name) => path.includes(name))
  const { gone = [], staying } = Object.groupBy(readSetting(project, 'f0Files') ?? [], (path) =>
    isTheirs(path) && !kept.has(path) ? 'gone' : 'staying',
  )
  writeSettings(project, { f0Files: staying })
  return gone
}

/** Deletes recordings, and keeps in `rows` all that an undo needs. For use in a transaction. */
export function takeOutRecordings(project: Project, ids: number[], rows: RemovedRows): void {
  const values = <Value>(text: string): Value[] =>
    project
      .sql<Value>(text)
      .pluck()
      .all({ ids: JSON.stringify(ids) })
  const names = values<string>(`SELECT name FROM recordings WHERE id IN ${CHOSEN}`)
  const speakers = values<string>(`SELECT name FROM speakers WHERE id IN ${EMPTIED_SPEAKERS}`)
  noteAbsentSpeech(project, ids)
  for (const table of ['speakers', 'registers', 'speaker_attributes', 'corpora']) rows.keep(table, 'true', [])
  rows.keep('recordings', `id IN ${CHOSEN}`, ids)
  for (const table of OWN_TABLES) rows.keep(table, `recording_id IN ${CHOSEN}`, ids)
  rows.keep('items', `tier_id IN (SELECT id FROM tiers WHERE recording_id IN ${CHOSEN})`, ids)
  rows.keep('history', SPEAKER_EDITS, ids)
  rows.keep('settings', AUDIO_STAMPS, ids)
  rows.keepValue('lastId', values('SELECT max(id) FROM recordings')[0])
  rows.keepValue('lastEntry', values('SELECT coalesce(max(id), 0) FROM history')[0])

  for (const kind of project.resultKinds) kind.takeOutRecordings?.(project, ids, rows)
  rows.keepValue('names', hideNames(project, ids))
  deleteRecordings(project, ids)
  rows.keepValue('f0Files', forgetF0Files(project, names, speakers))
}
