import { FEATURES } from './frame-features.ts'
import { LOWEST_DB } from './levels.ts'
import type { Contour } from './trace-contour.ts'
import { STEP_SECONDS } from './track.ts'

/** A row holds a frame's FEATURES, then its audibility, then its F0 relative to the speech around it. */
export const INPUT_WIDTH = FEATURES.length + 2
export const AUDIBILITY = FEATURES.length

/** A frame is inaudible when it is this far below the speech around it, */
const SILENCE_DEPTH_DB = 35
/** or this near the background, which is the level that the quietest share of the frames nearby stays under. */
const BACKGROUND_MARGIN_DB = 4
const BACKGROUND_SHARE = 0.05
/** Less than the overlap between the pieces of a long recording, so that they agree with the whole. */
const BACKGROUND_REACH_SECONDS = 6
const FRAMES_PER_SECOND = Math.round(1 / STEP_SECONDS)
/** Levels have a window of eight frames, so every fourth tells enough. */
const BACKGROUND_STRIDE = 4
/** A recording with no pause has no background to measure, so nothing this near the speech counts as one. */
const LOUDEST_BACKGROUND_DB = -15
/** F0 is compared with its mean over the clearly periodic frames within 0.75 s. */
const REGISTER_REACH = 150

const [LOG_F0, CORRELATION, LEVEL] = (['logF0', 'lowCorrelation', 'wideLevel'] as const).map((name) =>
  FEATURES.indexOf(name),
)

export type Measured = Pick<Contour, 'features' | 'intensityDb' | 'speechDb'>

/** One level for each second. */
function backgroundLevels(intensityDb: Float32Array): Float32Array {
  const sampled = new Float32Array(Math.ceil(intensityDb.length / BACKGROUND_STRIDE))
  for (let i = 0; i < sampled.length; i++) sampled[i] = intensityDb[i * BACKGROUND_STRIDE]
  const placeOf = (second: number): number => Math.max(0, (second * FRAMES_PER_SECOND) / BACKGROUND_STRIDE)
  return new Float32Array(Math.ceil(intensityDb.length / FRAMES_PER_SECOND)).map((_, second) => {
    const nearby = sampled.slice(
      placeOf(second - BACKGROUND_REACH_SECONDS),
      placeOf(second + 1 + BACKGROUND_REACH_SECONDS),
    )
    return nearby.sort()[Math.floor(BACKGROUND_SHARE * nearby.length)]
  })
}

/** Gives `count` rows from frame `first` on. The recording's first and last rows stand for those beyond it. */
export function inputReader({
  features,
  intensityDb,
  speechDb,
}: Measured): (first: number, count: number) => Float32Array {
  const frames = intensityDb.length
  const width = FEATURES.length
  const backgroundDb = backgroundLevels(intensityDb)
  const [weightSums, pitchSums] = [new Float64Array(frames + 1), new Float64Array(frames + 1)]
  for (let frame = 0, at = 0; frame < frames; frame++, at += width) {
    const weight = Math.max(0, features[at + CORRELATION] - 0.6) * Math.max(0, features[at + LEVEL] + 0.5)
    weightSums[frame + 1] = weightSums[frame] + weight
    pitchSums[frame + 1] = pitchSums[frame] + weight * features[at + LOG_F0]
  }
  return (first, count) => {
    const rows = new Float32Array(count * INPUT_WIDTH)
    for (let row = 0, at = 0; row < count; row++) {
      const frame = Math.min(frames - 1, Math.max(0, first + row))
      for (let from = frame * width, end = from + width; from < end; from++) rows[at++] = features[from]
      const silenceDb = Math.max(
        LOWEST_DB,
        speechDb[frame] - SILENCE_DEPTH_DB,
        Math.min(
          backgroundDb[(frame / FRAMES_PER_SECOND) | 0] + BACKGROUND_MARGIN_DB,
          speechDb[frame] + LOUDEST_BACKGROUND_DB,
        ),
      )
      rows[at++] = Math.max(-1, Math.min(1, (intensityDb[frame] - silenceDb) / 5))
      const start = Math.max(0, frame - REGISTER_REACH)
      const end = Math.min(frames, frame + REGISTER_REACH + 1)
      const weight = weightSums[end] - weightSums[start]
      const octaves = (weight * features[frame * width + LOG_F0] - (pitchSums[end] - pitchSums[start])) / (weight + 1)
      rows[at++] = Math.max(-2, Math.min(2, 2 * octaves))
    }
    return rows
  }
}
