/**
 * A band's aperiodicity, from how far its sound repeats one period later. The coherence of two frames a period apart is
 * the periodic share of the power. Its magnitude is taken, so a small error in the period costs nothing.
 */
import { FFT_SIZE, WINDOW_PERIODS } from './spectral-envelope.ts'
import { BAND_EDGES_HZ, BANDS, VOICE_RATE } from '../hsmm/spectra/spectral-streams.ts'

const LEAST_NOISE_SHARE = 1e-3
/** In bins of the window's own length: the width over which the spectrum of noise under a Hann window is alike. */
const ALIKE_BINS = 2

/** `earlier` and `later` are packed spectra. `missed` is how many samples short of a period their centres lie apart. */
export function writeAperiodicity(
  aperiodicityDb: Float32Array,
  [earlier, later]: Float32Array[],
  f0Hz: number,
  missed: number,
): void {
  const turn = (2 * Math.PI * missed) / FFT_SIZE
  const [turnCos, turnSin] = [Math.cos(turn), Math.sin(turn)]
  let [cos, sin] = [1, 0]
  for (let band = 0, bin = 1; band < BANDS; band++) {
    let [real, imaginary, earlierPower, laterPower] = [0, 0, 0, 0]
    for (; bin < (BAND_EDGES_HZ[band + 1] * FFT_SIZE) / VOICE_RATE; bin++) {
      const turned = cos * turnCos - sin * turnSin
      sin = sin * turnCos + cos * turnSin
      cos = turned
      const crossReal = later[2 * bin] * earlier[2 * bin] + later[2 * bin + 1] * earlier[2 * bin + 1]
      const crossImaginary = later[2 * bin + 1] * earlier[2 * bin] - later[2 * bin] * earlier[2 * bin + 1]
      real += crossReal * cos - crossImaginary * sin
      imaginary += crossReal * sin + crossImaginary * cos
      earlierPower += earlier[2 * bin] ** 2 + earlier[2 * bin + 1] ** 2
      laterPower += later[2 * bin] ** 2 + later[2 * bin + 1] ** 2
    }
    // Noise alone reaches a squared coherence of one over the band's independent values.
    const byChance = (ALIKE_BINS * f0Hz) / WINDOW_PERIODS / (BAND_EDGES_HZ[band + 1] - BAND_EDGES_HZ[band])
    const squared = (real ** 2 + imaginary ** 2) / (earlierPower * laterPower) || 0
    const periodic = Math.sqrt(Math.max(0, squared - byChance) / (1 - byChance))
    aperiodicityDb[band] = 10 * Math.log10(Math.max(LEAST_NOISE_SHARE, 1 - periodic))
  }
}
