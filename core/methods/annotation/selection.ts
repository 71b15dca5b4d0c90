/** Which speech a command, a form or a stored result is about. Each part that is given narrows it. */
import type { UnitPart } from './unit-parts.ts'
import { hasAttributes, type Attributes } from './attributes.ts'

export interface Selection {
  /** Empty for all. */
  speakers: string[]
  corpus?: string
  /** Ids, which outlast a renaming and are never given again. Absent for all. */
  recordings?: number[]
  /** Each as `NAME=VALUE`, with no value for the recordings that have none. Those of one name are alternatives. */
  attributes?: string[]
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
  attributes = [],
}: Selection): (recording: { id: number; speaker: string; corpus: string; attributes: Attributes }) => boolean {
  const ids = recordings && new Set(recordings)
  const fits = hasAttributes(attributes)
  return (recording) =>
    (speakers.length === 0 || speakers.includes(recording.speaker)) &&
    recording.corpus === (corpus ?? recording.corpus) &&
    (!ids || ids.has(recording.id)) &&
    fits(recording.attributes)
}
