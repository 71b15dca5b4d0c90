import spreadFactor from '../../../resources/weights/voice-spread.json' with { type: 'json' }
import { median, quantile } from 'd3-array'
import { loudAmong, type VoicedSpectrum } from './voiced-spectra.ts'

const FEWEST_FRAMES = 5
/** The frames of a buzz differ by less than this, and those of speech by some ten times as much. */
const LEAST_TIMBRE_SPREAD = 0.06
/** Between the quartiles. A buzz that follows speech rises and falls with the syllables, and a test tone does not. */
const LEAST_SWING_DB = 1.5

/** What a stretch of speech shows of its speaker. */
export interface VoicePrint {
  /** The voiced frames behind it, which are 20 ms apart. */
  frames: number
  /** The median. */
  f0Hz: number
  /** From the first fifth of the frames to the last. */
  riseSemitones: number
  /** False for speech that was replaced by a buzz of its F0, as is done to hide words and speakers. */
  hasTimbre: boolean
  /**
   * The long-term spectrum, in units of how much one speaker's varies. A value depends only on the bands up to its
   * own, so the shorter print of a lower sampling rate compares with the beginning of a longer one.
   */
  spectrum: Float32Array
}

export const semitonesOf = (hertz: number): number => 12 * Math.log2(hertz)

/** Solves L x = levels by forward substitution. */
function whitened(bandsDb: Float32Array): Float32Array {
  const values = new Float32Array(bandsDb.length)
  for (let band = 0; band < values.length; band++) {
    const row = spreadFactor[band]
    let rest = bandsDb[band]
    for (let lower = 0; lower < band; lower++) rest -= row[lower] * values[lower]
    values[band] = rest / row[band]
  }
  return values
}

/** The mean squared difference over the bands that both have. */
export function spectralDistance(a: Float32Array, b: Float32Array): number {
  const bands = Math.min(a.length, b.length)
  let total = 0
  for (let band = 0; band < bands; band++) total += (a[band] - b[band]) ** 2
  return total / bands
}

/** The weighted mean, over the bands that all have. */
export function meanSpectrum(spectra: Float32Array[], weightOf: (index: number) => number = () => 1): Float32Array {
  const totals = new Float64Array(spectra.reduce((least, { length }) => Math.min(least, length), spectra[0].length))
  let weights = 0
  spectra.forEach((spectrum, index) => {
    const weight = weightOf(index)
    weights += weight
    for (let band = 0; band < totals.length; band++) totals[band] += weight * spectrum[band]
  })
  return Float32Array.from(totals, (total) => total / weights)
}

export const haveTimbre = (prints: VoicePrint[]): boolean =>
  prints.filter(({ hasTimbre }) => hasTimbre).length > prints.length / 2

/** Undefined where the frames are too few, or no speech. */
export function printOfFrames(voiced: VoicedSpectrum[]): VoicePrint | undefined {
  const frames = loudAmong(voiced)
  if (frames.length < FEWEST_FRAMES) return undefined
  const spectra = frames.map(({ bandsDb }) => whitened(bandsDb))
  const spectrum = meanSpectrum(spectra)
  const spread = median(spectra, (frame) => spectralDistance(frame, spectrum)) ?? 0
  const hasTimbre = spread >= LEAST_TIMBRE_SPREAD
  const [softDb = 0, loudDb = 0] = [0.25, 0.75].map((share) => quantile(frames, share, ({ levelDb }) => levelDb))
  if (!hasTimbre && loudDb - softDb < LEAST_SWING_DB) return undefined
  const f0Of = (some: VoicedSpectrum[]): number => median(some, ({ f0Hz }) => f0Hz) ?? NaN
  const fifth = Math.ceil(frames.length / 5)
  const riseSemitones = semitonesOf(f0Of(frames.slice(-fifth)) / f0Of(frames.slice(0, fifth)))
  return { frames: frames.length, f0Hz: f0Of(frames), riseSemitones, hasTimbre, spectrum }
}
