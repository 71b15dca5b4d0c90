import type { Signal } from '../../audio/signal.ts'
import { analysisSignal, heldIfShort } from './analysis-signal.ts'
import { withoutHum } from './cancel-hum.ts'
import { findHum } from './find-hum.ts'
import { measureHiss } from './hiss-levels.ts'
import { loudLevel, measureLevels } from './levels.ts'
import { frameCount } from './track.ts'

/** 4 MB of the recording, and 64 MB (35 minutes) at the analysis rate. */
const HELD_SOURCE_SAMPLES = 2 ** 20
const HELD_ANALYSIS_SAMPLES = 2 ** 24

/** A recording together with what the survey and the tracker both begin by working out. */
export interface PreparedSignal extends Signal {
  /** The sound at the analysis rate, without hum, and the level of each of its frames. */
  analysis: Signal
  levelsDb: Float32Array
  /** The level of the loud speech in that band. */
  loudDb: number
  intensityDb: Float32Array
  /** Each frame's power above the analysis band. */
  hissPowers: Float32Array
}

/**
 * Costs nothing for a signal that is already prepared, so callers with several uses for one can prepare it first.
 * @param wholeLoudDb stands in for the signal's own loud level, where it is a piece of a longer recording
 */
export async function prepared(
  signal: Signal | PreparedSignal,
  wholeLoudDb?: number,
  onMeasured?: () => void,
): Promise<PreparedSignal> {
  if ('analysis' in signal) return signal
  const frames = frameCount(signal.samples, signal.sampleRate)
  const source = await heldIfShort(signal, HELD_SOURCE_SAMPLES)
  const { levelsDb: intensityDb, mean } = await measureLevels(source, frames)
  const hissPowers = await measureHiss(source, frames)
  onMeasured?.()
  let analysis = await heldIfShort(analysisSignal(source, mean), HELD_ANALYSIS_SAMPLES)
  let { levelsDb } = await measureLevels(analysis, frames)
  const loudDb = wholeLoudDb ?? loudLevel(levelsDb)
  const hum = await findHum(analysis, levelsDb, loudDb)
  if (hum.some((bins) => bins.length > 0)) {
    analysis = await heldIfShort(withoutHum(analysis, hum), HELD_ANALYSIS_SAMPLES)
    levelsDb = (await measureLevels(analysis, frames)).levelsDb
  }
  return {
    sampleRate: signal.sampleRate,
    samples: signal.samples,
    read: (start, count) => source.read(start, count),
    analysis,
    levelsDb,
    loudDb,
    intensityDb,
    hissPowers,
  }
}
