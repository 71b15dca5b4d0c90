import { highPassed } from '../../audio/high-pass.ts'
import { resampled } from '../../audio/resample.ts'
import { signalOf, type Signal } from '../../audio/signal.ts'
import { STEP_SECONDS } from './track.ts'

/** The lowest rate in use for speech, so that every recording is analysed in the same band. */
export const ANALYSIS_RATE = 8000
export const HOP_SAMPLES = Math.round(ANALYSIS_RATE * STEP_SECONDS)

const RUMBLE_HZ = 45
/** Only a damaged float file goes beyond this, where squares would overflow in the kernels. */
const LARGEST_SAMPLE = 1e12
const BLOCK_FRAMES = 1024
const READ_SAMPLES = 2 ** 16
/** A signal of at most this many samples, and seconds, is read at once, which saves a copy. */
const ONE_READ = { samples: 2 ** 19, seconds: 30 }

/** The sound at the analysis rate, without rumble. Taking off its mean first leaves no step at either end. */
export function analysisSignal(signal: Signal, mean: number): Signal {
  const centred: Signal = {
    sampleRate: signal.sampleRate,
    samples: signal.samples,
    async read(start, count) {
      const samples = await signal.read(start, count)
      subtract(samples.subarray(Math.max(0, -start), Math.max(0, signal.samples - start)), mean)
      return samples
    },
  }
  return highPassed(resampled(centred, ANALYSIS_RATE), RUMBLE_HZ)
}

function subtract(samples: Float32Array, offset: number): void {
  for (let i = 0; i < samples.length; i++) {
    const sample = samples[i] - offset
    samples[i] = Math.abs(sample) < LARGEST_SAMPLE ? sample : 0
  }
}

/** A copy in memory, which later passes need not decode or filter again; or the signal itself if it is too long. */
export async function heldIfShort(signal: Signal, maxSamples: number): Promise<Signal> {
  if (signal.samples > maxSamples) return signal
  if (signal.samples <= Math.min(ONE_READ.samples, ONE_READ.seconds * signal.sampleRate))
    return signalOf(await signal.read(0, signal.samples), signal.sampleRate)
  const samples = new Float32Array(signal.samples)
  for (let start = 0; start < samples.length; start += READ_SAMPLES) {
    samples.set(await signal.read(start, Math.min(READ_SAMPLES, samples.length - start)), start)
  }
  return signalOf(samples, signal.sampleRate)
}

/** Cuts a pass over `frames` frames into pieces of bounded size, as `[first, count]`. */
export function* frameBlocks(frames: number): Generator<[number, number]> {
  for (let first = 0; first < frames; first += BLOCK_FRAMES) yield [first, Math.min(BLOCK_FRAMES, frames - first)]
}
