/** Where the user left each recording. It is kept with the settings, outside the project, and so holds no names. */
import type { Span } from './time-span.ts'

export const PROJECTS_KEPT = 20
export const RECORDINGS_KEPT = 100

export interface LastPlace {
  recordingId: number
  /** The recording's length, which tells it from another that has since been given its id. */
  seconds: number
  view: Span
  /** The two ends of the selection; they are equal for a cursor. */
  anchor: number
  head: number
  tierId?: number
}

interface ProjectPlaces {
  path: string
  /** The latest first. */
  places: unknown[]
}

/** The settings' file may have been edited, or written by another version. */
function projectsIn(saved: unknown): ProjectPlaces[] {
  const entries = (Array.isArray(saved) ? saved : []) as (Partial<ProjectPlaces> | null)[]
  return entries.filter(
    (entry): entry is ProjectPlaces => typeof entry?.path === 'string' && Array.isArray(entry.places),
  )
}

function isPlace(value: unknown): value is LastPlace {
  const { recordingId, seconds, view, anchor, head } = (value ?? {}) as Partial<LastPlace>
  return [recordingId, seconds, view?.start, view?.end, anchor, head].every(Number.isFinite)
}

/** Those of the project at `path`, the latest first. */
export function placesIn(saved: unknown, path: string): LastPlace[] {
  return (
    projectsIn(saved)
      .find((project) => project.path === path)
      ?.places.filter(isPlace) ?? []
  )
}

/** What is to be saved once the user is at `place`. The projects and recordings left longest ago are forgotten. */
export function withPlace(saved: unknown, path: string, place: LastPlace): ProjectPlaces[] {
  const others = placesIn(saved, path).filter(({ recordingId }) => recordingId !== place.recordingId)
  return [
    { path, places: [place, ...others].slice(0, RECORDINGS_KEPT) },
    ...projectsIn(saved).filter((project) => project.path !== path),
  ].slice(0, PROJECTS_KEPT)
}
