/** The tables of model sets. docs/reference/models.md describes their files. */
import { PROFILE_POINTS } from '../../methods/classes/describe/class-profile.ts'
import type { UnitProfile } from '../../methods/hsmm/describe/descriptions.ts'
import { unitTitle } from '../../methods/hsmm/describe/unit-meanings.ts'
import { TIMINGS, type Timing } from '../../methods/hsmm/training.ts'
import type { UnitKind } from '../../methods/hsmm/units.ts'
import { rounded } from '../../output/figures/numbers.ts'
import type { InEnglish } from '../../output/message.ts'
import { tableOf, type Column, type RowAttributes, type Table } from '../../output/table.ts'
import type { ModelSummary, ScoredPhrase } from './outputs.ts'

const fixed = (value: number | null | undefined, decimals: number): number => Number(value?.toFixed(decimals))

/** How far the scores can be trusted. */
export function scoredOn({ crossValidation, recordings, seenInTraining }: ModelSummary): string {
  if (recordings === 0) return 'no recordings'
  if (crossValidation && seenInTraining === 0) return `${crossValidation.folds} folds by ${crossValidation.by}`
  if (seenInTraining === recordings) return 'training data'
  return seenInTraining > 0 ? `${recordings} recordings, ${seenInTraining} from training` : 'unseen recordings'
}

const SCORES = [
  ['rmse_cents', 'rmseCents', 2, { title: 'RMSE', unit: 'cents', decimals: 1 }],
  ['correlation', 'correlation', 4, { title: 'Correlation', decimals: 3 }],
  ['voicing_error', 'voicingError', 4, { title: 'Voicing error', unit: '%', factor: 100, decimals: 1 }],
  ['sd_log_f0', 'generatedSd', 4, { title: 'SD of log F0', decimals: 3 }],
] as const

export const SCORE_COLUMNS: Column<ModelSummary>[] = [
  ...TIMINGS.flatMap((timing) =>
    SCORES.flatMap(([key, field, decimals, look]): Column<ModelSummary>[] => [
      [`${timing}_${key}`, ({ scores }) => fixed(scores?.[timing]?.[field], decimals)],
      [
        field,
        ({ scores }) => scores?.[timing]?.[field],
        { ...look, title: `${look.title}, ${timing} timing`, onlyShown: true },
      ],
      [
        'baseline',
        ({ scores }) => (field === 'generatedSd' ? undefined : scores?.[timing]?.baseline?.[field]),
        { ...look, title: '  baseline', onlyShown: true },
      ],
    ]),
  ),
  [
    'recorded_sd_log_f0',
    ({ scores }) => scores?.annotated.recordedSd,
    { title: 'Recorded SD of log F0', decimals: 3, fileDecimals: 4 },
  ],
]

/** A row a model set. */
export function comparisonTable(sets: ModelSummary[]): Table {
  return tableOf(sets, [
    'name',
    ['heading', ({ name, stale }) => (stale ? `${name} (stale)` : name), { title: '', onlyShown: true }],
    ['unit', ({ settings }) => settings.unit, { title: 'Unit' }],
    ['voicing', ({ settings }) => settings.voicing, { title: 'Voicing' }],
    ['unvoiced', ({ settings }) => (settings.voicing === 'gtd' ? settings.unvoiced : null), { title: 'Unvoiced F0' }],
    ['mdl_factor', ({ settings }) => settings.mdlFactor, { title: 'MDL factor' }],
    ['minimum_count', ({ settings }) => settings.minimumCount],
    ['generation', ({ settings }) => settings.generation],
    ['folds', ({ crossValidation }) => crossValidation?.folds],
    ['recordings', 'recordings', { title: 'Recordings' }],
    ['seen_in_training', 'seenInTraining'],
    ['scored_on', scoredOn, { title: 'Scored on', onlyShown: true }],
    ['f0_leaves', 'f0Leaves', { title: 'F0 leaves' }],
    ['duration_leaves', 'durationLeaves'],
    ...SCORE_COLUMNS,
    ['draft_tones', 'draftTones'],
    'stale',
    'origin',
    ['spectrum_leaves', ({ voice }) => voice?.spectrumLeaves, { title: 'Spectrum leaves' }],
    ['aperiodicity_leaves', ({ voice }) => voice?.aperiodicityLeaves, { title: 'Aperiodicity leaves' }],
    [
      'mel_cepstral_distortion_db',
      ({ voice }) => voice?.melCepstralDistortionDb,
      { title: 'Mel-cepstral distortion', unit: 'dB', decimals: 2, fileDecimals: 3 },
    ],
    ['tier', ({ settings }) => settings.tier, { title: 'Tier' }],
    ['voicing_leaves', 'voicingLeaves', { title: 'Voicing leaves' }],
    ...TIMINGS.flatMap((timing) =>
      SCORES.flatMap(([key, field, decimals]): Column<ModelSummary>[] =>
        field === 'generatedSd'
          ? []
          : [[`${timing}_baseline_${key}`, ({ scores }) => fixed(scores?.[timing]?.baseline?.[field], decimals)]],
      ),
    ),
    [
      'baseline_distortion_db',
      ({ voice }) => voice?.baselineDistortionDb,
      { title: 'Distortion of the mean spectrum', unit: 'dB', decimals: 2, fileDecimals: 3 },
    ],
  ])
}

/** What a set was trained on, and how: a row an item. */
export function trainingTable(set: ModelSummary): Table {
  const { corpus, speakers, attributes, mdlFactor, minimumCount, iterations, seed, generation, questions } =
    set.settings
  const speech = {
    recordings: set.recordings,
    corpus,
    speakers: speakers.join(', '),
    ...(attributes && { attributes: attributes.join(', ') }),
    scoredOn: scoredOn(set),
  }
  const settings = { mdlFactor, minimumCount, iterations, seed, generation, questions }
  return tableOf(Object.entries({ ...speech, ...set.counts, created: set.created, ...settings }), [
    ['item', ([item]) => item],
    ['value', ([, value]) => value],
  ])
}

type Phrase = Pick<
  ScoredPhrase,
  'recordingId' | 'recording' | 'speaker' | 'start' | 'end' | 'text' | 'rmseCents' | 'baselineRmseCents'
> & {
  timing?: Timing
}

/** An export has both timings in one table, and units in the headings of its times. */
export function phrasesTable(phrases: Phrase[], attributes?: RowAttributes<Phrase>, isExport = false): Table {
  return tableOf(
    phrases,
    [
      ...(isExport ? (['timing'] as const) : []),
      ['recording', 'recording', { title: 'Recording' }],
      'speaker',
      [isExport ? 'start_s' : 'start', ({ start }) => rounded(start), { title: 'Start', decimals: 3 }],
      [isExport ? 'end_s' : 'end', ({ end }) => rounded(end), { title: 'End', decimals: 3 }],
      ['text', 'text', { title: 'Text' }],
      ['rmse_cents', ({ rmseCents }) => rounded(rmseCents), { title: 'RMSE', unit: 'cents', decimals: 0 }],
      [
        'baseline_rmse_cents',
        (it) => rounded(it.baselineRmseCents ?? NaN),
        { title: 'Baseline', unit: 'cents', decimals: 0 },
      ],
    ],
    attributes,
  )
}

const POINT_TITLES = { 0: 'Start', [PROFILE_POINTS >> 1]: 'Middle', [PROFILE_POINTS - 1]: 'End' }
const MILLISECONDS = { unit: 'ms', factor: 1000, decimals: 0 }

type Unit = UnitProfile | InEnglish<UnitProfile>

export function unitsTable(units: Unit[], kind: UnitKind): Table {
  const points = [...Array(PROFILE_POINTS).keys()]
  return tableOf(units, [
    ['unit', 'name'],
    ['heading', ({ name }) => unitTitle(name, kind), { title: 'Unit', onlyShown: true }],
    'group',
    ['meaning', 'meaning', { title: 'Meaning' }],
    ['count', 'count', { title: 'Count' }],
    ['mean_duration_s', (it) => rounded(it.meanSeconds), { title: 'Duration', ...MILLISECONDS }],
    ['sd_duration_s', (it) => rounded(it.sdSeconds), { title: 'SD', ...MILLISECONDS }],
    ['voiced_share', (it) => rounded(it.voicedShare)],
    ...points.map((at): Column<Unit> => [
      `mean_cents_${at + 1}`,
      (it) => rounded(it.meanCents[at]),
      { title: POINT_TITLES[at], decimals: 0 },
    ]),
    ...points.map((at): Column<Unit> => [`sd_cents_${at + 1}`, (it) => rounded(it.sdCents[at])]),
    ['title', ({ name }) => unitTitle(name, kind)],
  ])
}
