import { attributeKeys, attributeOf } from '../../../methods/annotation/attributes.ts'
import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import { STEP_SECONDS } from '../../../methods/pitch/track.ts'
import { summariseVoiced, voicedPoints, type VoicedSummary } from '../../../methods/pitch/voiced-f0.ts'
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
  ...['voiced_share', 'distance_cents', 'contour_start_s', 'contour_end_s'],
]

/** The tidy table: a row for each unit, with the F0 of its voiced frames, in true hertz whatever the normalisation. */
export function* unitsCsv(document: InventoryDocument): Generator<string> {
  const { units, classes, attributes } = document
  const names = new Map(classes.map(({ id, name }) => [id, name]))
  const columns = [...COLUMNS, ...attributeKeys(attributes?.names ?? [], COLUMNS)]
  const header = writeCsv(columns, [])
  yield header
  for (const batch of inBatches(units)) {
    const rows = batch.map((unit) => {
      const hz = document.measuredHz(unit)
      const summary = summariseVoiced(hz)
      return [
        ...[unit.recording, unit.speaker, unit.start, unit.end, unit.label, unit.set, unit.classId],
        ...[rounded(unit.rmsCents), names.get(unit.classId) ?? '', unit.previous, unit.next, unit.word],
        ...[Number(unit.doubtful), Math.round((unit.end - unit.start) * 1e6) / 1e6],
        ...[unit.offsetCents, ...pitchMeasures(hz, summary)].map(rounded),
        ...[summary.voicedShare, unit.distanceCents, ...contourTimes(unit)].map(rounded),
        ...(attributes?.names.map((name) => attributeOf(attributes.of(unit), name)) ?? []),
      ]
    })
    yield writeCsv(columns, rows).slice(header.length)
  }
}

function pitchMeasures(hz: Float32Array, { meanHz, minHz, maxHz, peakPosition }: VoicedSummary): number[] {
  return [meanHz, minHz, maxHz, 1200 * Math.log2(maxHz / minHz), peakPosition, ...voicedPoints(hz, PROFILE_POINTS)]
}

function contourTimes({ firstFrame, cents }: DocumentUnit): number[] {
  return [firstFrame, firstFrame + cents.length - 1].map((frame) => frame * STEP_SECONDS)
}
