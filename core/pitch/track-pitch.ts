import mixture from '../../resources/weights/movement-mixture.json' with { type: 'json' }
import network from '../../resources/weights/voicing-network.json' with { type: 'json' }
import type { Signal } from '../audio/signal.ts'
import { ANALYSIS_RATE } from './analysis-signal.ts'
import type { LocalScore } from './cepstrogram.ts'
import { classifyFrames } from './frame-classes.ts'
import { LOWEST_DB } from './levels.ts'
import { STATES_PER_OCTAVE } from './pitch-grid.ts'
import { bridged } from './smooth-contour.ts'
import { traceContour } from './trace-contour.ts'
import { STEP_SECONDS, type PitchRange, type Track } from './track.ts'
import { estimateVoicing } from './voicing-network.ts'

/** Stored with each track. `revision` rises whenever a change of code or weights alters the tracks. */
export const TRACKER_SETTINGS = {
  revision: 2,
  score: 'blended',
  stepSeconds: STEP_SECONDS,
  analysisRateHz: ANALYSIS_RATE,
  statesPerOctave: STATES_PER_OCTAVE,
} as const

/** The continuous F0 contour of a recording, with voicing. To cancel, throw from `onProgress`. */
export async function trackPitch(
  signal: Signal,
  range: PitchRange,
  onProgress?: (fraction: number) => void,
  { score = TRACKER_SETTINGS.score }: { score?: LocalScore } = {},
): Promise<Track> {
  const contour = await traceContour(signal, range, score, mixture, onProgress)
  const { features, intensityDb } = contour
  const voicing = estimateVoicing(network, features).map((value, frame) => (intensityDb[frame] > LOWEST_DB ? value : 0))
  const voiced = new Uint8Array(voicing.length).map((_, frame) => (voicing[frame] > 0.5 ? 1 : 0))
  const f0Hz = bridged(contour.f0Hz, voiced, Math.sqrt(range.floorHz * range.ceilingHz))
  onProgress?.(1)
  return { f0Hz, voiced, classes: classifyFrames(contour, voiced), voicing, intensityDb }
}
