import { borrowRange, type Signal } from '../../audio/signal.ts'
import { sincWeights } from '../../audio/sinc.ts'
import { computeCepstra, INTERPOLATION_TAPS, type CepstrumPlan } from '../kernels/cepstrum.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'
import { gridFrequenciesHz, type PitchGrid } from './pitch-grid.ts'

/** `published` is the plain cepstrum; `blended` adds the autocorrelation of the low-passed magnitude spectrum. */
export type LocalScore = 'blended' | 'published'

const SIZE = 512
const BINS = SIZE / 2
const HAMMING = 0.54

/** The window holds this many of the longest period. A longer one smears fast movements and onsets. */
const WINDOW_PERIODS = 2.6
const SHORTEST_WINDOW_SECONDS = 0.038
const CEPSTRUM_WEIGHT = 6
/** Each term fades to nothing at its own frequency. */
const CEPSTRUM_BAND_HZ = 2600
const MAGNITUDE_BAND_HZ = 2000
/** As a share of the mean magnitude. It keeps empty bands and deep valleys from dominating the logarithm. */
const SPECTRAL_FLOOR = 0.05

/** By score and floor, of which there are only a few hundred. */
const spectrumPlans = new Map<string, SpectrumPlan>()

/** `count` rows, `stride` frames apart from frame `first`, of one value for each state of the grid. */
export type Cepstrogram = (first: number, count: number, stride?: number) => Promise<Float32Array>

/** @param analysis a signal at the analysis rate */
export function cepstrogramOf(analysis: Signal, grid: PitchGrid, score: LocalScore): Cepstrogram {
  const frequenciesHz = gridFrequenciesHz(grid)
  const key = `${score} ${grid.lowest}`
  const spectrum =
    spectrumPlans.get(key) ?? (score === 'published' ? publishedSpectrum() : blendedSpectrum(frequenciesHz[0]))
  spectrumPlans.set(key, spectrum)
  const plan: CepstrumPlan = { ...spectrum, ...quefrencyTaps(frequenciesHz) }
  return async (first, count, stride = 1) => {
    const hop = stride * HOP_SAMPLES
    const samples = await borrowRange(analysis, first * HOP_SAMPLES - SIZE / 2, (count - 1) * hop + SIZE)
    return computeCepstra(samples, hop, count, plan)
  }
}

type SpectrumPlan = Omit<CepstrumPlan, 'starts' | 'interpolation'>

function publishedSpectrum(): SpectrumPlan {
  return {
    window: raisedCosine(0.05, HAMMING),
    logWeights: byFrequency(() => 2 / SIZE),
    magnitudeWeights: byFrequency(() => 0),
    floor: 1e-5,
  }
}

function blendedSpectrum(floorHz: number): SpectrumPlan {
  const fade = (hertz: number, endHz: number): number => Math.cos((Math.PI / 2) * Math.min(1, hertz / endHz)) ** 2
  return {
    window: raisedCosine(Math.max(SHORTEST_WINDOW_SECONDS, WINDOW_PERIODS / floorHz), HAMMING),
    logWeights: byFrequency((hertz) => (CEPSTRUM_WEIGHT / SIZE) * fade(hertz, CEPSTRUM_BAND_HZ)),
    magnitudeWeights: byFrequency((hertz) => fade(hertz, MAGNITUDE_BAND_HZ)),
    floor: SPECTRAL_FLOOR,
  }
}

function byFrequency(weightAt: (hertz: number) => number): Float32Array {
  return new Float32Array(BINS).map((_, bin) => weightAt((bin * ANALYSIS_RATE) / SIZE))
}

/** A window in the middle of the transform's frame, cut short if it is longer than that. */
function raisedCosine(seconds: number, pedestal: number): Float32Array {
  const half = Math.min(SIZE, seconds * ANALYSIS_RATE) / 2
  return new Float32Array(SIZE).map((_, i) =>
    Math.abs(i - SIZE / 2) < half ? pedestal + (1 - pedestal) * Math.cos((Math.PI * (i - SIZE / 2)) / half) : 0,
  )
}

/** Grids share their frequencies, so there are only a few hundred of these. */
const tapsByFrequency = new Map<number, Float32Array>()

/** Sinc interpolation gives the resolution of a padded inverse transform, at the quefrencies that are needed only. */
function quefrencyTaps(frequenciesHz: Float32Array): Pick<CepstrumPlan, 'starts' | 'interpolation'> {
  const starts = new Int32Array(frequenciesHz.length)
  const interpolation = new Float32Array(INTERPOLATION_TAPS * starts.length)
  frequenciesHz.forEach((hertz, state) => {
    const quefrency = ANALYSIS_RATE / hertz
    starts[state] = Math.floor(quefrency) - INTERPOLATION_TAPS / 2 + 1
    const taps = tapsByFrequency.get(hertz) ?? sincWeights(INTERPOLATION_TAPS, quefrency - starts[state], 0.5)
    tapsByFrequency.set(hertz, taps)
    interpolation.set(taps, state * INTERPOLATION_TAPS)
  })
  return { starts, interpolation }
}
