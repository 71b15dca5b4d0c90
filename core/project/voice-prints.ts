import type { Passage } from '../methods/speakers/passages.ts'
import { floatsOf, toBlob } from './blobs.ts'
import type { Project } from './project.ts'
import { fingerprintOf } from './staleness.ts'

/** Start, end, frames, F0, its rise, whether it has timbre, and the number of bands; then room for all the bands. */
const [HEAD, ROW] = [7, 37]

const INPUTS = `'${fingerprintOf('prints', '')}' || audio_hash || ' ' || channel`

/** SQL for the prints `p` that are not stale, with their recordings `r`. A dialogue's speakers are known already. */
export const CURRENT_PRINTS = `voice_prints p JOIN recordings r
  ON r.id = p.recording_id AND p.inputs = ${INPUTS} AND r.dialogue IS NULL`

/** Does nothing if the recording has gone, or has other audio, since it was heard. */
export function savePassages(
  project: Project,
  { id, audioHash }: { id: number; audioHash: string },
  passages: Passage[],
  isWhole: boolean,
): void {
  const rows = new Float32Array(ROW * passages.length)
  passages.forEach(({ start, end, frames, f0Hz, riseSemitones, hasTimbre, spectrum }, index) =>
    rows.set([start, end, frames, f0Hz, riseSemitones, Number(hasTimbre), spectrum.length, ...spectrum], ROW * index),
  )
  project
    .sql(
      `INSERT OR REPLACE INTO voice_prints (recording_id, inputs, is_whole, passages)
       SELECT id, ${INPUTS}, ?, ? FROM recordings WHERE id = ? AND audio_hash = ?`,
    )
    .run(Number(isWhole), toBlob(rows), id, audioHash)
}

function passagesIn(blob: Buffer): Passage[] {
  const rows = floatsOf(blob)
  return Array.from({ length: Math.floor(rows.length / ROW) }, (_, index) => {
    const [start, end, frames, f0Hz, riseSemitones, timbre, bands] = rows.subarray(ROW * index, ROW * index + HEAD)
    const spectrum = rows.subarray(ROW * index + HEAD, ROW * index + HEAD + bands)
    return { start, end, frames, f0Hz, riseSemitones, hasTimbre: timbre === 1, spectrum }
  })
}

export interface PrintedRecording {
  id: number
  seconds: number
  isWhole: boolean
  passages: Passage[]
}

export function readPrints(project: Project, speakerId: number): PrintedRecording[] {
  return project
    .sql<{ id: number; seconds: number; whole: number; blob: Buffer }>(
      `SELECT r.id, samples / sample_rate AS seconds, is_whole AS whole, passages AS blob
       FROM ${CURRENT_PRINTS} WHERE speaker_id = ? ORDER BY audio_hash, r.id`,
    )
    .all(speakerId)
    .map(({ id, seconds, whole, blob }) => ({ id, seconds, isWhole: whole === 1, passages: passagesIn(blob) }))
}

/** By recording id, whether all of it was heard. */
export function printedRecordings(project: Project): Map<number, boolean> {
  const rows = project.sql<[number, number]>(`SELECT r.id, is_whole FROM ${CURRENT_PRINTS}`).raw().all()
  return new Map(rows.map(([id, whole]) => [id, whole === 1]))
}
