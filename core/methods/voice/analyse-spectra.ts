import { createRealFft } from '../../audio/fft.ts'
import { resampled } from '../../audio/resample.ts'
import type { Signal } from '../../audio/signal.ts'
import type { Contour } from '../hsmm/training.ts'
import { writeAperiodicity } from './aperiodicity.ts'
import { melCepstralAnalysis } from './mel-cepstrum.ts'
import { ENVELOPE_BINS, FFT_SIZE, writeEnvelope, writeWindowed } from './spectral-envelope.ts'
import {
  BANDS,
  CEPSTRUM_SIZE,
  FRAME_SAMPLES,
  VOICE_RATE,
  WARPING,
  type Spectra,
} from '../hsmm/spectra/spectral-streams.ts'

/** Three periods must fit the transform, and a band must hold a few harmonics. */
const [LOWEST_HZ, HIGHEST_HZ] = [50, 700]
/** An unvoiced frame is analysed as if it had this F0: a window of 15 ms. */
const UNVOICED_HZ = 200
const BLOCK_FRAMES = 1000

/** The mel-cepstrum and the band aperiodicity of every frame. An unvoiced frame is all noise, 0 dB. */
export async function analyseSpectra(signal: Signal, { f0Hz, voiced }: Contour): Promise<Spectra> {
  const frames = voiced.length
  const melCepstra = new Float32Array(frames * CEPSTRUM_SIZE)
  const aperiodicities = new Float32Array(frames * BANDS)
  const sound = resampled(signal, VOICE_RATE)
  const melCepstrumOf = melCepstralAnalysis(ENVELOPE_BINS, CEPSTRUM_SIZE, WARPING)
  const envelope = new Float64Array(ENVELOPE_BINS)
  const rows = [0, 1].map(() => new Float32Array(FFT_SIZE))
  const fft = await createRealFft(FFT_SIZE)
  try {
    for (let first = 0; first < frames; first += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, frames - first)
      const samples = await sound.read(first * FRAME_SAMPLES - FFT_SIZE, count * FRAME_SAMPLES + 2 * FFT_SIZE)
      for (let frame = first; frame < first + count; frame++) {
        const hz = voiced[frame] ? Math.min(HIGHEST_HZ, Math.max(LOWEST_HZ, f0Hz[frame])) : UNVOICED_HZ
        const transform = (row: Float32Array, shift: number): void => {
          writeWindowed(row, samples, FFT_SIZE + (frame - first) * FRAME_SAMPLES + shift, hz)
          fft.forward(row)
        }
        transform(rows[0], 0)
        writeEnvelope(envelope, rows[0], hz)
        melCepstra.set(melCepstrumOf(envelope), frame * CEPSTRUM_SIZE)
        if (!voiced[frame]) continue

        const lag = Math.round(VOICE_RATE / hz)
        transform(rows[0], -(lag >> 1))
        transform(rows[1], lag - (lag >> 1))
        writeAperiodicity(aperiodicities.subarray(frame * BANDS), rows, hz, VOICE_RATE / hz - lag)
      }
    }
  } finally {
    fft.dispose()
  }
  return { melCepstra, aperiodicities }
}
