import type { Contour } from '../hsmm/training.ts'
import { seededRandom } from '../numerics/random.ts'
import { mixedExcitation } from './excitation.ts'
import { applyMlsaFilter } from './mlsa-filter.ts'
import { CEPSTRUM_SIZE, FRAME_SAMPLES, FULL_SCALE, WARPING, type Spectra } from '../hsmm/spectra/spectral-streams.ts'

const LOUDEST = 0.99

/** Speech at VOICE_RATE. Pulses make sharper peaks than a larynx does, so speech that would pass `loudest` is turned down. */
export function vocode(
  contour: Contour,
  { melCepstra, aperiodicities }: Spectra,
  seed: number,
  loudest = LOUDEST,
): Float32Array {
  const samples = mixedExcitation(contour, aperiodicities, seededRandom(seed))
  applyMlsaFilter(samples, melCepstra, { size: CEPSTRUM_SIZE, warping: WARPING, period: FRAME_SAMPLES })
  let peak = 0
  for (let at = 0; at < samples.length; at++) peak = Math.max(peak, Math.abs(samples[at]))
  const scale = Math.min(1 / FULL_SCALE, loudest / peak)
  for (let at = 0; at < samples.length; at++) samples[at] *= scale
  return samples
}
