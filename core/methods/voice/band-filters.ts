import { BAND_EDGES_HZ, BANDS, VOICE_RATE } from '../hsmm/spectra/spectral-streams.ts'

export const BAND_TAPS = 31
export const CENTRE_TAP = (BAND_TAPS - 1) / 2

function lowPass(cutoffHz: number, tap: number): number {
  const [offset, share] = [tap - CENTRE_TAP, (2 * cutoffHz) / VOICE_RATE]
  const ideal = offset === 0 ? share : Math.sin(Math.PI * share * offset) / (Math.PI * offset)
  return ideal * (0.54 + 0.46 * Math.cos((Math.PI * offset) / CENTRE_TAP))
}

/** Differences of low-pass filters, so that the five add up to a single impulse. */
const BAND_FILTERS = Array.from({ length: BANDS }, (_, band) =>
  Float64Array.from(
    { length: BAND_TAPS },
    (_, tap) => lowPass(BAND_EDGES_HZ[band + 1], tap) - lowPass(BAND_EDGES_HZ[band], tap),
  ),
)

/** The linear-phase filter with the given gain in each band. */
export function bandShaper(gains: ArrayLike<number>): Float64Array {
  const taps = new Float64Array(BAND_TAPS)
  for (let band = 0; band < BANDS; band++) {
    for (let tap = 0; tap < BAND_TAPS; tap++) taps[tap] += gains[band] * BAND_FILTERS[band][tap]
  }
  return taps
}

/** Moving pitch and formants also lower the measured coherence, and the vocoder adds those by itself. */
const MOVEMENT_ALLOWANCE = 1.2

/** The share of a band's power that the excitation gives to noise. */
export function noiseShare(aperiodicityDb: number): number {
  return Math.min(1, 10 ** ((MOVEMENT_ALLOWANCE * aperiodicityDb) / 10))
}
