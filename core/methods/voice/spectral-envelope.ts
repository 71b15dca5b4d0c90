/**
 * A spectral envelope without the ripple of harmonics. Under a Hann window of three periods the power does not depend
 * on where the pulses fall, and an average over one harmonic's width then levels the comb.
 */
import { FULL_SCALE, VOICE_RATE } from '../hsmm/spectra/spectral-streams.ts'

export const FFT_SIZE = 1024
export const ENVELOPE_BINS = 257
export const WINDOW_PERIODS = 3
/** The quantisation noise of 16 bits, which stands in for digital silence. */
const LEAST_POWER = 1 / 12

/** Fills `row` with the samples around `centre` under the window, scaled so that white noise keeps its power in every bin. */
export function writeWindowed(row: Float32Array, samples: Float32Array, centre: number, f0Hz: number): void {
  const reach = (WINDOW_PERIODS * VOICE_RATE) / f0Hz / 2
  const half = Math.floor(reach)
  const scale = FULL_SCALE / Math.sqrt(0.75 * reach)
  row.fill(0)
  for (let offset = 0; offset <= half; offset++) {
    const weight = scale * (0.5 + 0.5 * Math.cos((Math.PI * offset) / reach))
    row[FFT_SIZE / 2 + offset] = weight * samples[centre + offset]
    row[FFT_SIZE / 2 - offset] = weight * samples[centre - offset]
  }
}

const powersUpTo = new Float64Array(FFT_SIZE / 2 + 2)

/** From a packed spectrum of that row. Below F0 there is no harmonic, so the envelope is held level there. */
export function writeEnvelope(envelope: Float64Array, spectrum: Float32Array, f0Hz: number): void {
  const bins = FFT_SIZE / 2
  for (let bin = 0; bin <= bins; bin++) {
    const power = bin % bins === 0 ? spectrum[bin / bins] ** 2 : spectrum[2 * bin] ** 2 + spectrum[2 * bin + 1] ** 2
    powersUpTo[bin + 1] = powersUpTo[bin] + power
  }
  const upTo = (position: number): number => {
    const whole = Math.floor(position + 0.5)
    return powersUpTo[whole] + (position + 0.5 - whole) * (powersUpTo[whole + 1] - powersUpTo[whole])
  }
  const width = (f0Hz * FFT_SIZE) / VOICE_RATE
  for (let bin = 0; bin < ENVELOPE_BINS; bin++) {
    const centre = Math.min(bins - width / 2, Math.max(width, (bin * bins) / (ENVELOPE_BINS - 1)))
    envelope[bin] = LEAST_POWER + Math.max(0, upTo(centre + width / 2) - upTo(centre - width / 2)) / width
  }
}
