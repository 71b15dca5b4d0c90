/** Which speech a command, a form or a stored result is about. Each part that is given narrows it. */
import type { UnitPart } from './unit-parts.ts'

export interface Selection {
  /** Empty for all. */
  speakers: string[]
  corpus?: string
  /** Ids, which outlast a renaming and are never given again. Absent for all. */
  recordings?: number[]
}

export interface UnitSelection extends Selection {
  /** An interval tier's name or role. */
  tier: string
  /** Empty for all. */
  labels: string[]
  /** A search, at whose hits the units lie. */
  where?: string
  /** The whole unit where it is absent. */
  unitPart?: UnitPart
}

export function isSelectedBy({
  speakers,
  corpus,
  recordings,
}: Selection): (recording: { id: number; speaker: string; corpus: string }) => boolean {
  const ids = recordings && new Set(recordings)
  return (recording) =>
    (speakers.length === 0 || speakers.includes(recording.speaker)) &&
    recording.corpus === (corpus ?? recording.corpus) &&
    (!ids || ids.has(recording.id))
}
