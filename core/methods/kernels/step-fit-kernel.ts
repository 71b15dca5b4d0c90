import { mean } from '../numerics/statistics.ts'
import { instantiateKernel, reserveMemory } from './instantiate.ts'
import type { PathFits } from './line-fit-kernel.ts'

interface Exports {
  firstFreeByte(): number
  assign(count: number, groups: number, groupCount: number, outer: number): void
  measure(count: number, group: number, outer: number, errors: number): void
}

/** Three levels, in the order in which a contour steps through them. */
export type StepFunction = number[]

export interface StepFits extends PathFits {
  /** The error under the next closest step function; huge if there is none. */
  runnerUpRms: Float32Array
}

// The records that assembly/step-fits.ts describes.
const CONTOUR_WORDS = 9
const LANES = 4
const GROUP_BYTES = 48

/** Fills spare lanes: no contour comes near it. */
const FAR_LEVEL = 1e7

/** Holds contours of three frames or more in WebAssembly memory, and fits step functions to them by least squares. */
export class StepFitKernel {
  private readonly kernel: Exports & { memory: WebAssembly.Memory }
  private readonly firstWord: number
  private readonly count: number
  private readonly outerFrames: number
  private readonly errorsAt: number
  private readonly groupsAt: number

  /**
   * @param skips whether a contour may leave out the first level or the last
   * @param spent a kernel that will not be used again, whose memory this one takes over
   */
  constructor(contours: Float32Array[], skips: boolean, spent?: StepFitKernel) {
    this.kernel = spent?.kernel ?? instantiateKernel<Exports>('step-fits')
    this.firstWord = this.kernel.firstFreeByte() / 4
    this.count = contours.length
    this.outerFrames = skips ? 0 : 1
    let word = this.firstWord + this.count * CONTOUR_WORDS
    this.errorsAt = 16 * Math.ceil(contours.reduce((end, { length }) => end + 2 * (length + 1), word) / 4)
    this.groupsAt = this.errorsAt + 16 * this.count
    const { words, floats } = this.memoryUpTo(this.groupsAt)
    if (spent) words.fill(0, this.firstWord, this.groupsAt / 4)
    contours.forEach((frames, contour) => {
      const record = this.firstWord + contour * CONTOUR_WORDS
      const centre = mean(frames)
      let [sum, scatter] = [0, 0]
      for (let frame = 0; frame < frames.length; frame++) {
        scatter += (frames[frame] - centre) ** 2
        floats[word + 2 * frame + 2] = frame + 1
        floats[word + 2 * frame + 3] = sum += frames[frame] - centre
      }
      words.set([4 * word, frames.length], record)
      floats.set([centre, scatter], record + 2)
      word += 2 * (frames.length + 1)
    })
  }

  assign(stepFunctions: StepFunction[]): StepFits {
    const { words, floats } = this.load(stepFunctions)
    const { count } = this
    this.kernel.assign(count, this.groupsAt, Math.ceil(stepFunctions.length / LANES), this.outerFrames)
    const [labels, middleStarts, lastStarts] = [0, 1, 2].map(() => new Int32Array(count))
    const [rms, runnerUpRms] = [0, 1].map(() => new Float32Array(count))
    for (let contour = 0, record = this.firstWord; contour < count; contour++, record += CONTOUR_WORDS) {
      labels[contour] = words[record + 4]
      middleStarts[contour] = words[record + 5]
      lastStarts[contour] = words[record + 6]
      rms[contour] = floats[record + 7]
      runnerUpRms[contour] = floats[record + 8]
    }
    return { labels, middleStarts, lastStarts, rms, runnerUpRms }
  }

  /** For each step function, the RMS error of every contour under it. */
  errorsUnder(stepFunctions: StepFunction[]): Float32Array[] {
    const { floats } = this.load(stepFunctions)
    return stepFunctions.map((_, index) => {
      const lane = index % LANES
      const group = this.groupsAt + (index / LANES) * GROUP_BYTES
      if (lane === 0) this.kernel.measure(this.count, group, this.outerFrames, this.errorsAt)
      const errors = new Float32Array(this.count)
      const first = this.errorsAt / 4 + lane
      for (let contour = 0; contour < errors.length; contour++) errors[contour] = floats[first + LANES * contour]
      return errors
    })
  }

  private load(stepFunctions: StepFunction[]): { words: Int32Array; floats: Float32Array } {
    const end = this.groupsAt + Math.ceil(stepFunctions.length / LANES) * GROUP_BYTES
    const views = this.memoryUpTo(end)
    views.floats.fill(FAR_LEVEL, this.groupsAt / 4, end / 4)
    stepFunctions.forEach((levels, index) => {
      const first = (this.groupsAt + Math.floor(index / LANES) * GROUP_BYTES) / 4 + (index % LANES)
      levels.forEach((level, state) => (views.floats[first + LANES * state] = level))
    })
    return views
  }

  private memoryUpTo(bytes: number): { words: Int32Array; floats: Float32Array } {
    const { memory } = this.kernel
    reserveMemory(memory, bytes)
    return { words: new Int32Array(memory.buffer), floats: new Float32Array(memory.buffer) }
  }
}
