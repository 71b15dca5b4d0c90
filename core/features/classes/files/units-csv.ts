import { attributeKeys, attributeOf } from '../../../methods/annotation/attributes.ts'
import { PROFILE_POINTS } from '../../../methods/classes/describe/class-profile.ts'
import { measureHeights, sharesOf } from '../../../methods/measures/unit-pitch.ts'
import { hertzAt, normalisedTimes, voicedContour } from '../../../methods/measures/voiced-contour.ts'
import { STEP_SECONDS, type Track } from '../../../methods/pitch/track.ts'
import { CsvBytes } from '../../../formats/csv-bytes.ts'
import { writeCsv } from '../../../formats/csv.ts'
import { inBatches } from './batches.ts'
import type { DocumentUnit, InventoryDocument } from './document.ts'

const DECIMALS = 3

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
  yield writeCsv(columns, [])
  const csv = new CsvBytes()
  let last: { recordingId: number; track?: Track; contour: Float32Array } | undefined
  for (const batch of inBatches(units)) {
    for (const unit of batch) {
      if (last?.recordingId !== unit.recordingId) {
        const track = document.trackOf(unit)
        last = { recordingId: unit.recordingId, track, contour: track ? voicedContour(track) : new Float32Array() }
      }
      const pitch = last.track ? pitchMeasures(unit, last.track, last.contour) : PITCH_COLUMNS.map(() => NaN)
      for (const text of [unit.recording, unit.speaker]) csv.text(text)
      for (const seconds of [unit.start, unit.end]) csv.number(seconds)
      for (const text of [unit.label, unit.set]) csv.text(text)
      csv.number(unit.classId)
      csv.number(unit.rmsCents, DECIMALS)
      for (const text of [names.get(unit.classId) ?? '', unit.previous, unit.next, unit.word]) csv.text(text)
      csv.number(Number(unit.doubtful))
      csv.number(unit.end - unit.start, 2 * DECIMALS)
      for (const value of [unit.offsetCents, ...pitch, unit.distanceCents, ...contourTimes(unit)])
        csv.number(value, DECIMALS)
      for (const name of attributes?.names ?? []) csv.text(attributeOf(attributes?.of(unit) ?? {}, name))
      csv.endRow()
    }
    yield csv.takeText()
  }
}

/** @param contour the track's `voicedContour` */
function pitchMeasures(unit: DocumentUnit, track: Track, contour: Float32Array): number[] {
  const { voiced } = sharesOf(track, unit)
  const { meanHz, minHz, maxHz, peakTime } = measureHeights(track, contour, unit)
  const times = normalisedTimes(unit, PROFILE_POINTS)
  const peakPosition = (peakTime - times[0]) / (times[PROFILE_POINTS - 1] - times[0])
  const points = times.map((time) => hertzAt(contour, time))
  return [meanHz, minHz, maxHz, 1200 * Math.log2(maxHz / minHz), peakPosition, ...points, voiced]
}

function contourTimes({ firstFrame, cents }: DocumentUnit): number[] {
  return [firstFrame, firstFrame + cents.length - 1].map((frame) => frame * STEP_SECONDS)
}
