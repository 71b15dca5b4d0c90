import { userErrorAt } from '../../../errors.ts'
import { PROGRAM_VERSION } from '../../../installation.ts'
import type { PhraseKind, PhraseScore, UnitProfile } from '../../../methods/hsmm/describe/descriptions.ts'
import type { ModelRun, ModelSummary } from '../../../methods/hsmm/describe/model-run.ts'
import type { ModelSet } from '../../../methods/hsmm/model-set.ts'
import type { Contour, Timing } from '../../../methods/hsmm/training.ts'
import { packContour, unpackContour } from '../../../project/packed-contour.ts'
import type { Project } from '../../../project/project.ts'
import { RESULT_COLUMNS } from '../../../project/results.ts'

/** A model set without its parameters and contours. */
export interface ModelSetHead extends Omit<ModelSummary, 'stale'> {
  id: number
  /** The fingerprint of what it was scored on. */
  inputs: string
}

/** The recordings that were scored, as they were then. */
export interface ScoredSpeech {
  units: UnitProfile[]
  speakers: ModelSet['speakers']
  phraseKind: PhraseKind
  /** The names of the units in the training recordings, where they are known. */
  trainedUnits?: string[]
}

export interface GeneratedRecording {
  recordingId: number
  timing: Timing
  contour: Contour
  phrases: PhraseScore[]
}

interface Columns {
  parameters: ModelSet
  speech: ScoredSpeech
  trained_on: string[]
}

interface ModelSetContent {
  inputs: string
  run: ModelRun
  speech: ScoredSpeech
  trainedOn: string[]
  model: ModelSet
  generated: GeneratedRecording[]
}

/** Oldest first. */
export function readModelSets(project: Project): ModelSetHead[] {
  const rows = project.sql<Omit<ModelSetHead, keyof ModelRun> & { run: string }>(
    `SELECT ${RESULT_COLUMNS}, inputs, run FROM model_sets ORDER BY id`,
  )
  return rows.all().map(({ run, ...row }) => ({ ...row, ...(JSON.parse(run) as ModelRun) }))
}

function readColumn<Column extends keyof Columns>(project: Project, id: number, column: Column): Columns[Column] {
  const text = project.sql<string>(`SELECT ${column} FROM model_sets WHERE id = ?`).pluck().get(id)
  if (text === undefined) throw userErrorAt(project.path, 'the model set has just been removed or replaced.')
  return JSON.parse(text) as Columns[Column]
}

export const readParameters = (project: Project, id: number): ModelSet => readColumn(project, id, 'parameters')
export const readScoredSpeech = (project: Project, id: number): ScoredSpeech => readColumn(project, id, 'speech')
export const readTrainedOn = (project: Project, id: number): string[] => readColumn(project, id, 'trained_on')

const INSERT_PHRASE = 'INSERT INTO scored_phrases VALUES (?, ?, ?, ?, ?, ?, ?)'
/** The baseline's errors are stored as those of one more timing. */
const baselineOf = (timing: Timing): string => `${timing} baseline`

function deleteModelSet(project: Project, name: string): void {
  project.sql('DELETE FROM model_sets WHERE name = ?').run(name)
}

/** Takes the place of any set of the same name. */
export function saveModelSet(project: Project, name: string, content: ModelSetContent): void {
  const { inputs, run, speech, trainedOn, model, generated } = content
  project.transaction(() => {
    deleteModelSet(project, name)
    const id = project.insert(
      `INSERT INTO model_sets (name, created, program_version, inputs, run, speech, trained_on, parameters)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?)`,
      ...[name, new Date().toISOString(), PROGRAM_VERSION, inputs],
      ...[run, speech, trainedOn, model].map((value) => JSON.stringify(value)),
    )
    for (const { recordingId, timing, contour, phrases } of generated) {
      const key = [id, timing, recordingId]
      project.insert('INSERT INTO generated_contours VALUES (?, ?, ?, ?)', ...key, packContour(contour))
      for (const { start, end, text, rmseCents, baselineRmseCents } of phrases) {
        project.insert(INSERT_PHRASE, ...key, start, end, text, rmseCents)
        if (baselineRmseCents !== undefined)
          project.insert(INSERT_PHRASE, id, baselineOf(timing), recordingId, start, end, '', baselineRmseCents)
      }
    }
  })
}

export function readGenerated(project: Project, id: number, timing: Timing, recordingId: number): Contour | undefined {
  const packed = project
    .sql<Buffer>('SELECT contour FROM generated_contours WHERE model_set_id = ? AND timing = ? AND recording_id = ?')
    .pluck()
    .get(id, timing, recordingId)
  return packed && unpackContour(packed)
}

export function scoredRecordingIds(project: Project, id: number): Set<number> {
  return new Set(
    project.sql<number>('SELECT recording_id FROM generated_contours WHERE model_set_id = ?').pluck().all(id),
  )
}

/** The worst first. A negative limit is none. */
export function readScoredPhrases(
  project: Project,
  id: number,
  { timing, offset, limit }: { timing: Timing; offset: number; limit: number },
): { total: number; phrases: (PhraseScore & { recordingId: number; recording: string; speaker: string })[] } {
  const total = project.sql<number>('SELECT count(*) FROM scored_phrases WHERE model_set_id = ? AND timing = ?')
  const rows = project.sql<ReturnType<typeof readScoredPhrases>['phrases'][number]>(`
    SELECT recording_id AS recordingId, r.name AS recording, s.name AS speaker, start_s AS start, end_s AS end, text,
      rmse_cents AS rmseCents
    FROM scored_phrases p JOIN recordings r ON r.id = recording_id JOIN speakers s ON s.id = speaker_id
    WHERE model_set_id = ? AND timing = ? ORDER BY rmse_cents DESC, p.rowid LIMIT ? OFFSET ?`)
  const baselines = project.sql<[recordingId: number, start: number, rmseCents: number]>(
    'SELECT recording_id, start_s, rmse_cents FROM scored_phrases WHERE model_set_id = ? AND timing = ?',
  )
  const errors = new Map(
    baselines
      .raw()
      .all(id, baselineOf(timing))
      .map(([recordingId, start, cents]) => [`${recordingId} ${start}`, cents]),
  )
  const phrases = rows
    .all(id, timing, limit, offset)
    .map((phrase) => ({ ...phrase, baselineRmseCents: errors.get(`${phrase.recordingId} ${phrase.start}`) }))
  return { total: total.pluck().get(id, timing) ?? 0, phrases }
}
