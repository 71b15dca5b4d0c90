import type { ModelSummary } from '../../../methods/hsmm/describe/model-run.ts'
import { TIMINGS, type Scores } from '../../../methods/hsmm/training.ts'

type Cell = string | number

const SCORE_COLUMNS: [column: string, field: keyof Scores, decimals: number][] = [
  ['rmse_cents', 'rmseCents', 2],
  ['correlation', 'correlation', 4],
  ['voicing_error', 'voicingError', 4],
  ['sd_log_f0', 'generatedSd', 4],
]

const cellOf = (value: number | null | undefined, decimals: number): Cell =>
  typeof value === 'number' ? Number(value.toFixed(decimals)) : ''

const COLUMNS: [column: string, cell: (set: ModelSummary) => Cell][] = [
  ['name', ({ name }) => name],
  ['unit', ({ settings }) => settings.unit],
  ['voicing', ({ settings }) => settings.voicing],
  ['unvoiced', ({ settings }) => (settings.voicing === 'gtd' ? settings.unvoiced : '')],
  ['mdl_factor', ({ settings }) => settings.mdlFactor],
  ['minimum_count', ({ settings }) => settings.minimumCount],
  ['generation', ({ settings }) => settings.generation],
  ['folds', ({ crossValidation }) => crossValidation?.folds ?? ''],
  ['recordings', ({ recordings }) => recordings],
  ['seen_in_training', ({ seenInTraining }) => seenInTraining],
  ['f0_leaves', ({ f0Leaves }) => f0Leaves],
  ['duration_leaves', ({ durationLeaves }) => durationLeaves],
  ...TIMINGS.flatMap((timing) =>
    SCORE_COLUMNS.map(([column, field, decimals]): (typeof COLUMNS)[number] => [
      `${timing}_${column}`,
      ({ scores }) => cellOf(scores?.[timing]?.[field], decimals),
    ]),
  ),
  ['recorded_sd_log_f0', ({ scores }) => cellOf(scores?.annotated.recordedSd, 4)],
  ['draft_tones', ({ draftTones }) => Number(draftTones)],
  ['stale', ({ stale }) => Number(stale)],
  ['origin', ({ origin }) => origin ?? ''],
  ['spectrum_leaves', ({ voice }) => voice?.spectrumLeaves ?? ''],
  ['aperiodicity_leaves', ({ voice }) => voice?.aperiodicityLeaves ?? ''],
  ['mel_cepstral_distortion_db', ({ voice }) => cellOf(voice?.melCepstralDistortionDb, 3)],
]

/** A row a model set. */
export function comparisonTable(sets: ModelSummary[]): { columns: string[]; rows: Cell[][] } {
  return { columns: COLUMNS.map(([column]) => column), rows: sets.map((set) => COLUMNS.map(([, cell]) => cell(set))) }
}
