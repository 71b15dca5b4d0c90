import type { RealFft } from '../audio/fft.ts'
import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  cutFrames(samples: number, hop: number, window: number, size: number, rows: number, frames: number): void
  compressSpectra(
    rows: number,
    frames: number,
    size: number,
    logWeights: number,
    magnitudeWeights: number,
    floor: number,
    magnitudes: number,
  ): void
  sampleRows(
    rows: number,
    frames: number,
    size: number,
    starts: number,
    weights: number,
    points: number,
    output: number,
  ): void
}

const open = scratchKernel<Exports>('cepstrum')

/** Few enough for the rows to stay in the processor's cache between steps. */
const BATCH_FRAMES = 16

export const INTERPOLATION_TAPS = 8

/**
 * A frame's magnitudes m become `logWeights × ln(m / mean m + floor) + magnitudeWeights × m / Σ(magnitudeWeights × m)`,
 * which is the same at any gain. The inverse transform of that is read at a list of quefrencies.
 */
export interface CepstrumPlan {
  /** As long as the transform. */
  window: Float32Array
  /** One weight for each bin below half the rate. */
  logWeights: Float32Array
  magnitudeWeights: Float32Array
  floor: number
  /** For each quefrency, the first of the INTERPOLATION_TAPS samples that it is read from, and their weights. */
  starts: Int32Array
  interpolation: Float32Array
}

/** One row of quefrencies for each frame. Frame i starts at sample i × hop. */
export function computeCepstra(
  samples: Float32Array,
  hop: number,
  frames: number,
  plan: CepstrumPlan,
  fft: RealFft,
): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const size = plan.window.length
  const points = plan.starts.length
  const [input, window, logWeights, magnitudeWeights, starts, interpolation] = [
    samples,
    plan.window,
    plan.logWeights,
    plan.magnitudeWeights,
    plan.starts,
    plan.interpolation,
  ].map(put)
  const magnitudes = reserve(2 * size)
  const rows = reserve(4 * size * BATCH_FRAMES)
  const output = reserve(4 * points * frames)
  for (let first = 0; first < frames; first += BATCH_FRAMES) {
    const count = Math.min(BATCH_FRAMES, frames - first)
    const batch = floats(rows, size * count)
    kernel.cutFrames(input + 4 * first * hop, hop, window, size, rows, count)
    fft.forward(batch)
    kernel.compressSpectra(rows, count, size, logWeights, magnitudeWeights, plan.floor, magnitudes)
    fft.backward(batch)
    kernel.sampleRows(rows, count, size, starts, interpolation, points, output + 4 * first * points)
  }
  return floats(output, points * frames).slice()
}
