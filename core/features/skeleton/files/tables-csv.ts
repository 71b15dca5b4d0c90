import type { RecordingFit } from '../../../methods/skeleton/describe/corpus-fit.ts'
import {
  PARAMETERS,
  SOURCES,
  type AmplitudeScale,
  type Parameter,
  type ParameterGroup,
  type PeakParameters,
} from '../../../methods/skeleton/describe/parameter-table.ts'
import { writeCsv } from '../../../formats/csv.ts'

const COLUMN_NAMES: Record<Parameter, string> = {
  riseSeconds: 'rise_time_s',
  riseAmplitude: 'rise_amplitude',
  fallSeconds: 'fall_time_s',
  fallAmplitude: 'fall_amplitude',
}

const columnName = (name: Parameter, scale?: AmplitudeScale): string =>
  `${COLUMN_NAMES[name]}${scale === 'semitones' && name.endsWith('Amplitude') ? '_st' : ''}`

/** Errors are a few thousandths, so three decimals would be too few. */
const cell = (value: number | null | undefined): number => Math.round((value ?? NaN) * 1e4) / 1e4

/** A row for each parameter of each group. `scope` tells the whole from a group, whatever that is labelled. */
function parameterTableCsv(overall: ParameterGroup, groups: readonly ParameterGroup[], scale?: AmplitudeScale): string {
  const figures = SOURCES.flatMap((source) => [`${source}_mean`, `${source}_sd`])
  const rowsOf = (scope: string, label: string, group: ParameterGroup): (string | number)[][] =>
    PARAMETERS.map((name) => [
      ...[scope, label, columnName(name, scale), group.peaks, group.movedByHand],
      ...SOURCES.map((source) => group.parameters[name][source]).flatMap((it) => [cell(it?.mean), cell(it?.sd)]),
    ])
  return writeCsv(
    ['scope', 'label', 'parameter', 'count', 'moved_by_hand', ...figures],
    [...rowsOf('all', '', overall), ...groups.flatMap((group) => rowsOf('group', group.label, group))],
  )
}

export interface PeakRow extends PeakParameters {
  recording: string
  speaker: string
  time: number
  hz: number
  label: string
}

/** A row a peak, for statistics of one's own. */
function peakParametersCsv(peaks: readonly PeakRow[], scale?: AmplitudeScale): string {
  const sources = ['fitted', 'predicted'] as const
  const figures = sources.flatMap((source) => PARAMETERS.map((name) => `${source}_${columnName(name, scale)}`))
  return writeCsv(
    ['recording', 'speaker', 'label', 'time_s', 'peak_hz', 'peak_rondo', ...figures],
    peaks.map((peak) => [
      ...[peak.recording, peak.speaker, peak.label, cell(peak.time), cell(peak.hz), cell(peak.rondo)],
      ...sources.flatMap((source) => PARAMETERS.map((name) => cell(peak[source]?.[name]))),
    ]),
  )
}

function recordingErrorsCsv(recordings: readonly RecordingFit[]): string {
  const errors = ['recovered', 'fitted'].flatMap((source) => [`${source}_error_hz`, `${source}_error_per_100_hz`])
  return writeCsv(
    ['recording', 'speaker', 'peaks', 'peaks_per_syllable', ...errors],
    recordings.map((it) => [
      ...[it.recording, it.speaker, it.peaks, cell(it.peaksPerSyllable)],
      ...[it.errors.recovered, it.errors.fitted].flatMap((error) => [cell(error?.hz), cell(error?.per100Hz)]),
    ]),
  )
}

/** Each file's text, by its name. */
export function skeletonTableFiles(table: {
  overall: ParameterGroup
  groups: readonly ParameterGroup[]
  peaks: readonly PeakRow[]
  recordings: readonly RecordingFit[]
  scale?: AmplitudeScale
}): Record<string, string> {
  return {
    'skeleton-table.csv': parameterTableCsv(table.overall, table.groups, table.scale),
    'skeleton-parameters.csv': peakParametersCsv(table.peaks, table.scale),
    'skeleton-errors.csv': recordingErrorsCsv(table.recordings),
  }
}
