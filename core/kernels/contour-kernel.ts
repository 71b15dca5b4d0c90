import { instantiateKernel, reserveMemory } from './instantiate.ts'
import { valueAt, type ExpectedCounts, type PathWeights } from './path-weights.ts'

interface Exports {
  firstFreeByte(): number
  describe(count: number): void
  label(count: number, models: number, modelCount: number, rivals: number): void
  expect(members: number, count: number, model: number, cells: number, results: number): void
}

// The records that assembly/contour-paths.ts describes.
const CONTOUR_BYTES = 40
const LABEL_OFFSET = 8
const MODEL_BYTES = 152
const CELL_BYTES = 64
const RESULT_BYTES = 192

/** Holds a set of contours in WebAssembly memory, and scores them under three-state HMMs. */
export class ContourKernel {
  private readonly kernel = instantiateKernel<Exports>('contour-paths')
  private readonly contoursAt = this.kernel.firstFreeByte()
  private readonly count: number
  private readonly longest: number
  private readonly scratchAt: number
  private scored: readonly PathWeights[] = []

  /** Every contour has at least one frame. */
  constructor(contours: Float32Array[]) {
    this.count = contours.length
    this.longest = contours.reduce((most, { length }) => Math.max(most, length), 0)
    let framesAt = this.contoursAt + this.count * CONTOUR_BYTES
    this.scratchAt = 16 * Math.ceil(contours.reduce((end, { length }) => end + 8 * length, framesAt) / 16)
    const { words, doubles } = this.memoryUpTo(this.scratchAt)
    contours.forEach((frames, contour) => {
      words.set([framesAt, frames.length], (this.contoursAt + contour * CONTOUR_BYTES) / 4)
      doubles.set(frames, framesAt / 8)
      framesAt += 8 * frames.length
    })
    this.kernel.describe(this.count)
  }

  /**
   * For each contour, the index of the model with the likeliest Viterbi path; the lowest index in a tie. A model that
   * has the identity and the index that it had in the last call is taken to be unchanged.
   */
  label(models: readonly PathWeights[]): Int32Array {
    // The kernel reads models in pairs, so an odd number needs room for one more.
    const rivalsAt = this.scratchAt + (models.length + 1) * MODEL_BYTES
    const { words, doubles } = this.memoryUpTo(rivalsAt + 4 * (models.length + 2))
    models.forEach((weights, index) => {
      const record = [...pathFields(weights), ...ceilingFields(weights), Number(weights !== this.scored[index])]
      doubles.set(record, (this.scratchAt + index * MODEL_BYTES) / 8)
    })
    this.scored = [...models]
    this.kernel.label(this.count, this.scratchAt, models.length, rivalsAt)
    const labels = new Int32Array(this.count)
    for (let contour = 0; contour < this.count; contour++) {
      labels[contour] = words[(this.contoursAt + contour * CONTOUR_BYTES + LABEL_OFFSET) / 4]
    }
    return labels
  }

  /** Forward-backward counts for the contours with these indices. Quickest when they are in order of length. */
  expect(members: number[], weights: PathWeights): ExpectedCounts {
    const cellsAt = this.scratchAt + RESULT_BYTES
    const modelAt = cellsAt + this.longest * CELL_BYTES
    const membersAt = modelAt + MODEL_BYTES
    const { words, doubles } = this.memoryUpTo(membersAt + 4 * members.length)
    doubles.set(pathFields(weights), modelAt / 8)
    words.set(members, membersAt / 4)
    this.kernel.expect(membersAt, members.length, modelAt, cellsAt, this.scratchAt)

    const result = (index: number): number =>
      doubles[this.scratchAt / 8 + 2 * index] + doubles[this.scratchAt / 8 + 2 * index + 1]
    const [frames, sums, squares] = [0, 1, 2].map((order) => {
      const [first, middle, all] = [result(3 + order), result(6 + order), result(9 + order)]
      return [first, middle, all - first - middle]
    })
    const visits = [result(1), members.length, members.length - result(2)]
    return { logLikelihood: result(0), visits, frames, sums, squares }
  }

  private memoryUpTo(bytes: number): { words: Uint32Array; doubles: Float64Array } {
    const { memory } = this.kernel
    reserveMemory(memory, bytes)
    return { words: new Uint32Array(memory.buffer), doubles: new Float64Array(memory.buffer) }
  }
}

function pathFields({ middle, firstGain, lastGain, useFirst, skipFirst, useLast, skipLast }: PathWeights): number[] {
  const fields: number[] = []
  for (const { square, linear, constant } of [middle, firstGain, lastGain]) fields.push(square, linear, constant)
  fields.push(useFirst, skipFirst, useLast, skipLast)
  return fields
}

/** The span of the states' means, their highest peak, their flattest curvature, and the most that boundaries can add. */
function ceilingFields({ middle, firstGain, lastGain, useFirst, skipFirst, useLast, skipLast }: PathWeights): number[] {
  const outer = [firstGain, lastGain].map(({ square, linear, constant }) => ({
    square: middle.square + square,
    linear: middle.linear + linear,
    constant: middle.constant + constant,
  }))
  const states = [middle, ...outer]
  const means = states.map(({ square, linear }) => -linear / (2 * square))
  return [
    Math.min(...means),
    Math.max(...means),
    Math.max(...states.map((state, index) => valueAt(state, means[index]))),
    Math.max(...states.map(({ square }) => square)),
    Math.max(useFirst, skipFirst) + Math.max(useLast, skipLast),
  ]
}
