import { FEATURES, type Feature } from './frame-features.ts'
import { LOWEST_DB } from './levels.ts'
import type { Contour } from './trace-contour.ts'
import { STEP_SECONDS } from './track.ts'

export type Measured = Pick<Contour, 'features' | 'intensityDb' | 'levelsDb' | 'speechDb'>

export const FRAMES_PER_SECOND = Math.round(1 / STEP_SECONDS)
/** Short enough for the pieces of a long recording to agree with the whole. */
const REACH_SECONDS = 4
/** Levels have windows of five to eight frames, so every eighth tells enough. */
const STRIDE = 8
const SAMPLES_PER_SECOND = FRAMES_PER_SECOND / STRIDE
/** The background is the level that this share of the frames stays under. */
const BACKGROUND_SHARE = 0.05

/** About 45 dB below the speech, as a scaled level. */
const FAINTEST_RIVAL = -1.7

/** From 0 at 14 dB below the speech to 1 at 9 dB below. */
const loudness = (level: number): number => Math.max(0, Math.min(1, 3 * (level - 0.4)))

const column = (name: Feature): number => FEATURES.indexOf(name)
const [LOG_F0, CORRELATION, LEVEL] = [column('logF0'), column('lowCorrelation'), column('wideLevel')]
/** The bands whose backgrounds are measured. */
export const BAND_COLUMNS = (['bassLevel', 'middleLevel', 'topLevel', 'hissLevel'] as const).map(column)

/** What the recording is like around one second. Levels are scaled as the features are, except the first. */
export interface Surroundings {
  backgroundDb: number
  bandBackgrounds: number[]
  /** The level that a quarter of the frames stay under, which another talker raises though the background stays low. */
  quartile: number
  /** The steepest falls of level in 40 ms, which a reverberant room slows. */
  fall: number
  /** The mean log F0 of the loud voice, and the share of the time that it takes. */
  register: number
  loudShare: number
  /** Its mean level, which lies further below the loudest in some voices than in others. */
  loudLevel: number
  /** The share of the time taken by periodic sound that never gets loud, and the mean level that it does reach. */
  rivalShare: number
  rivalLevel: number
}

/**
 * One for each second.
 * @param ridgePeaks for each frame, the level of the loudest frame on the same unbroken stretch of voice
 */
export function surroundingsOf({ features, levelsDb }: Measured, ridgePeaks: Float32Array): Surroundings[] {
  const count = Math.ceil(levelsDb.length / STRIDE)
  const series = (): Float32Array => new Float32Array(count)
  const [sampledDb, wideLevels, changes] = [series(), series(), series()]
  const bandLevels = BAND_COLUMNS.map(series)
  const [loudSums, pitchSums, loudLevelSums, rivalSums, rivalLevelSums] = [0, 1, 2, 3, 4].map(
    () => new Float64Array(count + 1),
  )
  for (let i = 0, frame = 0; i < count; i++, frame += STRIDE) {
    const at = frame * FEATURES.length
    sampledDb[i] = levelsDb[frame]
    wideLevels[i] = features[at + LEVEL]
    for (let band = 0; band < BAND_COLUMNS.length; band++) bandLevels[band][i] = features[at + BAND_COLUMNS[band]]
    changes[i] = i === 0 ? 0 : bandLevels[1][i] - bandLevels[1][i - 1]
    const periodic = Math.max(0, 2 * features[at + CORRELATION] - 1)
    const loud = periodic * loudness(wideLevels[i])
    const rival = wideLevels[i] > FAINTEST_RIVAL ? periodic * (1 - loudness(ridgePeaks[frame])) : 0
    loudSums[i + 1] = loudSums[i] + loud
    pitchSums[i + 1] = pitchSums[i] + loud * features[at + LOG_F0]
    loudLevelSums[i + 1] = loudLevelSums[i] + loud * wideLevels[i]
    rivalSums[i + 1] = rivalSums[i] + rival
    rivalLevelSums[i + 1] = rivalLevelSums[i] + rival * ridgePeaks[frame]
  }
  const levels = quantileReader(sampledDb, LOWEST_DB, 1)
  const [wide, falls, ...bands] = [wideLevels, changes, ...bandLevels].map((values) =>
    quantileReader(values, -3, 1 / 30),
  )
  return Array.from({ length: Math.ceil(count / SAMPLES_PER_SECOND) }, (_, second) => {
    const start = Math.max(0, (second - REACH_SECONDS) * SAMPLES_PER_SECOND)
    const end = Math.min(count, (second + 1 + REACH_SECONDS) * SAMPLES_PER_SECOND)
    const total = (sums: Float64Array): number => sums[end] - sums[start]
    return {
      backgroundDb: levels(start, end, BACKGROUND_SHARE),
      bandBackgrounds: bands.map((band) => band(start, end, BACKGROUND_SHARE)),
      quartile: wide(start, end, 0.25),
      fall: falls(start, end, 0.04),
      register: total(pitchSums) / (total(loudSums) + 1e-3),
      loudShare: total(loudSums) / (end - start),
      loudLevel: (total(loudLevelSums) + 1) / (total(loudSums) + 1),
      rivalShare: total(rivalSums) / (end - start),
      rivalLevel: (total(rivalLevelSums) - 2) / (total(rivalSums) + 1),
    }
  })
}

/** Quantiles of stretches of the values. Sorting is slow, so a count in bins first finds the few that matter. */
function quantileReader(
  values: Float32Array,
  lowest: number,
  binWidth: number,
): (start: number, end: number, share: number) => number {
  const counts = new Int32Array(256)
  const near = new Float32Array((2 * REACH_SECONDS + 1) * SAMPLES_PER_SECOND)
  const bins = new Uint8Array(values.length)
  for (let i = 0; i < bins.length; i++) bins[i] = Math.max(0, Math.min(255, (values[i] - lowest) / binWidth))
  return (start, end, share) => {
    counts.fill(0)
    for (let i = start; i < end; i++) counts[bins[i]]++
    let rank = Math.floor(share * (end - start))
    let bin = 0
    while (rank >= counts[bin]) rank -= counts[bin++]
    let found = 0
    for (let i = start; i < end; i++) if (bins[i] === bin) near[found++] = values[i]
    return near.subarray(0, found).sort()[rank]
  }
}
