import type { Signal } from '../../audio/signal.ts'
import { frameBlocks } from './analysis-signal.ts'
import { cepstrogramOf, type LocalScore } from './cepstrogram.ts'
import { FEATURES, measureFrames } from './frame-features.ts'
import { speechLevels } from './levels.ts'
import { frameWeights } from './local-score.ts'
import { transitionScores, type MovementComponent } from './movement-mixture.ts'
import { searchPath, type ScoredBlock } from './path-search.ts'
import { gridFrequenciesHz, gridOf } from './pitch-grid.ts'
import { prepared } from './prepared-signal.ts'
import { keptWithin, smoothed } from './smooth-contour.ts'
import { frameCount, type PitchRange } from './track.ts'

/** The shares of the work done when the levels are known, and when the path is. */
const PREPARED = 0.2
const SEARCHED = 0.7

/** If the speech level sank further during a long pause, a distant talker would come to pass for the speaker. */
const DEEPEST_SAG_DB = 8

/** The cepstrogram's window is so long that a row between two others is as good as their mean. */
const FRAMES_PER_ROW = 2

const transitionsByMixture = new WeakMap<MovementComponent[], Float32Array>()

/** All that is known of a recording before its frames are classified. */
export interface Contour {
  f0Hz: Float32Array
  /** A row of FEATURES for each frame. */
  features: Float32Array
  intensityDb: Float32Array
  /** In the analysis band, without hum. */
  levelsDb: Float32Array
  /** The level of the loud speech around each frame. */
  speechDb: Float32Array
  /** The sound at the analysis rate. */
  analysis: Signal
}

/**
 * Three passes, each a block at a time: levels, the optimal path, and measurements along that path.
 * `loudDb` stands in for the signal's own loud level, where the signal is a piece of a longer recording.
 */
export async function traceContour(
  signal: Signal,
  range: PitchRange,
  score: LocalScore,
  mixture: MovementComponent[],
  onProgress?: (fraction: number) => void,
  { loudDb }: { loudDb?: number } = {},
): Promise<Contour> {
  const grid = gridOf(range)
  const frames = frameCount(signal.samples, signal.sampleRate)
  const sound = await prepared(signal, loudDb, () => onProgress?.(PREPARED / 2))
  const { analysis, levelsDb, intensityDb, hissPowers } = sound
  const speechDb = speechLevels(levelsDb, sound.loudDb, DEEPEST_SAG_DB)

  const blended = cepstrogramOf(analysis, grid, 'blended')
  const published = score === 'published' ? cepstrogramOf(analysis, grid, score) : undefined
  async function* scoredBlocks(): AsyncGenerator<ScoredBlock> {
    for (const [first, count] of frameBlocks(frames)) {
      onProgress?.(PREPARED + ((SEARCHED - PREPARED) * first) / frames)
      // The network was trained on the blended values, whichever score leads the path.
      const rows = Math.floor(count / FRAMES_PER_ROW) + 1
      const salience = await blended(first, rows, FRAMES_PER_ROW)
      const leading = published ? await published(first, rows, FRAMES_PER_ROW) : salience
      const relativeDb = levelsDb.slice(first, first + count)
      for (let row = 0; row < count; row++) relativeDb[row] -= speechDb[first + row]
      yield { salience, scores: leading, weights: frameWeights(relativeDb, score), framesPerRow: FRAMES_PER_ROW }
    }
  }
  const transitions = transitionsByMixture.get(mixture) ?? transitionScores(mixture)
  transitionsByMixture.set(mixture, transitions)
  const path = await searchPath(scoredBlocks(), frames, grid.states, transitions)

  const frequenciesHz = gridFrequenciesHz(grid)
  const f0Hz = new Float32Array(frames)
  for (let frame = 0; frame < frames; frame++) f0Hz[frame] = frequenciesHz[path.states[frame]]
  const features = new Float32Array(frames * FEATURES.length)
  for (const [first, count] of frameBlocks(frames)) {
    onProgress?.(SEARCHED + ((1 - SEARCHED) * first) / frames)
    const part = (values: Float32Array): Float32Array => values.subarray(first, first + count)
    const measured = await measureFrames(analysis, {
      first,
      f0Hz: part(f0Hz),
      salience: part(path.salience),
      speechDb: part(speechDb),
      hissPowers: part(hissPowers),
    })
    f0Hz.set(measured.f0Hz, first)
    features.set(measured.features, first * FEATURES.length)
  }
  return { f0Hz: keptWithin(smoothed(f0Hz), range), features, intensityDb, levelsDb, speechDb, analysis }
}
