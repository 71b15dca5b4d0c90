import { resampled } from '../../audio/resample.ts'
import type { Signal } from '../../audio/signal.ts'
import { bandAnalyser, BANDS, SAMPLE_RATE } from '../alignment/features.ts'

const WINDOW = 400
/** Windows nearer than this come from one read, which is at most so long. */
const [NEAR_SAMPLES, MOST_SAMPLES] = [SAMPLE_RATE / 2, 30 * SAMPLE_RATE]
/** About 70 dB under loud speech, so that the depths of silence do not count as differences. */
const LEAST_ENERGY = 1e-5

export interface SpectrumReader {
  /** The levels in dB of mel bands, under 25 ms around each of the times, which are in order. */
  spectraAt(signal: Signal, times: readonly number[]): Promise<Float32Array[]>
  dispose(): void
}

export async function spectrumReader(): Promise<SpectrumReader> {
  const analyser = await bandAnalyser({ hop: WINDOW, window: WINDOW, size: 512, lowHz: 0, highHz: 7600 })
  async function spectraAt(signal: Signal, times: readonly number[]): Promise<Float32Array[]> {
    const sound = resampled(signal, SAMPLE_RATE)
    const starts = times.map((time) => Math.round(time * SAMPLE_RATE) - WINDOW / 2)
    const windows = new Float32Array(starts.length * WINDOW)
    for (let first = 0, last = 0; first < starts.length; first = ++last) {
      while (starts[last + 1] - starts[last] < NEAR_SAMPLES && starts[last + 1] - starts[first] < MOST_SAMPLES) last++
      const samples = await sound.read(starts[first], starts[last] - starts[first] + WINDOW)
      for (let index = first; index <= last; index++) {
        const offset = starts[index] - starts[first]
        windows.set(samples.subarray(offset, offset + WINDOW), index * WINDOW)
      }
    }
    const levels = new Float32Array(starts.length * BANDS)
    analyser.analyse(windows, 0, levels)
    for (let at = 0; at < levels.length; at++) levels[at] = 10 * Math.log10(levels[at] + LEAST_ENERGY)
    return starts.map((_, index) => levels.subarray(index * BANDS, (index + 1) * BANDS))
  }
  return { spectraAt, dispose: analyser.dispose }
}
