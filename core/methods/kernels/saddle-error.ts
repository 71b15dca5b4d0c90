import { scratchKernel } from './scratch-kernel.ts'

/**
 * The sum over `count` frames of weight × |min(fall, rise) − level|. At x = rate × its distance in frames from its
 * peak's frame, a slope lies at base − amplitude × (1 + x) exp(−x). The frames must lie between the peaks.
 */
export type SaddleError = (
  ...place: [address: number, rowBytes: number, count: number, ...fall: Slope, ...rise: Slope]
) => number
type Slope = [peakFrame: number, rate: number, base: number, amplitude: number]

const open = scratchKernel<{ error: SaddleError }>('saddle-error')

export interface Frames {
  /** Their numbers in the track. */
  frames: Int32Array
  levels: ArrayLike<number>
  weights: ArrayLike<number>
}

/** Frames in the kernel's memory. Frame i is at `address + 4 × i`. */
export interface StoredFrames {
  address: number
  rowBytes: number
  /** The kernel's own function, since a fit calls it millions of times. */
  error: SaddleError
}

/** Gives a function that stores sets of frames side by side. They last until any scratch kernel is next opened. */
export function saddleErrors(): (frames: Frames) => StoredFrames {
  const { kernel, reserve, integers, floats } = open()
  return ({ frames, levels, weights }) => {
    // The last group of four may reach past the frames.
    const rowBytes = 4 * (frames.length + 3)
    const address = reserve(3 * rowBytes)
    integers(address, (3 * rowBytes) / 4)
      .fill(0)
      .set(frames)
    floats(address + rowBytes, frames.length).set(levels)
    floats(address + 2 * rowBytes, frames.length).set(weights)
    return { address, rowBytes, error: kernel.error }
  }
}
