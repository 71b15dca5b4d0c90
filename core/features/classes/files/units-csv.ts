import { attributeKeys, attributeOf } from '../../../methods/annotation/attributes.ts'
import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import { toHz } from '../../../methods/classes/rms-error.ts'
import { timeNormalised } from '../../../methods/classes/time-normalised.ts'
import { writeCsv } from '../../../formats/csv.ts'
import { inBatches } from './batches.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'
import { rounded } from '../../../output/figures/numbers.ts'

const COLUMNS = [
  ...['recording', 'speaker', 'start_s', 'end_s', 'label', 'set', 'class', 'rms_cents'],
  // A bare `next` is a reserved word in R.
  ...['class_name', 'previous_label', 'next_label', 'word', 'doubtful', 'duration_s', 'offset_cents'],
  ...['f0_mean_hz', 'f0_min_hz', 'f0_max_hz', 'excursion_cents', 'peak_position'],
  ...Array.from({ length: PROFILE_POINTS }, (_, point) => `f0_hz_${String(point + 1).padStart(2, '0')}`),
]

/** The tidy table: a row for each unit, with F0 in true hertz whatever the normalisation. */
export function* unitsCsv({ units, classes, attributes }: InventoryDocument): Generator<string> {
  const names = new Map(classes.map(({ id, name }) => [id, name]))
  const columns = [...COLUMNS, ...attributeKeys(attributes?.names ?? [], COLUMNS)]
  const header = writeCsv(columns, [])
  yield header
  for (const batch of inBatches(units)) {
    const rows = batch.map((unit) => [
      ...[unit.recording, unit.speaker, unit.start, unit.end, unit.label, unit.set, unit.classId],
      ...[rounded(unit.rmsCents), names.get(unit.classId) ?? '', unit.previous, unit.next, unit.word],
      ...[Number(unit.doubtful), Math.round((unit.end - unit.start) * 1e6) / 1e6],
      ...pitchMeasures(unit).map(rounded),
      ...(attributes?.names.map((name) => attributeOf(attributes.of(unit), name)) ?? []),
    ])
    yield writeCsv(columns, rows).slice(header.length)
  }
}

function pitchMeasures({ cents, offsetCents }: DocumentUnit): number[] {
  const hzOf = (value: number): number => toHz(value + offsetCents)
  let [totalHz, valley, peak] = [0, 0, 0]
  for (let frame = 0; frame < cents.length; frame++) {
    totalHz += hzOf(cents[frame])
    if (cents[frame] < cents[valley]) valley = frame
    if (cents[frame] > cents[peak]) peak = frame
  }
  return [
    ...[offsetCents, totalHz / cents.length, hzOf(cents[valley]), hzOf(cents[peak])],
    ...[cents[peak] - cents[valley], peak / (cents.length - 1)],
    ...Array.from(timeNormalised(cents, PROFILE_POINTS), hzOf),
  ]
}
