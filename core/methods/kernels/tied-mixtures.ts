import { scratchKernel } from './scratch-kernel.ts'

interface Exports {
  score(
    frames: number,
    quads: number,
    gaussians: number,
    size: number,
    weights: number,
    mixtures: number,
    densities: number,
    output: number,
  ): void
}

const open = scratchKernel<Exports>('tied-mixtures')

export const STREAMS = 3
export const ORDER = 13
export const FRAME_SIZE = STREAMS * ORDER
export const GAUSSIAN_SIZE = 2 * ORDER + 1

/** Mixtures that share their Gaussians, of which each stream has the same even number. */
export interface Codebook {
  /** [stream × Gaussian]: c, then a and b for each dimension, of the log density c − Σ(a x − b)². */
  gaussians: Float32Array
  /** [mixture × stream × Gaussian], none under 1e-12. */
  weights: Float32Array
}

/**
 * For each codebook and each of its mixtures, the log likelihood of every frame: Σ over streams of ln Σ weight × density.
 * @param frames [frame × stream × ORDER]
 */
export function scoreMixtures(frames: Float32Array, codebooks: Codebook[]): Float32Array[][] {
  const { kernel, put, reserve, floats } = open()
  const count = frames.length / FRAME_SIZE
  const quads = Math.ceil(count / 4)
  const lanes = new Float32Array(4 * quads * FRAME_SIZE)
  for (let frame = 0; frame < count; frame++) {
    const first = (frame >> 2) * 4 * FRAME_SIZE + (frame & 3)
    for (let i = 0; i < FRAME_SIZE; i++) lanes[first + 4 * i] = frames[frame * FRAME_SIZE + i]
  }
  const input = put(lanes)
  return codebooks.map(({ gaussians, weights }) => {
    const densities = gaussians.length / GAUSSIAN_SIZE
    const mixtures = weights.length / densities
    const output = reserve(16 * quads * mixtures)
    kernel.score(
      input,
      quads,
      put(gaussians),
      densities / STREAMS,
      put(weights),
      mixtures,
      reserve(16 * densities),
      output,
    )
    const scores = floats(output, 4 * quads * mixtures).slice()
    return Array.from({ length: mixtures }, (_, mixture) =>
      scores.subarray(4 * quads * mixture, 4 * quads * mixture + count),
    )
  })
}
