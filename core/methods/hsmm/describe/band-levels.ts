import { sum } from '../../numerics/statistics.ts'
import {
  BAND_EDGES_HZ,
  CEPSTRUM_SIZE,
  FULL_SCALE,
  VOICE_RATE,
  warpedFrequency,
  WARPING,
} from '../spectra/spectral-streams.ts'

const STEP_HZ = 50
const POINTS = VOICE_RATE / 2 / STEP_HZ

/** For the middle of each step, cos(m ω̃) of every order m, where ω̃ is the warped frequency. */
const COSINES = Array.from({ length: POINTS }, (_, point) => {
  const warped = warpedFrequency((Math.PI * (point + 0.5)) / POINTS, WARPING)
  return Array.from({ length: CEPSTRUM_SIZE }, (_, order) => Math.cos(order * warped))
})

/** The power of white noise through a mel-cepstrum's filter, in all and in each band, in dB re full scale. */
export function bandLevels(melCepstrum: readonly number[]): { levelDb: number; bandsDb: number[] } {
  const powers = COSINES.map((cosines) =>
    Math.exp(2 * cosines.reduce((total, cosine, order) => total + cosine * melCepstrum[order], 0)),
  )
  const decibels = (some: number[]): number => 10 * Math.log10(sum(some) / POINTS / FULL_SCALE ** 2)
  return {
    levelDb: decibels(powers),
    bandsDb: BAND_EDGES_HZ.slice(1).map((top, band) =>
      decibels(powers.slice(BAND_EDGES_HZ[band] / STEP_HZ, top / STEP_HZ)),
    ),
  }
}
