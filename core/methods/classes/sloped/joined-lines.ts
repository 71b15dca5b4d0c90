/** Three joined lines through four knots. Frame i of a line of m frames lies (i + 0.5) / m of the way between its knots. */
import { boundariesOf } from '../../kernels/line-fit-kernel.ts'
import type { Path } from '../viterbi.ts'

/** Over a contour's first t frames: the sum of x, and that of (i + 0.5) x. */
export interface RunningSums {
  sums: Float64Array
  moments: Float64Array
}

export function runningSums(cents: Float32Array): RunningSums {
  const [sums, moments] = [new Float64Array(cents.length + 1), new Float64Array(cents.length + 1)]
  for (let frame = 0; frame < cents.length; frame++) {
    sums[frame + 1] = sums[frame] + cents[frame]
    moments[frame + 1] = moments[frame] + (frame + 0.5) * cents[frame]
  }
  return { sums, moments }
}

/** The sum over a line's frames of x, weighted by the share of the way to its last knot. */
export function sumTowardsEnd({ sums, moments }: RunningSums, from: number, to: number): number {
  return (moments[to] - moments[from] - from * (sums[to] - sums[from])) / (to - from)
}

export function linesAlong(knotsCents: number[], { middleStart, lastStart }: Path, frames: number): number[] {
  const edges = [0, middleStart, lastStart, frames]
  const cents = new Array<number>(frames)
  for (let line = 0; line < 3; line++) {
    const slope = (knotsCents[line + 1] - knotsCents[line]) / (edges[line + 1] - edges[line])
    for (let frame = edges[line]; frame < edges[line + 1]; frame++)
      cents[frame] = knotsCents[line] + slope * (frame - edges[line] + 0.5)
  }
  return cents
}

/** The boundaries that leave the least squared error. The plain twin of `LineFitKernel`. */
export function closestLines(cents: Float32Array, knotsCents: number[]): Path {
  const running = runningSums(cents)
  // Without the contour's own sum of squares, which is the same along every path.
  const errorOf = (line: number, from: number, to: number): number => {
    if (from === to) return 0
    const frames = to - from
    const start = knotsCents[line]
    const rise = knotsCents[line + 1] - start
    const ownSquares = frames * start * (start + rise) + rise ** 2 * (frames / 3 - 1 / (12 * frames))
    return ownSquares - 2 * (start * (running.sums[to] - running.sums[from]) + rise * sumTowardsEnd(running, from, to))
  }
  const boundaries = boundariesOf(cents.length)
  const lastErrors = boundaries.map((frame) => errorOf(2, frame, cents.length))
  let [least, best] = [Infinity, { middleStart: 0, lastStart: cents.length }]
  boundaries.forEach((middleStart, opening) => {
    const firstError = errorOf(0, 0, middleStart)
    for (let closing = opening + 1; closing < boundaries.length; closing++) {
      const error = firstError + errorOf(1, middleStart, boundaries[closing]) + lastErrors[closing]
      if (error < least) [least, best] = [error, { middleStart, lastStart: boundaries[closing] }]
    }
  })
  return best
}
