import { signalOf, type Signal } from '../../audio/signal.ts'
import { cepstrogramOf } from './cepstrogram.ts'
import { gridFrequenciesHz, gridOf, STATES_PER_OCTAVE } from './pitch-grid.ts'
import { prepared } from './prepared-signal.ts'
import { frameCount, type PitchRange } from './track.ts'

const GRID = gridOf({ floorHz: 50, ceilingHz: 1000 })
const FREQUENCIES_HZ = gridFrequenciesHz(GRID)
const DEFAULT_RANGE: PitchRange = { floorHz: 60, ceilingHz: 500 }

/** A recording longer than all the excerpts together is sampled evenly. */
const EXCERPTS = 20
const EXCERPT_SECONDS = 1.5
const STRIDE_FRAMES = 4
/** A longer sound gives plenty of values at twice the stride. */
const MOST_CLOSE_FRAMES = 1000
/** A frame counts if it is this near the loudest of the survey, has a peak this high and agrees with the one before. */
const DEPTH_DB = 20
const CLEAR_PEAK = 0.7
const AGREEMENT_OCTAVES = 0.15
/** Fewer values than this say nothing about a voice. */
const FEWEST_VALUES = 8

/** Whether the survey reads all of the recording, and so can share a `prepared` signal with the tracker. */
export function isSurveyedWhole({ samples, sampleRate }: Signal): boolean {
  return samples <= EXCERPTS * Math.round(EXCERPT_SECONDS * sampleRate)
}

/** Confident F0 values in Hz, from at most half a minute of the recording. */
export async function surveyPitch(signal: Signal): Promise<Float32Array> {
  const length = Math.round(EXCERPT_SECONDS * signal.sampleRate)
  const peaks: Peak[] = []
  if (isSurveyedWhole(signal)) {
    const isLong = frameCount(signal.samples, signal.sampleRate) > MOST_CLOSE_FRAMES
    peaks.push(...(await clearPeaks(signal, isLong ? 2 * STRIDE_FRAMES : STRIDE_FRAMES)))
  } else {
    for (let excerpt = 0; excerpt < EXCERPTS; excerpt++) {
      const start = Math.round((excerpt * (signal.samples - length)) / (EXCERPTS - 1))
      peaks.push(...(await clearPeaks(signalOf(await signal.read(start, length), signal.sampleRate))))
    }
  }
  const loudestDb = Math.max(...peaks.map(({ levelDb }) => levelDb))
  return new Float32Array(peaks.filter(({ levelDb }) => levelDb > loudestDb - DEPTH_DB).map(({ hertz }) => hertz))
}

interface Peak {
  frame: number
  hertz: number
  levelDb: number
}

/** The frames, by default 20 ms apart, whose F0 is plain to see anywhere in the range of human voices. */
export async function clearPeaks(excerpt: Signal, stride = STRIDE_FRAMES): Promise<Peak[]> {
  const { analysis, levelsDb } = await prepared(excerpt)
  const rows = Math.ceil(levelsDb.length / stride)
  const salience = await cepstrogramOf(analysis, GRID, 'blended')(0, rows, stride)
  const peaks: Peak[] = []
  let previous = NaN
  for (let row = 0; row < rows; row++) {
    const state = clearState(salience, row * GRID.states)
    if (Math.abs(state - previous) <= AGREEMENT_OCTAVES * STATES_PER_OCTAVE) {
      const frame = row * stride
      peaks.push({ frame, hertz: FREQUENCIES_HZ[state], levelDb: levelsDb[frame] })
    }
    previous = state
  }
  return peaks
}

/** The state of the highest value, or NaN if that is low or at an end of the row, where it need not be a peak. */
function clearState(salience: Float32Array, rowStart: number): number {
  let best = 0
  let highest = CLEAR_PEAK
  for (let state = 0, { states } = GRID; state < states; state++) {
    if (salience[rowStart + state] > highest) highest = salience[rowStart + (best = state)]
  }
  return best > 0 && best < GRID.states - 1 ? best : NaN
}

/**
 * A search range with room beyond the values seen. It also covers the middle half of each single survey, so a second
 * voice among a speaker's recordings is not cut off, however few of them it has.
 */
export function estimateRange(surveys: Float32Array[]): PitchRange {
  const pooled = new Float32Array(surveys.flatMap((survey) => [...survey])).sort()
  if (pooled.length < FEWEST_VALUES)
    return {
      ...DEFAULT_RANGE,
      ceilingHz: Math.max(DEFAULT_RANGE.ceilingHz, ...pooled.map((hertz) => Math.ceil(1.5 * hertz))),
    }
  const quantile = (sorted: Float32Array, share: number): number => sorted[Math.round(share * (sorted.length - 1))]
  const singles = surveys.filter((survey) => survey.length >= FEWEST_VALUES).map((survey) => survey.toSorted())
  const lowHz = Math.min(quantile(pooled, 0.1), ...singles.map((survey) => quantile(survey, 0.25)))
  const highHz = Math.max(quantile(pooled, 0.9), ...singles.map((survey) => quantile(survey, 0.75)))
  return { floorHz: Math.max(40, Math.floor(0.6 * lowHz)), ceilingHz: Math.min(1400, Math.ceil(1.8 * highHz)) }
}
