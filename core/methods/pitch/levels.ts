import { borrowRange, type Signal } from '../../audio/signal.ts'
import { frameBlocks } from './analysis-signal.ts'
import { STEP_SECONDS } from './track.ts'

export const LOWEST_DB = -120

/** A Hann window of 40 ms, with one weight for each step of 5 ms. */
const WEIGHTS = Float64Array.from({ length: 8 }, (_, step) => Math.sin((Math.PI * (step + 0.5)) / 8) ** 2)

/** The speech level sinks this fast away from loud speech, and no further than this below the recording's own. */
const DECAY_DB_PER_SECOND = 2
const DEEPEST_SAG_DB = 15
/** Sounds briefer than this in all, such as a knock on the microphone, do not set the recording's level. */
const OUTLIER_SHARE = 0.01
const LEVEL_BINS = 128

function decibels(power: number): number {
  return power > 1e-12 ? (10 / Math.LN10) * Math.log(power) : LOWEST_DB
}

/** Each frame's power about its own mean, in dB re full scale, and the mean of the whole signal. */
export async function measureLevels(signal: Signal, frames: number): Promise<{ levelsDb: Float32Array; mean: number }> {
  const levelsDb = new Float32Array(frames)
  const lead = WEIGHTS.length / 2
  let total = 0
  for (const [first, count] of frameBlocks(frames)) {
    const edges = new Float64Array(count + WEIGHTS.length).map((_, step) =>
      Math.min(signal.samples, Math.max(0, Math.round((first + step - lead) * STEP_SECONDS * signal.sampleRate))),
    )
    const samples = await borrowRange(signal, edges[0], edges[edges.length - 1] - edges[0])
    total += measureBlock(samples, edges, levelsDb.subarray(first, first + count))
  }
  return { levelsDb, mean: total / Math.max(1, signal.samples) }
}

/** Fills `levelsDb`, and returns the sum of the samples in the steps that follow its frames' centres. */
function measureBlock(samples: Float32Array, edges: Float64Array, levelsDb: Float32Array): number {
  const sums = new Float64Array(edges.length - 1)
  const squares = new Float64Array(edges.length - 1)
  for (let step = 0; step < sums.length; step++) {
    let sum = 0
    let square = 0
    for (let i = (edges[step] - edges[0]) | 0, end = (edges[step + 1] - edges[0]) | 0; i < end; i++) {
      sum += samples[i]
      square += samples[i] * samples[i]
    }
    sums[step] = sum
    squares[step] = square
  }
  let total = 0
  for (let frame = 0; frame < levelsDb.length; frame++) {
    let weight = 0
    let sum = 0
    let square = 0
    for (let step = 0; step < WEIGHTS.length; step++) {
      weight += WEIGHTS[step] * (edges[frame + step + 1] - edges[frame + step])
      sum += WEIGHTS[step] * sums[frame + step]
      square += WEIGHTS[step] * squares[frame + step]
    }
    levelsDb[frame] = weight > 0 ? decibels(square / weight - (sum / weight) ** 2) : LOWEST_DB
    total += sums[frame + WEIGHTS.length / 2]
  }
  return total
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
export function speechLevels(levelsDb: Float32Array, loudDb = loudLevel(levelsDb)): Float32Array {
  const decay = DECAY_DB_PER_SECOND * STEP_SECONDS
  const speechDb = levelsDb.map((level) => Math.max(loudDb - DEEPEST_SAG_DB, Math.min(loudDb, level)))
  for (let i = 1; i < speechDb.length; i++) speechDb[i] = Math.max(speechDb[i], speechDb[i - 1] - decay)
  for (let i = speechDb.length - 2; i >= 0; i--) speechDb[i] = Math.max(speechDb[i], speechDb[i + 1] - decay)
  return speechDb
}
