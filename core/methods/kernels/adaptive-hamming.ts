import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  convolve(input: number, periods: number, frames: number, hop: number, output: number): void
}

const open = scratchKernel<Exports>('adaptive-hamming')

/**
 * Convolves with a Hamming window one period long, scaled so that a sinusoid of that period keeps its amplitude.
 * `periods[i]`, at least 2 samples, holds at sample `first + i × hop` and runs straight to the next; a window's
 * outermost samples count by the share of them that it covers. The output runs from the first period to the last.
 * `hop` is a multiple of 4, and `samples` must reach beyond every window.
 */
export function convolveAdaptively(
  samples: Float32Array,
  first: number,
  hop: number,
  periods: Float32Array,
): Float32Array {
  const { kernel, put, reserve, floats } = open()
  const frames = periods.length - 1
  const output = reserve(4 * frames * hop)
  kernel.convolve(put(samples) + 4 * first, put(periods), frames, hop, output)
  return floats(output, frames * hop).slice()
}
