/** One stream's share of the expectation step for one unit at a time. */
import { STATES, type Gaussian, type Leaf } from '../../model-set.ts'
import { partsOf, type Stream } from '../observations.ts'
import { FRAMES, partOffset, UNITS } from '../statistics.ts'

/** A frame with less of a state than this is not added to it. */
const NEGLIGIBLE_OCCUPANCY = 1e-12

export class StreamScorer {
  readonly #stream: Stream
  readonly #size: number
  readonly #parts: number
  readonly #precisions: Float64Array
  readonly #means: Float64Array
  readonly #densities: Float64Array
  readonly #unvoicedDensities: Float64Array
  /** For GTD, [state × frames]: the voiced Gaussian's share of the frame. */
  readonly #voicedShares: Float64Array
  #first = 0
  #frames = 0

  constructor(stream: Stream, mostFrames: number) {
    this.#stream = stream
    ;({ size: this.#size, parts: this.#parts } = partsOf(stream))
    this.#precisions = new Float64Array(this.#size)
    this.#means = new Float64Array(this.#size)
    this.#densities = new Float64Array(mostFrames)
    this.#unvoicedDensities = new Float64Array(mostFrames)
    this.#voicedShares = new Float64Array(STATES * mostFrames)
  }

  /** Until `score` has been called, GTD parts the frames by the tracker's voicing. */
  moveTo(first: number, frames: number): void {
    this.#first = first
    this.#frames = frames
    const voiced = this.#stream.voiced?.subarray(first, first + frames)
    for (let state = 0; voiced && state < STATES; state++) this.#voicedShares.set(voiced, state * frames)
  }

  /** Adds each state's log emission to `logEmissions` [state × frames]. */
  score(leaves: Leaf[], unvoiced: Gaussian | undefined, logEmissions: Float64Array): void {
    const [frames, densities, shared] = [this.#frames, this.#densities, this.#unvoicedDensities]
    if (unvoiced) this.#logDensities(unvoiced, 0, shared)
    leaves.forEach((leaf, state) => {
      for (let part = 0; part < this.#parts; part++) {
        this.#logDensities(leaf, part, densities)
        const weight = leaf.weights[part] ?? 1
        const [logVoiced, logUnvoiced] = [Math.log(weight), Math.log(1 - weight)]
        for (let frame = 0, cell = state * frames; frame < frames; frame++, cell++) {
          const voiced = logVoiced + densities[frame]
          if (!unvoiced) {
            logEmissions[cell] += Number.isNaN(voiced) ? logUnvoiced : voiced
            continue
          }
          const other = logUnvoiced + shared[frame]
          const ratio = Math.exp(-Math.abs(voiced - other))
          logEmissions[cell] += Math.max(voiced, other) + Math.log1p(ratio)
          this.#voicedShares[cell] = (voiced > other ? 1 : ratio) / (1 + ratio)
        }
      }
    })
  }

  /** Fills the unit's row of each state's statistics, and of those of GTD's shared Gaussian. */
  accumulate(occupancy: Float64Array, stateRows: Float64Array[], unvoicedRow?: Float64Array): void {
    const frames = this.#frames
    const left = this.#unvoicedDensities.fill(0, 0, frames)
    stateRows.forEach((row, state) => {
      row.fill(0)[UNITS] = 1
      for (let frame = 0, cell = state * frames; frame < frames; frame++, cell++) {
        const held = occupancy[cell]
        if (held < NEGLIGIBLE_OCCUPANCY) continue
        const voiced = unvoicedRow ? held * this.#voicedShares[cell] : held
        row[FRAMES] += held
        left[frame] += held - voiced
        this.#add(row, frame, voiced)
      }
    })
    unvoicedRow?.fill(0)
    for (let frame = 0; unvoicedRow && frame < frames; frame++) this.#add(unvoicedRow, frame, left[frame])
  }

  #add(row: Float64Array, frame: number, share: number): void {
    const { values, width } = this.#stream
    const size = this.#size
    for (let part = 0; part < this.#parts; part++) {
      const from = (this.#first + frame) * width + part * size
      if (Number.isNaN(values[from])) continue
      const at = partOffset({ size }, part)
      row[at] += share
      for (let index = 0; index < size; index++) {
        const weighed = share * values[from + index]
        row[at + 1 + index] += weighed
        row[at + 1 + size + index] += weighed * values[from + index]
      }
    }
  }

  /** NaN in the frames that lack the part. */
  #logDensities(gaussian: Gaussian, part: number, densities: Float64Array): void {
    const { values, width } = this.#stream
    const [size, means, precisions] = [this.#size, this.#means, this.#precisions]
    let logPeak = 0
    for (let index = 0; index < size; index++) {
      const variance = gaussian.variances[part * size + index]
      means[index] = gaussian.means[part * size + index]
      precisions[index] = 1 / variance
      logPeak -= 0.5 * Math.log(2 * Math.PI * variance)
    }
    for (let frame = 0, from = this.#first * width + part * size; frame < this.#frames; frame++, from += width) {
      let distance = 0
      for (let index = 0; index < size; index++) {
        const deviation = values[from + index] - means[index]
        distance += deviation * deviation * precisions[index]
      }
      densities[frame] = logPeak - 0.5 * distance
    }
  }
}
