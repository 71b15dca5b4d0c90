import mixture from '../../../resources/weights/movement-mixture.json' with { type: 'json' }
import type { Signal } from '../../audio/signal.ts'
import { userError } from '../../errors.ts'
import { ANALYSIS_RATE } from './analysis-signal.ts'
import type { LocalScore } from './cepstrogram.ts'
import { classifyFrames, isUsableClassifier, SHIPPED_CLASSIFIER, type Classifier } from './frame-classes.ts'
import { STATES_PER_OCTAVE } from './pitch-grid.ts'
import { bridged } from './smooth-contour.ts'
import { traceContour } from './trace-contour.ts'
import { STEP_SECONDS, type PitchRange, type Track } from './track.ts'

/** Stored with each track. `revision` rises whenever a change of code or weights alters the tracks. */
export const TRACKER_SETTINGS = {
  revision: 5,
  score: 'blended',
  stepSeconds: STEP_SECONDS,
  analysisRateHz: ANALYSIS_RATE,
  statesPerOctave: STATES_PER_OCTAVE,
} as const

export interface TrackOptions {
  score?: LocalScore
  /** Stands in for the signal's own loud level, where the signal is a piece of a longer recording. */
  loudDb?: number
  classifier?: Classifier
}

/** The continuous F0 contour of a recording, with voicing and frame classes. To cancel, throw from `onProgress`. */
export async function trackPitch(
  signal: Signal,
  range: PitchRange,
  onProgress?: (fraction: number) => void,
  { score = TRACKER_SETTINGS.score, loudDb, classifier = SHIPPED_CLASSIFIER }: TrackOptions = {},
): Promise<Track> {
  if (classifier !== SHIPPED_CLASSIFIER && !isUsableClassifier(classifier)) {
    throw userError('the frame classifier is damaged or was made by another version; retrain it')
  }
  const contour = await traceContour(signal, range, score, mixture, onProgress, { loudDb })
  const { voiced, classes, voicing } = classifyFrames(contour, classifier)
  const f0Hz = bridged(contour.f0Hz, voiced, Math.sqrt(range.floorHz * range.ceilingHz))
  onProgress?.(1)
  return { f0Hz, voiced, classes, voicing, intensityDb: contour.intensityDb }
}
