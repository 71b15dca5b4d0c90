/** Settings for what a user is after. docs/reference/benchmarks.md says on which speech they were chosen. */
import type { UnitPart } from '../annotation/unit-parts.ts'
import type { ContourWindow } from './corpus-units.ts'
import type { Method, Normalisation } from './inventory.ts'

export const PRESET_NAMES = ['shapes', 'tones', 'accents'] as const
export type PresetName = (typeof PRESET_NAMES)[number]

export interface Preset extends ContourWindow {
  method: Method
  classes?: number
  unitPart?: UnitPart
  normalise?: Normalisation
  levelWeight?: number
}

export const PRESETS: Record<PresetName, Preset> = {
  shapes: { method: 'sloped' },
  // A rhyme starts from where the last tone ended, and ends in the next consonant's perturbation. Height varies with
  // intonation far more than shape does.
  tones: {
    ...{ method: 'kmeans', classes: 4, unitPart: 'voiced-rhyme', normalise: 'declination' },
    ...{ trimStart: 0.3, trimEnd: 0.1, levelWeight: 0.3 },
  },
  // An accent's peak or fall often comes after its syllable.
  accents: {
    ...{ method: 'kmeans', classes: 6, unitPart: 'rhyme', normalise: 'declination' },
    ...{ tailSeconds: 0.15, levelWeight: 0.3 },
  },
}
