import { createRealFft, type RealFft } from '../../audio/fft.ts'
import { borrowRange, type Signal } from '../../audio/signal.ts'
import { ANALYSIS_RATE } from './analysis-signal.ts'

/** Whole seconds begin on a hop, so the pieces of a long recording share their spectra with the whole. */
export const HOPS_PER_SECOND = 16
/** Spectrum i has a Hann window from hop i − 1 to hop i + 1, which is long enough to part the harmonics of 50 Hz. */
export const HUM_HOP = ANALYSIS_RATE / HOPS_PER_SECOND
export const HUM_FFT_SIZE = 1024
/** A second's hum is measured in this much sound on either side of it. */
export const HUM_REACH_SECONDS = 3

const WINDOW = new Float32Array(2 * HUM_HOP).map((_, i) => Math.sin((Math.PI * i) / (2 * HUM_HOP)) ** 2)

let transform: Promise<RealFft> | undefined

/** One serves a whole thread. */
export function humTransform(): Promise<RealFft> {
  return (transform ??= createRealFft(HUM_FFT_SIZE))
}

/** The first and past-last spectra whose windows lie inside the signal and within reach of the given second. */
export function hopsAround(second: number, { samples }: Signal): [number, number] {
  const reach = HUM_REACH_SECONDS * HOPS_PER_SECOND
  return [
    Math.max(1, second * HOPS_PER_SECOND - reach),
    Math.min(Math.floor(samples / HUM_HOP), (second + 1) * HOPS_PER_SECOND + reach),
  ]
}

/** Gives the packed spectra at the hops asked for, and keeps them for the next call, which mostly wants the same. */
export function spectrumReader(analysis: Signal): (hops: number[]) => Promise<Float32Array[]> {
  let kept = new Map<number, Float32Array>()
  return async (hops) => {
    const fft = await humTransform()
    const spectra = new Map<number, Float32Array>()
    for (const hop of hops) {
      let spectrum = spectra.get(hop) ?? kept.get(hop)
      if (!spectrum) {
        const samples = await borrowRange(analysis, (hop - 1) * HUM_HOP, WINDOW.length)
        spectrum = new Float32Array(HUM_FFT_SIZE)
        for (let i = 0; i < WINDOW.length; i++) spectrum[i] = WINDOW[i] * samples[i]
        fft.forward(spectrum)
      }
      spectra.set(hop, spectrum)
    }
    kept = spectra
    return hops.map((hop) => spectra.get(hop) as Float32Array)
  }
}
