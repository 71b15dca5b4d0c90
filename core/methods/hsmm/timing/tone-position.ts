import type { PhraseFeatures } from './phrase-features.ts'
import { regressionValue } from './regression.ts'
import type { TimedTone, TimingModel } from './timing-model.ts'

export type Landmark = 'start' | 'accent' | 'end'

/** What each tone is measured from, and its textbook place in moras from there, for a model that never met it. */
export const TONE_PLACES: Record<TimedTone, { landmark: Landmark; usualMoras: number }> = {
  '%L': { landmark: 'start', usualMoras: 0 },
  'H-': { landmark: 'start', usualMoras: 2 },
  A: { landmark: 'accent', usualMoras: 0 },
  'L%': { landmark: 'end', usualMoras: 0 },
  LTBPM: { landmark: 'end', usualMoras: -1 },
  pH: { landmark: 'end', usualMoras: -0.6 },
  pL: { landmark: 'end', usualMoras: -0.3 },
  'H%': { landmark: 'end', usualMoras: 0 },
  'LH%': { landmark: 'end', usualMoras: 0 },
  'HL%': { landmark: 'end', usualMoras: 0 },
  'HLH%': { landmark: 'end', usualMoras: 0 },
}

/** How far a tone may be put into a neighbouring phrase. None is put into a pause. */
const OVERHANG_MORAS = 0.5

/** HTS labels write a final accent like none, so an A in an unaccented phrase is measured from its end. */
export function landmarkPosition(tone: TimedTone, { moras, accentType }: PhraseFeatures): number {
  return { start: 0, accent: accentType || moras, end: moras }[TONE_PLACES[tone].landmark]
}

/** Mora-normalised. */
export function predictPosition({ positions }: TimingModel, tone: TimedTone, features: PhraseFeatures): number {
  const regression = positions[tone]
  const offset = regression ? regressionValue(regression, features) : TONE_PLACES[tone].usualMoras
  const earliest = features.pauseBefore ? 0 : -OVERHANG_MORAS
  const latest = features.moras + (features.pauseAfter ? 0 : OVERHANG_MORAS)
  return Math.min(latest, Math.max(earliest, landmarkPosition(tone, features) + offset))
}
