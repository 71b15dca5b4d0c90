import type { Register, Skeleton, SkeletonPeak } from '../methods/skeleton/skeleton.ts'
import type { ValleySearch } from '../methods/skeleton/valleys.ts'
import type { Project } from './project.ts'
import { getRecording } from './recordings.ts'
import { applicableRegisters } from './registers.ts'

/** How a skeleton was made. It is stored as JSON, so its shape is part of the project format. */
export interface SkeletonFit {
  register: Register
  detail: number
  valleys: ValleySearch
  /** Names the track and the labels that were fitted. */
  inputs: string
  programVersion: string
}

export interface StoredSkeleton extends Skeleton {
  /** Absent while every peak has been placed by hand; the register is then the speaker's. */
  fit?: SkeletonFit
}

type PeakRow = [
  ...[time: number, hz: number, riseTime: number, riseHz: number, fallTime: number, fallHz: number, checked: number],
  ...([number, number, number, number] | [null, null, null, null]),
]

function peakOf(row: PeakRow): SkeletonPeak {
  const [time, hz, riseTime, riseHz, fallTime, fallHz, checked] = row
  const peak: SkeletonPeak = { time, hz, rise: { time: riseTime, hz: riseHz }, fall: { time: fallTime, hz: fallHz } }
  if (checked === 1) peak.checked = true
  if (row[7] !== null)
    peak.fitted = { rise: { seconds: row[7], amplitude: row[8] }, fall: { seconds: row[9], amplitude: row[10] } }
  return peak
}

/** All the peaks, or those whose time lies from `from` to `to`. */
export function readPeaks(project: Project, recordingId: number, from = -Infinity, to = Infinity): SkeletonPeak[] {
  const rows = project.sql<PeakRow>(`
    SELECT time_s, hz, rise_time_s, rise_hz, fall_time_s, fall_hz, checked,
      rise_response_s, rise_amplitude, fall_response_s, fall_amplitude
    FROM skeleton_peaks WHERE recording_id = ? AND time_s BETWEEN ? AND ? ORDER BY time_s`)
  return rows.raw().all(recordingId, from, to).map(peakOf)
}

/** Changes whenever a peak or a valley comes, goes or moves in time. */
export function peakTimesVersion(project: Project, recordingId: number): string {
  const totals = project.sql<number[]>(`
    SELECT count(*), total(time_s), total(rise_time_s), total(fall_time_s) FROM skeleton_peaks WHERE recording_id = ?`)
  return String(totals.raw().get(recordingId))
}

/** @returns the peaks that were there */
export function replacePeaks(
  project: Project,
  recordingId: number,
  { from, to, after }: { from: number; to: number; after: readonly SkeletonPeak[] },
): SkeletonPeak[] {
  const before = readPeaks(project, recordingId, from, to)
  project.sql('DELETE FROM skeleton_peaks WHERE recording_id = ? AND time_s BETWEEN ? AND ?').run(recordingId, from, to)
  const insert = project.sql('INSERT INTO skeleton_peaks VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)')
  for (const { time, hz, rise, fall, checked, fitted } of after) {
    const slopes = [fitted?.rise, fitted?.fall].flatMap((slope) => [slope?.seconds ?? null, slope?.amplitude ?? null])
    insert.run(recordingId, time, hz, rise.time, rise.hz, fall.time, fall.hz, checked ? 1 : 0, ...slopes)
  }
  return before
}

export function readFit(project: Project, recordingId: number): SkeletonFit | undefined {
  const fit = project.sql<string>('SELECT fit FROM skeleton_fits WHERE recording_id = ?').pluck().get(recordingId)
  return fit === undefined ? undefined : (JSON.parse(fit) as SkeletonFit)
}

/** Null stands for no fit. @returns the one that was there */
export function replaceFit(project: Project, recordingId: number, fit: SkeletonFit | null): SkeletonFit | null {
  const before = readFit(project, recordingId) ?? null
  if (fit) project.sql('INSERT OR REPLACE INTO skeleton_fits VALUES (?, ?)').run(recordingId, JSON.stringify(fit))
  else project.sql('DELETE FROM skeleton_fits WHERE recording_id = ?').run(recordingId)
  return before
}

/** The number of peaks of each recording that has a skeleton. */
export function peakCountsByRecording(project: Project): Map<number, number> {
  const rows = project.sql<[number, number]>(`
    SELECT recording_id, total(peak) FROM
      (SELECT recording_id, 1 AS peak FROM skeleton_peaks UNION ALL SELECT recording_id, 0 FROM skeleton_fits)
    GROUP BY recording_id`)
  return new Map(rows.raw().all())
}

export function readSkeleton(project: Project, recordingId: number): StoredSkeleton | undefined {
  const [fit, peaks] = [readFit(project, recordingId), readPeaks(project, recordingId)]
  if (fit) return { register: fit.register, peaks, fit }
  if (peaks.length === 0) return undefined
  return { register: applicableRegisters(project)(getRecording(project, recordingId)), peaks }
}
