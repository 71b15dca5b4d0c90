import { FEATURES } from './frame-features.ts'
import { LOWEST_DB } from './levels.ts'
import { BAND_COLUMNS, FRAMES_PER_SECOND, surroundingsOf, type Measured } from './surroundings.ts'

/** How a frame stands to the rest of the recording. These follow its FEATURES in a row of inputs. */
const RELATIONS = [
  'audibility',
  'nearRegister',
  'farRegister',
  'movement',
  'bassAboveBackground',
  'middleAboveBackground',
  'topAboveBackground',
  'hissAboveBackground',
  'ridgePeakBefore',
  'ridgePeakAfter',
  'peakBefore',
  'peakAfter',
  'quartile',
  'fall',
  'loudLevel',
  'rivalShare',
  'rivalLevel',
] as const
export const INPUT_WIDTH = FEATURES.length + RELATIONS.length
export const AUDIBILITY = FEATURES.length + RELATIONS.indexOf('audibility')

/** A frame is inaudible when it is this far below the speech around it, or this near the background. */
const SILENCE_DEPTH_DB = 35
const BACKGROUND_MARGIN_DB = 4
/** A recording with no pause has no background to measure, so nothing this near the speech counts as one. */
const LOUDEST_BACKGROUND_DB = -15
/** F0 is compared with its mean over the clearly periodic frames within 0.75 s. */
const REGISTER_REACH = 150
/** The memory of a loud frame fades by 6 dB a second along a stretch of voice, and by 45 dB otherwise. */
const FADING = { ridge: 0.002, plain: 0.015 }
const FAINTEST_LEVEL = -3

const WIDTH = FEATURES.length
const [LOG_F0, CORRELATION, LEVEL] = (['logF0', 'lowCorrelation', 'wideLevel'] as const).map((name) =>
  FEATURES.indexOf(name),
)

const within = (limit: number, value: number): number => (value > limit ? limit : value < -limit ? -limit : value)

/**
 * For each frame, the loudest level that it has come from, in the direction of `step`: by any way, and along a stretch
 * of voice. A soft ending hangs on a loud vowel in this way, and a distant talker does not.
 */
function peaksBehind(features: Float32Array, step: 1 | -1): { ridge: Float32Array; plain: Float32Array } {
  const frames = features.length / WIDTH
  const peaks = { ridge: new Float32Array(frames), plain: new Float32Array(frames) }
  let ridge = FAINTEST_LEVEL
  let plain = FAINTEST_LEVEL
  let logF0 = 0
  for (let left = frames, frame = step > 0 ? 0 : frames - 1; left > 0; left--, frame += step) {
    const at = frame * WIDTH
    const jump = Math.max(0, Math.abs(features[at + LOG_F0] - logF0) - 0.05)
    const aperiodicity = Math.max(0, 0.3 - features[at + CORRELATION])
    logF0 = features[at + LOG_F0]
    peaks.ridge[frame] = ridge = Math.max(features[at + LEVEL], ridge - FADING.ridge - 3 * jump - 0.3 * aperiodicity)
    peaks.plain[frame] = plain = Math.max(features[at + LEVEL], plain - FADING.plain)
  }
  return peaks
}

/** Gives `count` rows from frame `first` on. The recording's first and last rows stand for those beyond it. */
export function inputReader(measured: Measured): (first: number, count: number) => Float32Array {
  const { features, intensityDb, levelsDb, speechDb } = measured
  const frames = intensityDb.length
  const [before, after] = [peaksBehind(features, 1), peaksBehind(features, -1)]
  const ridgePeaks = new Float32Array(frames)
  const [weightSums, pitchSums] = [new Float64Array(frames + 1), new Float64Array(frames + 1)]
  for (let frame = 0, at = 0; frame < frames; frame++, at += WIDTH) {
    const weight = Math.max(0, features[at + CORRELATION] - 0.6) * Math.max(0, features[at + LEVEL] + 0.5)
    weightSums[frame + 1] = weightSums[frame] + weight
    pitchSums[frame + 1] = pitchSums[frame] + weight * features[at + LOG_F0]
    ridgePeaks[frame] = Math.max(before.ridge[frame], after.ridge[frame])
  }
  const surroundings = surroundingsOf(measured, ridgePeaks)
  return (first, count) => {
    const rows = new Float32Array(count * INPUT_WIDTH)
    for (let row = 0, at = 0; row < count; row++) {
      const frame = Math.min(frames - 1, Math.max(0, first + row))
      const own = frame * WIDTH
      const around = surroundings[(frame / FRAMES_PER_SECOND) | 0]
      for (let from = own, end = own + WIDTH; from < end; from++) rows[at++] = features[from]
      const silenceDb = Math.max(
        LOWEST_DB,
        speechDb[frame] - SILENCE_DEPTH_DB,
        Math.min(around.backgroundDb + BACKGROUND_MARGIN_DB, speechDb[frame] + LOUDEST_BACKGROUND_DB),
      )
      // A sibilant may have nearly all its power above the analysis band, where there is no hum to speak of.
      const hissDb = speechDb[frame] + 15 * features[own + BAND_COLUMNS[3]] - 35
      const isHiss = features[own + BAND_COLUMNS[3]] > around.bandBackgrounds[3] + 0.4
      rows[at++] = within(1, (Math.max(levelsDb[frame], isHiss ? hissDb + 3 : LOWEST_DB) - silenceDb) / 5)
      const logF0 = features[own + LOG_F0]
      const start = Math.max(0, frame - REGISTER_REACH)
      const end = Math.min(frames, frame + REGISTER_REACH + 1)
      const weight = weightSums[end] - weightSums[start]
      rows[at++] = within(2, (2 * (weight * logF0 - (pitchSums[end] - pitchSums[start]))) / (weight + 1))
      rows[at++] = within(2, 2 * (logF0 - around.register) * Math.min(1, 30 * around.loudShare))
      rows[at++] = 5 * Math.sqrt(Math.abs(logF0 - features[Math.max(0, own - WIDTH) + LOG_F0])) - 0.7
      for (let band = 0; band < BAND_COLUMNS.length; band++) {
        rows[at++] = within(1.5, features[own + BAND_COLUMNS[band]] - around.bandBackgrounds[band] - 1)
      }
      rows[at++] = before.ridge[frame]
      rows[at++] = after.ridge[frame]
      rows[at++] = before.plain[frame]
      rows[at++] = after.plain[frame]
      rows[at++] = around.quartile + 1
      rows[at++] = 2 * around.fall + 1.5
      rows[at++] = 5 * (around.loudLevel - 1)
      rows[at++] = 4 * Math.sqrt(around.rivalShare) - 1
      rows[at++] = around.rivalLevel + 0.5
    }
    return rows
  }
}
