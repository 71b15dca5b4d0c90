import { instantiateKernel, reserveMemory } from './instantiate.ts'
import type { ExpectedCounts, PathWeights } from './path-weights.ts'
import { ceilingFields, drifted, meansOf, NO_DRIFT, type Drift } from './score-ceilings.ts'

interface Exports {
  firstFreeByte(): number
  describe(count: number): void
  label(count: number, models: number, modelCount: number, lists: number): void
  expect(members: number, count: number, model: number, cells: number, results: number): void
}

// The records that assembly/contours/records.ts describes.
const CONTOUR_BYTES = 56
const LABEL_OFFSET = 8
const SCORE_OFFSET = 16
const RMS_OFFSET = 40
const BOUNDARIES_OFFSET = 48
const MODEL_BYTES = 216
const CELL_BYTES = 64
const RESULT_BYTES = 192
const CHANGED_OFFSET = 144

/** Past scores are kept for as many models as both limits allow. The rest are labelled as well, but more slowly. */
const MOST_REMEMBERED_MODELS = 512
const MOST_REMEMBERED_SCORES = 2 ** 24

export interface ContourFit {
  middleStart: number
  lastStart: number
  logLikelihood: number
  rmsCents: number
}

/** A place in the list of models: its present holder, and how far scores can have risen since it was last cleared. */
interface Slot {
  weights: PathWeights
  drift: Drift
  record: number[]
}

/** Holds a set of contours in WebAssembly memory, and scores them under three-state HMMs. */
export class ContourKernel {
  private readonly kernel = instantiateKernel<Exports>('contour-paths')
  private readonly contoursAt = this.kernel.firstFreeByte()
  private readonly count: number
  private readonly longest: number
  private readonly scratchAt: number
  private readonly pastScoresAt: number
  private readonly remembered: number
  private views = { words: new Uint32Array(), doubles: new Float64Array() }
  private slots: Slot[] = []

  /** Every contour has at least one frame. */
  constructor(contours: Float32Array[]) {
    this.count = contours.length
    this.longest = contours.reduce((most, { length }) => Math.max(most, length), 0)
    let framesAt = this.contoursAt + this.count * CONTOUR_BYTES
    this.pastScoresAt = contours.reduce((end, { length }) => end + 8 * length, framesAt)
    this.remembered = Math.min(MOST_REMEMBERED_MODELS, Math.floor(MOST_REMEMBERED_SCORES / this.count))
    this.scratchAt = 16 * Math.ceil((this.pastScoresAt + 4 * this.count * this.remembered) / 16)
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
    const listsAt = this.scratchAt + models.length * MODEL_BYTES
    const { words, doubles } = this.memoryUpTo(listsAt + 12 * (models.length + 2))
    this.slots = models.map((weights, index) => {
      const changed = weights !== this.slots[index]?.weights
      const slot = changed ? this.refilled(index, weights) : this.slots[index]
      const recordAt = this.scratchAt + index * MODEL_BYTES
      doubles.set(slot.record, recordAt / 8)
      doubles[(recordAt + CHANGED_OFFSET) / 8] = Number(changed)
      return slot
    })
    this.kernel.label(this.count, this.scratchAt, models.length, listsAt)
    const labels = new Int32Array(this.count)
    for (let contour = 0; contour < this.count; contour++) {
      labels[contour] = words[(this.contoursAt + contour * CONTOUR_BYTES + LABEL_OFFSET) / 4]
    }
    return labels
  }

  /** A contour's best path under the model that labelled it last, and its RMS distance from the means along it. */
  fit(contour: number): ContourFit {
    const { words, doubles } = this.views
    const record = this.contoursAt + contour * CONTOUR_BYTES
    return {
      middleStart: words[(record + BOUNDARIES_OFFSET) >> 2],
      lastStart: words[((record + BOUNDARIES_OFFSET) >> 2) + 1],
      logLikelihood: doubles[(record + SCORE_OFFSET) >> 3],
      rmsCents: doubles[(record + RMS_OFFSET) >> 3],
    }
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

  private refilled(index: number, weights: PathWeights): Slot {
    const before = this.slots.at(index)
    const carried = before && drifted(before.drift, before.weights, weights)
    const pastScoresAt = index < this.remembered ? this.pastScoresAt + 4 * this.count * index : 0
    if (pastScoresAt && !carried) new Float32Array(this.kernel.memory.buffer, pastScoresAt, this.count).fill(Infinity)
    const drift = carried ?? NO_DRIFT
    const { square, linear, constant } = drift.perFrame
    const memoryFields = [square, linear, constant, drift.boundaries, pastScoresAt]
    return {
      weights,
      drift,
      record: pathFields(weights).concat(ceilingFields(weights), 1, memoryFields, meansOf(weights)),
    }
  }

  private memoryUpTo(bytes: number): { words: Uint32Array; doubles: Float64Array } {
    const { memory } = this.kernel
    if (bytes <= this.views.words.byteLength) return this.views
    reserveMemory(memory, bytes)
    this.views = { words: new Uint32Array(memory.buffer), doubles: new Float64Array(memory.buffer) }
    return this.views
  }
}

function pathFields({ middle, firstGain, lastGain, useFirst, skipFirst, useLast, skipLast }: PathWeights): number[] {
  const fields: number[] = []
  for (const { square, linear, constant } of [middle, firstGain, lastGain]) fields.push(square, linear, constant)
  fields.push(useFirst, skipFirst, useLast, skipLast)
  return fields
}
