import { attributeKeys, attributeOf } from '../../../methods/annotation/attributes.ts'
import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import { measurePart, sharesOf } from '../../../methods/measures/unit-pitch.ts'
import { hertzAt, normalisedTimes, voicedContour } from '../../../methods/measures/voiced-contour.ts'
import { STEP_SECONDS, type Track } from '../../../methods/pitch/track.ts'
import { writeCsv } from '../../../formats/csv.ts'
import { inBatches } from './batches.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'
import { rounded } from '../../../output/figures/numbers.ts'

const PITCH_COLUMNS = [
  ...['f0_mean_hz', 'f0_min_hz', 'f0_max_hz', 'excursion_cents', 'peak_position'],
  ...Array.from({ length: PROFILE_POINTS }, (_, point) => `f0_hz_${String(point + 1).padStart(2, '0')}`),
  'voiced_share',
]

const COLUMNS = [
  ...['recording', 'speaker', 'start_s', 'end_s', 'label', 'set', 'class', 'rms_cents'],
  // A bare `next` is a reserved word in R.
  ...['class_name', 'previous_label', 'next_label', 'word', 'doubtful', 'duration_s', 'offset_cents'],
  ...[...PITCH_COLUMNS, 'distance_cents', 'contour_start_s', 'contour_end_s'],
]

/** The tidy table: a row for each unit, with the F0 of its voiced frames, in true hertz whatever the normalisation. */
export function* unitsCsv(document: InventoryDocument): Generator<string> {
  const { units, classes, attributes } = document
  const names = new Map(classes.map(({ id, name }) => [id, name]))
  const columns = [...COLUMNS, ...attributeKeys(attributes?.names ?? [], COLUMNS)]
  const header = writeCsv(columns, [])
  yield header
  let last: { recordingId: number; track?: Track; contour: Float32Array } | undefined
  for (const batch of inBatches(units)) {
    const rows = batch.map((unit) => {
      if (last?.recordingId !== unit.recordingId) {
        const track = document.trackOf(unit)
        last = { recordingId: unit.recordingId, track, contour: track ? voicedContour(track) : new Float32Array() }
      }
      const pitch = last.track ? pitchMeasures(unit, last.track, last.contour) : PITCH_COLUMNS.map(() => NaN)
      return [
        ...[unit.recording, unit.speaker, unit.start, unit.end, unit.label, unit.set, unit.classId],
        ...[rounded(unit.rmsCents), names.get(unit.classId) ?? '', unit.previous, unit.next, unit.word],
        ...[Number(unit.doubtful), Math.round((unit.end - unit.start) * 1e6) / 1e6],
        ...[unit.offsetCents, ...pitch, unit.distanceCents, ...contourTimes(unit)].map(rounded),
        ...(attributes?.names.map((name) => attributeOf(attributes.of(unit), name)) ?? []),
      ]
    })
    yield writeCsv(columns, rows).slice(header.length)
  }
}

/** @param contour the track's `voicedContour` */
function pitchMeasures(unit: DocumentUnit, track: Track, contour: Float32Array): number[] {
  const { voiced } = sharesOf(track, unit)
  const { meanHz, minHz, maxHz, peakTime } = measurePart(track, contour, unit, voiced)
  const times = normalisedTimes(unit, PROFILE_POINTS)
  const peakPosition = (peakTime - times[0]) / (times[PROFILE_POINTS - 1] - times[0])
  const points = times.map((time) => hertzAt(contour, time))
  return [meanHz, minHz, maxHz, 1200 * Math.log2(maxHz / minHz), peakPosition, ...points, voiced]
}

function contourTimes({ firstFrame, cents }: DocumentUnit): number[] {
  return [firstFrame, firstFrame + cents.length - 1].map((frame) => frame * STEP_SECONDS)
}
