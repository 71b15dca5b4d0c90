import type { Signal } from '../../audio/signal.ts'
import { sincWeights } from '../../audio/sinc.ts'
import { decibelsOf, withEvenAmplitude } from '../kernels/envelope.ts'
import { measurePeriodicity, type Comparison, type Periodicity } from '../kernels/periodicity.ts'
import { convolve } from '../kernels/polyphase.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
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
  'hissLevel',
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

/** The low band has nothing above a quarter of the analysis rate, so every second sample will do. */
const LOW_RATE = ANALYSIS_RATE / 2
const LOW = sincWeights(25, 12, 800 / ANALYSIS_RATE)
const BASS = sincWeights(25, 12, 400 / LOW_RATE)

/** In octaves above 160 Hz. The network has heard few higher voices, so all are alike to it. */
const HIGHEST_LOG_F0 = Math.log2(400 / 160)
const DB_PER_DOUBLING = 10 * Math.log10(2)

const LONG_WINDOWS = { windowPeriods: 3.5, shortestWindowSamples: 60, tolerance: 0.1 }
const SHORT_WINDOWS: Comparison = { windowPeriods: 1.5, shortestWindowSamples: 24, shiftPeriods: 0, tolerance: 0.06 }

/** Consecutive frames of a path, with one value for each in every array. */
export interface PathStretch {
  first: number
  f0Hz: Float32Array
  salience: Float32Array
  speechDb: Float32Array
  hissPowers: Float32Array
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
  const lowBand = everySecond(convolve(wideBand, LOW))
  const compare = (band: Float32Array, periods: Float32Array, comparison: Partial<Comparison>): Periodicity =>
    measurePeriodicity(band, MARGIN_SAMPLES / 2, HOP_SAMPLES / 2, periods, { ...SHORT_WINDOWS, ...comparison })
  const onGrid = rateOver(stretch.f0Hz)
  // Where the voice swells or fades, the louder periods in a window would otherwise decide its F0.
  const low = compare(withEvenAmplitude(lowBand, HOP_SAMPLES / 2), onGrid, LONG_WINDOWS)
  const early = compare(lowBand, low.periods, { shiftPeriods: -0.5 })
  const late = compare(lowBand, low.periods, { shiftPeriods: 0.5 })
  const bass = compare(convolve(lowBand, BASS), low.periods, {})
  const doubled = scaled(low.periods, 2)
  const double = compare(lowBand, doubled, { windowPeriods: 0.75, tolerance: 0 })
  const wide = measurePeriodicity(wideBand, MARGIN_SAMPLES, HOP_SAMPLES, doubled, {
    ...SHORT_WINDOWS,
    shortestWindowSamples: 2 * SHORT_WINDOWS.shortestWindowSamples,
    tolerance: 0,
  })
  const timbre = measureTimbre(wideBand, MARGIN_SAMPLES, stretch.speechDb)
  const wave = measureWave(lowBand, MARGIN_SAMPLES / 2, low.periods, stretch.speechDb)
  const f0Hz = rateOver(low.periods)
  const features = new Float32Array(frames * FEATURES.length)
  const column = (name: Feature): Float32Array => features.subarray(FEATURES.indexOf(name))
  const writeLevel = (name: Feature, powers: Float32Array, offset = 0): void =>
    writeLevels(column(name), decibelsOf(powers), stretch.speechDb, offset)
  writeLine(column('salience'), stretch.salience, 1, -0.7)
  writeLine(column('lowCorrelation'), low.correlations, 2, -1)
  writeLine(column('earlyCorrelation'), early.correlations, 2, -1)
  writeLine(column('lateCorrelation'), late.correlations, 2, -1)
  writeLine(column('bassCorrelation'), bass.correlations, 2, -1)
  writeLine(column('wideCorrelation'), wide.correlations, 2, -1)
  writeLine(column('doubleCorrelation'), double.correlations, 2, -1)
  writeLevel('earlyLevel', early.powers)
  writeLevel('lateLevel', late.powers)
  writeLevel('bassLevel', bass.powers)
  writeLevel('wideLevel', wide.powers)
  writeLevel('hissLevel', stretch.hissPowers.subarray(0, frames), 1)
  writeMismatches(column('pathError'), low.periods, onGrid)
  writeMismatches(column('jitter'), early.periods, late.periods)
  writeLogF0(column('logF0'), decibelsOf(scaled(f0Hz, 1 / 160)))
  writeRows(column(TIMBRE_FEATURES[0]), timbre, TIMBRE_FEATURES.length)
  writeRows(column(WAVE_FEATURES[0]), wave, WAVE_FEATURES.length)
  return { f0Hz, features }
}

/** Turns frequencies into periods in samples of the low band, and back. */
function rateOver(values: Float32Array): Float32Array {
  const quotients = new Float32Array(values.length)
  for (let i = 0; i < values.length; i++) quotients[i] = LOW_RATE / values[i]
  return quotients
}

function everySecond(samples: Float32Array): Float32Array {
  const kept = new Float32Array(samples.length / 2)
  for (let i = 0; i < kept.length; i++) kept[i] = samples[2 * i]
  return kept
}

function scaled(values: Float32Array, factor: number): Float32Array {
  const products = new Float32Array(values.length)
  for (let i = 0; i < values.length; i++) products[i] = factor * values[i]
  return products
}

// Each of these fills columns of the features. V8 compiles them sooner and better than one loop over the frames.
const WIDTH = FEATURES.length

function writeLine(column: Float32Array, values: Float32Array, slope: number, offset: number): void {
  for (let i = 0; i < values.length; i++) column[i * WIDTH] = slope * values[i] + offset
}

function writeLevels(column: Float32Array, levelsDb: Float32Array, speechDb: Float32Array, offset: number): void {
  for (let i = 0; i < levelsDb.length; i++) column[i * WIDTH] = scaledLevel(levelsDb[i] - speechDb[i]) + offset
}

function writeMismatches(column: Float32Array, periods: Float32Array, others: Float32Array): void {
  for (let i = 0; i < periods.length; i++) column[i * WIDTH] = 5 * Math.sqrt(Math.abs(periods[i] / others[i] - 1)) - 0.5
}

function writeLogF0(column: Float32Array, ratiosDb: Float32Array): void {
  for (let i = 0; i < ratiosDb.length; i++) column[i * WIDTH] = Math.min(HIGHEST_LOG_F0, ratiosDb[i] / DB_PER_DOUBLING)
}

function writeRows(columns: Float32Array, rows: Float32Array, width: number): void {
  for (let from = 0, row = 0; from < rows.length; row += WIDTH) {
    for (let i = 0; i < width; i++) columns[row + i] = rows[from++]
  }
}
