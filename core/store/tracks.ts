import { PROGRAM_VERSION } from '../installation.ts'
import type { Track } from '../pitch/track.ts'
import { floatsOf, toBlob } from './blobs.ts'
import type { Project } from './project.ts'

/** A track without its frames. */
export interface TrackHead {
  /** New with every analysis. */
  id: number
  /** The JSON of all that decided the result. */
  settings: string
  voicedFrames: number
}

export function trackHeadsByRecording(project: Project): Map<number, TrackHead> {
  const rows = project.sql<TrackHead & { recordingId: number }>(
    'SELECT recording_id AS recordingId, id, settings, voiced_frames AS voicedFrames FROM tracks',
  )
  return new Map(rows.all().map(({ recordingId, ...head }) => [recordingId, head]))
}

export function readTrack(project: Project, recordingId: number): Track | undefined {
  const row = project
    .sql<Record<keyof Track, Buffer>>(
      'SELECT f0_hz AS f0Hz, voiced, classes, voicing, intensity_db AS intensityDb FROM tracks WHERE recording_id = ?',
    )
    .get(recordingId)
  return (
    row && {
      f0Hz: floatsOf(row.f0Hz),
      voiced: new Uint8Array(row.voiced),
      classes: new Uint8Array(row.classes),
      voicing: floatsOf(row.voicing),
      intensityDb: floatsOf(row.intensityDb),
    }
  )
}

export function saveTrack(project: Project, recordingId: number, track: Track, settings: string): void {
  project.insert(
    `INSERT OR REPLACE INTO tracks
       (recording_id, settings, program_version, voiced_frames, f0_hz, voiced, classes, voicing, intensity_db)
     VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)`,
    recordingId,
    settings,
    PROGRAM_VERSION,
    track.voiced.reduce((sum, voiced) => sum + voiced, 0),
    ...[track.f0Hz, track.voiced, track.classes, track.voicing, track.intensityDb].map(toBlob),
  )
}

export function trackIdOf(project: Project, recordingId: number): number | undefined {
  return project.sql<{ id: number }>('SELECT id FROM tracks WHERE recording_id = ?').get(recordingId)?.id
}

const lastViewed = new WeakMap<Project, { id?: number; track?: Track }>()

/** `readTrack` for a caller that returns to one recording again and again. The result is shared: do not change it. */
export function viewTrack(project: Project, recordingId: number): Track | undefined {
  const id = trackIdOf(project, recordingId)
  if (lastViewed.get(project)?.id !== id) lastViewed.set(project, { id, track: readTrack(project, recordingId) })
  return lastViewed.get(project)?.track
}
