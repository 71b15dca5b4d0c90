import type { Signal } from '../../audio/signal.ts'
import { analysisSignal, heldIfShort } from './analysis-signal.ts'
import { measureLevels } from './levels.ts'
import { frameCount } from './track.ts'

/** 16 MB of the recording, and 64 MB (35 minutes) at the analysis rate. */
const HELD_SOURCE_SAMPLES = 2 ** 22
const HELD_ANALYSIS_SAMPLES = 2 ** 24

/** A recording together with what the survey and the tracker both begin by working out. */
export interface PreparedSignal extends Signal {
  /** The sound at the analysis rate. */
  analysis: Signal
  intensityDb: Float32Array
}

/** Costs nothing for a signal that is already prepared, so callers with several uses for one can prepare it first. */
export async function prepared(signal: Signal | PreparedSignal, onMeasured?: () => void): Promise<PreparedSignal> {
  if ('analysis' in signal) return signal
  const source = await heldIfShort(signal, HELD_SOURCE_SAMPLES)
  const { levelsDb, mean } = await measureLevels(source, frameCount(signal.samples, signal.sampleRate))
  onMeasured?.()
  const analysis = await heldIfShort(analysisSignal(source, mean), HELD_ANALYSIS_SAMPLES)
  return {
    sampleRate: signal.sampleRate,
    samples: signal.samples,
    read: (start, count) => source.read(start, count),
    analysis,
    intensityDb: levelsDb,
  }
}
