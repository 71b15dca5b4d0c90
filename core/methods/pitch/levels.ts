import { borrowRange, type Signal } from '../../audio/signal.ts'
import { decibelsOf, POWER_STEPS, windowedPowers } from '../kernels/envelope.ts'
import { frameBlocks } from './analysis-signal.ts'
import { STEP_SECONDS } from './track.ts'

export const LOWEST_DB = -120

/** The speech level sinks this fast away from loud speech, and no further than this below the recording's own. */
const DECAY_DB_PER_SECOND = 2
const DEEPEST_SAG_DB = 15
/** Sounds briefer than this in all, such as a knock on the microphone, do not set the recording's level. */
const OUTLIER_SHARE = 0.01
const LEVEL_BINS = 128

/** Each frame's power over 40 ms about its own mean, in dB re full scale, and the mean of the whole signal. */
export async function measureLevels(signal: Signal, frames: number): Promise<{ levelsDb: Float32Array; mean: number }> {
  const levelsDb = new Float32Array(frames)
  let total = 0
  for (const [first, count] of frameBlocks(frames)) {
    const edgeAt = (step: number): number =>
      Math.min(
        signal.samples,
        Math.max(0, Math.round((first + step - POWER_STEPS / 2) * STEP_SECONDS * signal.sampleRate)),
      )
    const start = edgeAt(0)
    const edges = new Int32Array(count + POWER_STEPS)
    for (let step = 0; step < edges.length; step++) edges[step] = edgeAt(step) - start
    const { powers, sum } = windowedPowers(await borrowRange(signal, start, edges[edges.length - 1]), edges)
    levelsDb.set(decibelsOf(powers, LOWEST_DB), first)
    total += sum
  }
  return { levelsDb, mean: total / Math.max(1, signal.samples) }
}

/** The level of a recording's loud speech. */
export function loudLevel(levelsDb: Float32Array): number {
  // Sorting is slow, so a count by whole decibels first finds the few levels among which the wanted one lies.
  const binOf = (levelDb: number): number => Math.min(LEVEL_BINS - 1, Math.max(0, levelDb - LOWEST_DB)) | 0
  const counts = new Int32Array(LEVEL_BINS)
  for (let frame = 0; frame < levelsDb.length; frame++) counts[binOf(levelsDb[frame])]++
  let rank = Math.floor((levelsDb.length - 1) * (1 - OUTLIER_SHARE))
  let bin = 0
  while (rank >= counts[bin]) rank -= counts[bin++]
  const near: number[] = []
  for (let frame = 0; frame < levelsDb.length; frame++) if (binOf(levelsDb[frame]) === bin) near.push(levelsDb[frame])
  return new Float32Array(near).sort()[rank]
}

/** The level of the loud speech around each frame. Other levels are taken relative to it, so gain does not matter. */
export function speechLevels(
  levelsDb: Float32Array,
  loudDb = loudLevel(levelsDb),
  deepestSagDb = DEEPEST_SAG_DB,
): Float32Array {
  const decay = DECAY_DB_PER_SECOND * STEP_SECONDS
  const speechDb = new Float32Array(levelsDb.length)
  for (let i = 0; i < speechDb.length; i++) speechDb[i] = Math.max(loudDb - deepestSagDb, Math.min(loudDb, levelsDb[i]))
  for (let i = 1; i < speechDb.length; i++) speechDb[i] = Math.max(speechDb[i], speechDb[i - 1] - decay)
  for (let i = speechDb.length - 2; i >= 0; i--) speechDb[i] = Math.max(speechDb[i], speechDb[i + 1] - decay)
  return speechDb
}
