/** What a whole voice adds to a set of F0 models, and the analysis that it is trained on. */
import type { Gaussian, StreamModel } from '../model-set.ts'

/** As in both HMM papers. Recordings at other rates are resampled. */
export const VOICE_RATE = 16_000
export const FRAME_SAMPLES = 80
/** The all-pass constant that brings the frequency axis close to the mel scale at that rate. */
export const WARPING = 0.42
/** Coefficients 0 to 24. */
export const CEPSTRUM_SIZE = 25
export const BAND_EDGES_HZ = [0, 1000, 2000, 4000, 6000, 8000]
export const BANDS = BAND_EDGES_HZ.length - 1
/** Cepstra describe samples on the scale of 16-bit integers, as in SPTK and HTS. */
export const FULL_SCALE = 32_768

export interface Spectra {
  /** [frames × CEPSTRUM_SIZE] */
  melCepstra: Float32Array
  /** [frames × BANDS]: the share of each band's power that is noise, in dB. */
  aperiodicities: Float32Array
}

export interface Voice {
  spectrum: StreamModel
  aperiodicity: StreamModel
  /** How much each static value varies within an utterance: the mean of that variance, and its own variance. */
  globalVariance: { spectrum: Gaussian; f0: Gaussian }
}

export function warpedFrequency(frequency: number, warping: number): number {
  return frequency + 2 * Math.atan2(warping * Math.sin(frequency), 1 - warping * Math.cos(frequency))
}
