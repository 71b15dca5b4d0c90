import type { Signal } from '../../audio/signal.ts'
import { convolveAdaptively } from '../kernels/adaptive-hamming.ts'
import { ANALYSIS_RATE, HOP_SAMPLES } from './analysis-signal.ts'

/** Longer than the period of any F0 that can be tracked or drawn. */
const LONGEST_PERIOD_SAMPLES = 600
const MARGIN_SAMPLES = LONGEST_PERIOD_SAMPLES / 2 + 1

/**
 * The sound convolved with a Hamming window whose length follows the period from sample to sample. In steady voicing
 * that leaves the first harmonic, at its own amplitude and phase.
 * @param analysis the sound at the analysis rate
 * @param f0Hz the whole contour, whose ends are held beyond it
 * @returns `frames × HOP_SAMPLES` samples, from sample `firstFrame × HOP_SAMPLES` on
 */
export async function fundamentalWave(
  analysis: Signal,
  f0Hz: Float32Array,
  firstFrame: number,
  frames: number,
): Promise<Float32Array> {
  const periods = new Float32Array(frames + 1).map((_, i) => {
    const period = ANALYSIS_RATE / f0Hz[Math.min(f0Hz.length - 1, Math.max(0, firstFrame + i))]
    return period < LONGEST_PERIOD_SAMPLES ? Math.max(2, period) : LONGEST_PERIOD_SAMPLES
  })
  const samples = await analysis.read(
    firstFrame * HOP_SAMPLES - MARGIN_SAMPLES,
    frames * HOP_SAMPLES + 2 * MARGIN_SAMPLES,
  )
  return convolveAdaptively(samples, MARGIN_SAMPLES, HOP_SAMPLES, periods)
}
