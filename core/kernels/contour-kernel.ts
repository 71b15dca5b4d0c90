import { instantiateKernel, reserveMemory } from './instantiate.ts'
import type { PathWeights } from './path-weights.ts'

interface Exports {
  describe(contours: number, count: number): void
  label(contours: number, count: number, models: number, modelCount: number, scratch: number): void
}

// The records that assembly/contour-paths.ts describes.
const CONTOUR_BYTES = 48
const MODEL_BYTES = 128

/** Holds a set of contours in WebAssembly memory, and scores them under three-state HMMs. */
export class ContourKernel {
  private readonly kernel = instantiateKernel<Exports>('contour-paths')
  private readonly count: number
  private readonly freeAt: number
  private scored: readonly PathWeights[] = []

  /** Every contour has at least one frame. */
  constructor(contours: Float32Array[]) {
    this.count = contours.length
    let framesAt = this.count * CONTOUR_BYTES
    this.freeAt = contours.reduce((end, { length }) => end + 8 * length, framesAt)
    reserveMemory(this.kernel.memory, this.freeAt)
    const words = new Uint32Array(this.kernel.memory.buffer)
    const doubles = new Float64Array(this.kernel.memory.buffer)
    contours.forEach((frames, contour) => {
      words.set([framesAt, frames.length], (contour * CONTOUR_BYTES) / 4)
      doubles.set(frames, framesAt / 8)
      framesAt += 8 * frames.length
    })
    this.kernel.describe(0, this.count)
  }

  /**
   * For each contour, the index of the model with the likeliest Viterbi path; the lowest index in a tie. A model that
   * has the identity and the index that it had in the last call is taken to be unchanged.
   */
  label(models: readonly PathWeights[]): Int32Array {
    const scratchAt = this.freeAt + models.length * MODEL_BYTES
    reserveMemory(this.kernel.memory, scratchAt + 8 * models.length)
    const doubles = new Float64Array(this.kernel.memory.buffer)
    models.forEach((weights, index) => {
      const changed = Number(weights !== this.scored[index])
      doubles.set([...modelRecord(weights), changed], (this.freeAt + index * MODEL_BYTES) / 8)
    })
    this.scored = [...models]
    this.kernel.label(0, this.count, this.freeAt, models.length, scratchAt)
    const words = new Int32Array(this.kernel.memory.buffer)
    return new Int32Array(this.count).map((_, contour) => words[(contour * CONTOUR_BYTES) / 4 + 2])
  }
}

function modelRecord({ middle, firstGain, lastGain, useFirst, skipFirst, useLast, skipLast }: PathWeights): number[] {
  const quadratics = [middle, firstGain, lastGain].flatMap(({ square, linear, constant }) => [square, linear, constant])
  return [...quadratics, useFirst, skipFirst, useLast, skipLast]
}
