/** A model set as a stored result. */
import { createHash } from 'node:crypto'
import { msg, type Message } from '../../output/message.ts'
import type { RecordingState } from '../../project/analysis-state.ts'
import { column } from '../../project/integrity.ts'
import { unpackContour } from '../../project/packed-contour.ts'
import type { Project } from '../../project/project.ts'
import { CHOSEN } from '../../project/removal/removed-results.ts'
import { readResult, type ResultKind } from '../../project/results.ts'
import { voicesVersion } from '../../project/second-voices.ts'
import { peakTimesVersion } from '../../project/skeletons.ts'
import { fingerprintOf } from '../../project/staleness.ts'
import { statesIn } from '../../runtime/selection/selection.ts'
import { readModelSets, type ModelSetHead } from './queries/model-sets.ts'
import { hasDraftTones, toneTierOf, usableRecordings, usesSkeleton } from './usable-recordings.ts'

/** Changes whenever the units, their contexts or their F0 might, and when drafts are accepted. */
export function speechFingerprint(project: Project, usable: RecordingState[], tier: string | undefined): string {
  const hash = createHash('sha256')
  for (const state of usable) {
    const { recording, track, tiers, voices } = state
    const tones = toneTierOf(state, tier)
    if (usesSkeleton(state, tier)) hash.update(peakTimesVersion(project, recording.id))
    else if (tier !== undefined) hash.update(`${tones?.checksum} ${tones?.drafts} `)
    const versions = tiers
      .filter(({ role }) => role !== null && role !== 'misc')
      .map(({ role, vocabulary, checksum, drafts }) => `${role} ${vocabulary} ${checksum}${drafts ? ` ${drafts}` : ''}`)
    hash.update(
      `${recording.speakerId} ${recording.phoneSetId} ${track?.version} ${versions.sort().join(' ')}${voicesVersion(voices)}\n`,
    )
  }
  return fingerprintOf('models', hash.digest('hex'))
}

function isUnpackable(contour: Buffer): boolean {
  try {
    const { f0Hz, voiced } = unpackContour(contour)
    return f0Hz.length === voiced.length
  } catch {
    return false
  }
}

const findDamage: ResultKind['findDamage'] = function* (database): Generator<Message | undefined> {
  const contourAt = database.prepare<[number], { name: string; contour: Buffer }>(
    'SELECT name, contour FROM generated_contours c JOIN model_sets m ON m.id = model_set_id WHERE c.rowid = ?',
  )
  for (const rowid of column<number>(database, 'SELECT rowid FROM generated_contours')) {
    const row = contourAt.get(rowid)
    const isWhole = !row || isUnpackable(row.contour)
    yield isWhole ? undefined : msg('the model set "{name}" has a contour that cannot be read', { name: row.name })
  }
}

const PARTS = ['generated_contours', 'scored_phrases']
const RECORDINGS_LOST = `
  SELECT name, count(DISTINCT recording_id) AS recordings
  FROM generated_contours JOIN model_sets m ON m.id = model_set_id WHERE recording_id IN ${CHOSEN} GROUP BY m.id`

export const MODEL_SET: ResultKind<ModelSetHead> = {
  table: 'model_sets',
  noun: msg('model set'),
  whenNone: msg('there is no model set yet. Train one first.'),
  list: readModelSets,
  inputsOf({ inputs, settings, draftTones }, all, project) {
    const sources = usableRecordings(statesIn(all, settings), settings)
    // Marking recordings done changes no label, and an earlier release did not count drafts in the fingerprint.
    const wereAccepted = draftTones && !sources.some((state) => hasDraftTones(project, state, settings.tier))
    return { stored: wereAccepted ? '' : inputs, current: speechFingerprint(project, sources, settings.tier), sources }
  },
  parts: Object.fromEntries(PARTS.map((table) => [table, `model_set_id IN ${CHOSEN}`])),
  jsonColumns: { model_sets: ['run', 'speech', 'trained_on', 'parameters'] },
  names: {
    speaker: [
      ['run', '$.settings.speakers'],
      ['speech', '$.speakers'],
      ['parameters', '$.speakers'],
    ],
    corpus: [['run', '$.settings.corpus']],
    attribute: [['run', '$.settings.attributes']],
    recording: [['speech', '$.units']],
  },
  findDamage,
  lossesOf: (project, ids) => ({
    modelSets: project.sql<{ name: string; recordings: number }>(RECORDINGS_LOST).all({ ids }),
  }),
  takeOutRecordings(project, ids, rows) {
    for (const table of PARTS) {
      rows?.keep(table, `recording_id IN ${CHOSEN}`, ids)
      project.sql(`DELETE FROM ${table} WHERE recording_id IN ${CHOSEN}`).run({ ids: JSON.stringify(ids) })
    }
  },
  putBackRecordings(project, rows) {
    for (const table of PARTS) rows.putBack(table, (row) => project.has('model_sets', 'id', row.model_set_id) && row)
  },
}

export const readModelSet = (project: Project, name?: string): ModelSetHead => readResult(project, MODEL_SET, name)
