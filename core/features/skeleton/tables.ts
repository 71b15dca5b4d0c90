import type { RecordingFit } from '../../methods/skeleton/describe/corpus-fit.ts'
import {
  PARAMETERS,
  SOURCES,
  type AmplitudeScale,
  type Parameter,
  type ParameterGroup,
  type PeakParameters,
} from '../../methods/skeleton/describe/parameter-table.ts'
import { msg, type Message } from '../../output/message.ts'
import { tableOf, type Column, type RowAttributes, type Table } from '../../output/table.ts'

const NAMES: Record<Parameter, [key: string, title: Message]> = {
  riseSeconds: ['rise_time_s', msg('Rise time (s)')],
  riseAmplitude: ['rise_amplitude', msg('Rise amplitude')],
  fallSeconds: ['fall_time_s', msg('Fall time (s)')],
  fallAmplitude: ['fall_amplitude', msg('Fall amplitude')],
}
const FIGURES = { decimals: 3, fileDecimals: 4 }
const SOURCE_TITLES = { fitted: msg('Fitted'), predicted: msg('Predicted'), error: msg('Absolute error') }

const columnName = (name: Parameter, scale?: AmplitudeScale): string =>
  `${NAMES[name][0]}${scale === 'semitones' && name.endsWith('Amplitude') ? '_st' : ''}`

/** Errors are a few thousandths, so three decimals would be too few. */
const cell = (value: number | null | undefined): number => Math.round((value ?? NaN) * 1e4) / 1e4

/** A row for each parameter of each group. `scope` tells the whole from a group, whatever that is labelled. */
export function parameterTable(
  overall: ParameterGroup,
  groups: readonly ParameterGroup[],
  scale?: AmplitudeScale,
): Table {
  const rows = [overall, ...groups].flatMap((group) =>
    PARAMETERS.map((name) => ({ ...group, name, isAll: group === overall })),
  )
  return tableOf(rows, [
    ['scope', ({ isAll }) => (isAll ? 'all' : 'group')],
    ['label', ({ isAll, label }) => (isAll ? '' : label)],
    ['parameter', ({ name }) => columnName(name, scale)],
    [
      'group',
      ({ isAll, label }) => (isAll ? msg('All') : label || msg('(no label)')),
      { title: msg('Group'), onlyShown: true },
    ],
    ['name', ({ name }) => NAMES[name][1], { title: msg('Parameter'), onlyShown: true }],
    ['count', 'peaks', { title: msg('Peaks') }],
    ['moved_by_hand', 'movedByHand', overall.movedByHand > 0 && { title: msg('By hand') }],
    ...SOURCES.flatMap((source): Column<(typeof rows)[number]>[] => [
      [`${source}_mean`, (it) => it.parameters[it.name][source]?.mean, { title: SOURCE_TITLES[source], ...FIGURES }],
      [`${source}_sd`, (it) => it.parameters[it.name][source]?.sd, { title: 'SD', ...FIGURES }],
    ]),
  ])
}

export interface PeakRow extends PeakParameters {
  recordingId: number
  recording: string
  speaker: string
  time: number
  hz: number
  label: string
}

/** A row a peak, for statistics of one's own. */
export function peakParametersTable(
  peaks: readonly PeakRow[],
  scale?: AmplitudeScale,
  attributes?: RowAttributes<PeakRow>,
): Table {
  return tableOf(
    peaks,
    [
      'recording',
      'speaker',
      'label',
      ['time_s', ({ time }) => cell(time)],
      ['peak_hz', ({ hz }) => cell(hz)],
      ['peak_rondo', ({ rondo }) => cell(rondo)],
      ...(['fitted', 'predicted'] as const).flatMap((source) =>
        PARAMETERS.map((name): Column<PeakRow> => [
          `${source}_${columnName(name, scale)}`,
          (it) => cell(it[source]?.[name]),
        ]),
      ),
    ],
    attributes,
  )
}

export function errorsTable(recordings: readonly RecordingFit[], attributes?: RowAttributes<RecordingFit>): Table {
  return tableOf(
    recordings,
    [
      'recording',
      'speaker',
      'peaks',
      ['peaks_per_syllable', ({ peaksPerSyllable }) => cell(peaksPerSyllable)],
      ...(['recovered', 'fitted'] as const).flatMap((source): Column<RecordingFit>[] => [
        [`${source}_error_hz`, ({ errors }) => cell(errors[source]?.hz)],
        [`${source}_error_per_100_hz`, ({ errors }) => cell(errors[source]?.per100Hz)],
      ]),
    ],
    attributes,
  )
}
