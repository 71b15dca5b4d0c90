import type { Signal } from '../../audio/signal.ts'
import { sincWeights } from '../../audio/sinc.ts'
import { measurePeriodicity, type Periodicity } from '../kernels/periodicity.ts'
import { convolve } from '../kernels/polyphase.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
import { withEvenAmplitude } from './even-amplitude.ts'
import { scaledLevel } from './scaled-level.ts'
import { measureTimbre, TIMBRE_FEATURES } from './timbre-features.ts'
import { measureWave, WAVE_FEATURES } from './wave-features.ts'

/** The network's inputs for one frame, each scaled to about ±1. Shipped weights depend on this order. */
export const FEATURES = [
  'salience',
  'lowCorrelation',
  'earlyCorrelation',
  'lateCorrelation',
  'bassCorrelation',
  'wideCorrelation',
  'earlyLevel',
  'lateLevel',
  'bassLevel',
  'wideLevel',
  'trebleLevel',
  'pathError',
  'jitter',
  'logF0',
  'doubleCorrelation',
  ...TIMBRE_FEATURES,
  ...WAVE_FEATURES,
] as const
export type Feature = (typeof FEATURES)[number]

/** The ten features of the paper, in its order. */
export const PUBLISHED_FEATURES: readonly Feature[] = [
  'zeroCrossings',
  'wideLevel',
  'spectralTilt',
  'centralDominance',
  'salience',
  ...WAVE_FEATURES,
]

/** Beyond the reach of the widest pair of windows at the lowest F0, and of the filters. */
const MARGIN_SAMPLES = 25 * HOP_SAMPLES

const LOW = sincWeights(25, 12, 1000 / ANALYSIS_RATE)
const BASS = sincWeights(49, 24, 400 / ANALYSIS_RATE)
const TREBLE = sincWeights(15, 7, 2000 / ANALYSIS_RATE).map((weight, tap) => (tap === 7 ? 1 : 0) - weight)

/** Consecutive frames of a path, with one value for each in every array. */
export interface PathStretch {
  first: number
  f0Hz: Float32Array
  salience: Float32Array
  speechDb: Float32Array
}

/** Refines F0 between the grid's points, and gives a row of FEATURES for each frame. */
export async function measureFrames(
  analysis: Signal,
  stretch: PathStretch,
): Promise<{ f0Hz: Float32Array; features: Float32Array }> {
  const frames = stretch.f0Hz.length
  const wideBand = await analysis.read(
    stretch.first * HOP_SAMPLES - MARGIN_SAMPLES,
    frames * HOP_SAMPLES + 2 * MARGIN_SAMPLES,
  )
  const lowBand = convolve(wideBand, LOW)
  const onGrid = stretch.f0Hz.map((hertz) => ANALYSIS_RATE / hertz)
  const low = measurePeriodicity(withEvenAmplitude(lowBand), MARGIN_SAMPLES, HOP_SAMPLES, onGrid, {
    windowPeriods: 3.5,
    shortestWindowSamples: 120,
    shiftPeriods: 0,
    tolerance: 0.1,
  })
  const compare = (band: Float32Array, shiftPeriods: number, tolerance: number): Periodicity =>
    measurePeriodicity(band, MARGIN_SAMPLES, HOP_SAMPLES, low.periods, {
      windowPeriods: 1.5,
      shortestWindowSamples: 48,
      shiftPeriods,
      tolerance,
    })
  const early = compare(lowBand, -0.5, 0.06)
  const late = compare(lowBand, 0.5, 0.06)
  const bass = compare(convolve(wideBand, BASS), 0, 0.06)
  const wide = compare(wideBand, 0, 0)
  const treble = compare(convolve(wideBand, TREBLE), 0, 0)
  const double = measurePeriodicity(
    lowBand,
    MARGIN_SAMPLES,
    HOP_SAMPLES,
    low.periods.map((period) => 2 * period),
    { windowPeriods: 0.75, shortestWindowSamples: 48, shiftPeriods: 0, tolerance: 0 },
  )
  const timbre = measureTimbre(wideBand, MARGIN_SAMPLES, stretch.speechDb)
  const wave = measureWave(lowBand, MARGIN_SAMPLES, low.periods, stretch.speechDb)
  const f0Hz = low.periods.map((period) => ANALYSIS_RATE / period)
  const features = new Float32Array(frames * FEATURES.length)
  for (let frame = 0, at = 0; frame < frames; frame++) {
    const speechDb = stretch.speechDb[frame]
    features[at++] = stretch.salience[frame] - 0.7
    features[at++] = 2 * low.correlations[frame] - 1
    features[at++] = 2 * early.correlations[frame] - 1
    features[at++] = 2 * late.correlations[frame] - 1
    features[at++] = 2 * bass.correlations[frame] - 1
    features[at++] = 2 * wide.correlations[frame] - 1
    features[at++] = scaledLevel(early.powers[frame], speechDb)
    features[at++] = scaledLevel(late.powers[frame], speechDb)
    features[at++] = scaledLevel(bass.powers[frame], speechDb)
    features[at++] = scaledLevel(wide.powers[frame], speechDb)
    features[at++] = scaledLevel(treble.powers[frame], speechDb)
    features[at++] = scaledMismatch(low.periods[frame], onGrid[frame])
    features[at++] = scaledMismatch(early.periods[frame], late.periods[frame])
    features[at++] = Math.log2(Math.min(400, f0Hz[frame]) / 160)
    features[at++] = 2 * double.correlations[frame] - 1
    for (let i = 0; i < TIMBRE_FEATURES.length; i++) features[at++] = timbre[frame * TIMBRE_FEATURES.length + i]
    for (let i = 0; i < WAVE_FEATURES.length; i++) features[at++] = wave[frame * WAVE_FEATURES.length + i]
  }
  return { f0Hz, features }
}

function scaledMismatch(period: number, other: number): number {
  return 5 * Math.sqrt(Math.abs(period / other - 1)) - 0.5
}
