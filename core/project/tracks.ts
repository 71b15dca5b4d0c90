import { PROGRAM_VERSION } from '../installation.ts'
import { correctedTrack } from '../methods/pitch/corrections.ts'
import type { Track } from '../methods/pitch/track.ts'
import { ownTrack } from '../methods/turns/own-track.ts'
import { floatsOf, toBlob } from './blobs.ts'
import { readCorrections } from './corrections.ts'
import { readTurns, TURNS_VERSION } from './dialogues/side-turns.ts'
import type { Project } from './project.ts'
import { getRecording } from './recordings.ts'

/** A track without its frames. */
export interface TrackHead {
  /** New with every analysis. */
  id: number
  /** Differs whenever the corrected track does. */
  version: string
  /** The JSON of all that decided the result. */
  settings: string
  voicedFrames: number
}

const SELECT_HEADS = `
  SELECT recording_id AS recordingId, t.id, t.id || '.' || corrections_checksum || ${TURNS_VERSION} AS version, settings,
    voiced_frames AS voicedFrames FROM tracks t JOIN recordings r ON r.id = recording_id`

export function trackHeadsByRecording(project: Project): Map<number, TrackHead> {
  const rows = project.sql<TrackHead & { recordingId: number }>(SELECT_HEADS).all()
  return new Map(rows.map((head) => [head.recordingId, head]))
}

export function trackHeadOf(project: Project, recordingId: number): TrackHead | undefined {
  return project.sql<TrackHead>(`${SELECT_HEADS} WHERE recording_id = ?`).get(recordingId)
}

function readUncorrected(project: Project, recordingId: number): Track | undefined {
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

/** The last track read, since the window returns to one recording again and again. */
const lastRead = new WeakMap<Project, { head: TrackHead; uncorrected?: Track; corrected?: Track }>()

/**
 * With a person's corrections and, in a dialogue, only the speaker's own turns, as every method and export takes it. The
 * result is shared: do not change it.
 */
export function readTrack(project: Project, recordingId: number): Track | undefined {
  const head = trackHeadOf(project, recordingId)
  const last = lastRead.get(project)
  if (!head) return undefined
  if (last?.head.version === head.version) return last.corrected
  const uncorrected = last?.head.id === head.id ? last.uncorrected : readUncorrected(project, recordingId)
  const isSide = project.sql('SELECT 1 FROM recordings WHERE id = ? AND dialogue IS NOT NULL').get(recordingId)
  const turns = isSide ? readTurns(project, getRecording(project, recordingId)) : undefined
  const corrections = readCorrections(project, recordingId)
  const corrected =
    uncorrected && (turns ? ownTrack(uncorrected, turns, corrections) : correctedTrack(uncorrected, corrections))
  lastRead.set(project, { head, uncorrected, corrected })
  return corrected
}

/** The F0 and voicing of `readTrack`, for a call that reads a whole corpus. Most tracks need one query. */
export function readContour(project: Project, recordingId: number): Pick<Track, 'f0Hz' | 'voiced'> | undefined {
  const plain = project
    .sql<{ f0Hz: Buffer; voiced: Buffer }>(
      `SELECT f0_hz AS f0Hz, voiced FROM tracks JOIN recordings r ON r.id = recording_id
       WHERE r.id = ? AND dialogue IS NULL AND NOT EXISTS (SELECT 1 FROM corrections c WHERE c.recording_id = r.id)`,
    )
    .get(recordingId)
  return plain ? { f0Hz: floatsOf(plain.f0Hz), voiced: new Uint8Array(plain.voiced) } : readTrack(project, recordingId)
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
