import mixture from '../../resources/weights/movement-mixture.json' with { type: 'json' }
import network from '../../resources/weights/voicing-network.json' with { type: 'json' }
import type { Signal } from '../audio/signal.ts'
import { ANALYSIS_RATE } from './analysis-signal.ts'
import type { LocalScore } from './cepstrogram.ts'
import { LOWEST_DB } from './levels.ts'
import { STATES_PER_OCTAVE } from './pitch-grid.ts'
import { bridged } from './smooth-contour.ts'
import { traceContour } from './trace-contour.ts'
import { FRAME_CLASSES, STEP_SECONDS, type PitchRange, type Track } from './track.ts'
import { estimateVoicing } from './voicing-network.ts'

/** Stored with each track. `revision` rises whenever a change of code or weights alters the tracks. */
export const TRACKER_SETTINGS = {
  revision: 1,
  score: 'blended',
  stepSeconds: STEP_SECONDS,
  analysisRateHz: ANALYSIS_RATE,
  statesPerOctave: STATES_PER_OCTAVE,
} as const

/** A frame without voicing is silence when it is this far below the speech around it. */
const SILENCE_DEPTH_DB = 35

const [VOICED, UNVOICED, SILENCE] = (['voiced', 'unvoiced', 'silence'] as const).map((name) =>
  FRAME_CLASSES.indexOf(name),
)

/** The continuous F0 contour of a recording, with voicing. To cancel, throw from `onProgress`. */
export async function trackPitch(
  signal: Signal,
  range: PitchRange,
  onProgress?: (fraction: number) => void,
  { score = TRACKER_SETTINGS.score }: { score?: LocalScore } = {},
): Promise<Track> {
  const { f0Hz, features, intensityDb, speechDb } = await traceContour(signal, range, score, mixture, onProgress)
  const voicing = estimateVoicing(network, features).map((value, frame) => (intensityDb[frame] > LOWEST_DB ? value : 0))
  const voiced = new Uint8Array(voicing.length).map((_, frame) => (voicing[frame] > 0.5 ? 1 : 0))
  const classes = voiced.map((isVoiced, frame) => {
    if (isVoiced) return VOICED
    return intensityDb[frame] > Math.max(LOWEST_DB, speechDb[frame] - SILENCE_DEPTH_DB) ? UNVOICED : SILENCE
  })
  onProgress?.(1)
  return {
    f0Hz: bridged(f0Hz, voicing, Math.sqrt(range.floorHz * range.ceilingHz)),
    voiced,
    classes,
    voicing,
    intensityDb,
  }
}
