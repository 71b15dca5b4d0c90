import { mean } from '../numerics/statistics.ts'
import { instantiateKernel, reserveMemory } from './instantiate.ts'

interface Exports {
  firstFreeByte(): number
  assign(count: number, classes: number, classCount: number, bounds: number, rowBytes: number): void
  lower(count: number, knots: number, errors: number): void
}

/** For each contour, its closest class and how it fits. */
export interface PathFits {
  labels: Int32Array
  /** The first frame of the middle level or line. */
  middleStarts: Int32Array
  /** The first frame of the last one. */
  lastStarts: Int32Array
  rms: Float32Array
}

/** The search costs the square of this. Any frame of a unit of up to 0.64 s can be a boundary. */
export const MOST_BOUNDARY_STEPS = 128

/** The frames at which a line may start or end: all, or `steps` + 1 evenly spaced ones. */
export function boundariesOf(frames: number, steps = MOST_BOUNDARY_STEPS): number[] {
  const count = Math.min(frames, steps)
  const boundaries: number[] = []
  for (let step = 0; step <= count; step++) boundaries.push(Math.round((step * frames) / count))
  return boundaries
}

// The records that assembly/line-fits.ts describes.
const CONTOUR_WORDS = 8
const CLASS_WORDS = 5
const PADDING = 3

interface Options {
  /** Fewer make the fits quicker and rougher. */
  boundarySteps?: number
  /** Up to this many classes, each call uses what the last has learnt of the errors. */
  rememberedClasses?: number
}

/** Holds contours in WebAssembly memory, and fits three joined lines through four given knots to them. */
export class LineFitKernel {
  private readonly kernel = instantiateKernel<Exports>('line-fits')
  private readonly firstWord = this.kernel.firstFreeByte() / 4
  private readonly count: number
  private readonly rememberedClasses: number
  private readonly errorsWord: number
  private readonly boundsWord: number
  private readonly classesWord: number
  private remembered: number[][] = []

  constructor(contours: Float32Array[], { boundarySteps = MOST_BOUNDARY_STEPS, rememberedClasses = 0 }: Options = {}) {
    this.count = contours.length
    this.rememberedClasses = rememberedClasses
    const columnOf = (frames: number): number => Math.min(frames, boundarySteps) + 1 + PADDING
    let word = this.firstWord + this.count * CONTOUR_WORDS
    this.errorsWord = contours.reduce((end, { length }) => end + 4 * columnOf(length), word)
    this.boundsWord = this.errorsWord + this.count
    this.classesWord = this.boundsWord + this.count * rememberedClasses
    const { words, floats } = this.memoryUpTo(this.classesWord)
    contours.forEach((cents, contour) => {
      const [record, column, centre] = [this.firstWord + contour * CONTOUR_WORDS, columnOf(cents.length), mean(cents)]
      words.set([4 * word, 4 * column, column - 1 - PADDING, 0, -1], record)
      floats[record + 3] = centre
      floats.fill(cents.length + 1, word, word + column)
      let [frame, sum, moment, squares, at] = [0, 0, 0, 0, word]
      for (const boundary of boundariesOf(cents.length, boundarySteps)) {
        for (; frame < boundary; frame++) {
          const value = cents[frame] - centre
          sum += value
          moment += (frame + 0.5) * value
          squares += value * value
        }
        floats[at] = boundary
        floats[at + column] = sum
        floats[at + 2 * column] = moment
        floats[at++ + 3 * column] = squares
      }
      word += 4 * column
    })
  }

  assign(classes: number[][]): PathFits {
    const { count } = this
    const remembers = classes.length <= this.rememberedClasses
    const spareWord = this.classesWord + classes.length * CLASS_WORDS
    const { words, floats } = this.memoryUpTo(spareWord + classes.length)
    classes.forEach((knots, label) => {
      const before = remembers ? this.remembered.at(label) : undefined
      const moved = before ? Math.max(...knots.map((knot, at) => Math.abs(knot - before[at]))) : Infinity
      floats.set([...knots, moved], this.classesWord + label * CLASS_WORDS)
    })
    this.remembered = remembers ? classes : []
    const [bounds, row] = remembers ? [this.boundsWord, this.rememberedClasses] : [spareWord, 0]
    this.kernel.assign(count, 4 * this.classesWord, classes.length, 4 * bounds, 4 * row)
    const [labels, middleStarts, lastStarts] = [0, 1, 2].map(() => new Int32Array(count))
    const rms = new Float32Array(count)
    for (let contour = 0, record = this.firstWord; contour < count; contour++, record += CONTOUR_WORDS) {
      labels[contour] = words[record + 4]
      middleStarts[contour] = words[record + 5]
      lastStarts[contour] = words[record + 6]
      rms[contour] = floats[record + 7]
    }
    return { labels, middleStarts, lastStarts, rms }
  }

  /** Each contour's RMS error under one class, or its ceiling where that is less. */
  errorsBelow(knots: number[], ceilings: Float32Array): Float32Array {
    const { floats } = this.memoryUpTo(this.classesWord + CLASS_WORDS)
    floats.set(knots, this.classesWord)
    floats.set(ceilings, this.errorsWord)
    this.kernel.lower(this.count, 4 * this.classesWord, 4 * this.errorsWord)
    return floats.slice(this.errorsWord, this.errorsWord + this.count)
  }

  private memoryUpTo(word: number): { words: Int32Array; floats: Float32Array } {
    const { memory } = this.kernel
    reserveMemory(memory, 4 * word)
    return { words: new Int32Array(memory.buffer), floats: new Float32Array(memory.buffer) }
  }
}
