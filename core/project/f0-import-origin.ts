/** Where an imported track came from, as its settings record it. */
import type { PitchFormat } from '../formats/pitch-file.ts'
import type { VoicingSource } from '../methods/pitch/imported-track.ts'
import type { PitchRange, Track } from '../methods/pitch/track.ts'
import type { Project } from './project.ts'
import type { TrackHead } from './tracks.ts'

const LIMITS: PitchRange = { floorHz: 30, ceilingHz: 1600 }

export interface F0Origin {
  path: string
  hash: string
  /** Among the contours of a Collection; else 0. */
  index: number
  format: PitchFormat
  voicing: VoicingSource
}

/** The range, within which pins search, is widened to hold the contour. */
export function importedSettings(project: Project, origin: F0Origin, { f0Hz }: Track, range: PitchRange): string {
  return JSON.stringify({
    imported: { ...origin, path: project.storedPath(origin.path) },
    floorHz: Math.max(LIMITS.floorHz, Math.floor(f0Hz.reduce((a, b) => Math.min(a, b), range.floorHz))),
    ceilingHz: Math.min(LIMITS.ceilingHz, Math.ceil(f0Hz.reduce((a, b) => Math.max(a, b), range.ceilingHz))),
  })
}

function storedOrigin(track: TrackHead | undefined): F0Origin | undefined {
  return track && (JSON.parse(track.settings) as { imported?: F0Origin }).imported
}

export function isImported(track: TrackHead | undefined): boolean {
  return storedOrigin(track) !== undefined
}

/** Undefined for a track of the program's own. */
export function f0OriginOf(project: Project, track: TrackHead | undefined): F0Origin | undefined {
  const origin = storedOrigin(track)
  return origin && { ...origin, path: project.diskPath(origin.path) }
}
