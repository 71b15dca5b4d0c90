/** Three joined lines, drawn frame by frame from their definition. */
import type { Path } from '../viterbi.ts'

export function drawLines(knots: number[], lengths: number[]): number[] {
  return lengths.flatMap((length, line) =>
    Array.from({ length }, (_, frame) => knots[line] + ((frame + 0.5) / length) * (knots[line + 1] - knots[line])),
  )
}

export function linesRms(cents: ArrayLike<number>, knots: number[], { middleStart, lastStart }: Path): number {
  const drawn = drawLines(knots, [middleStart, lastStart - middleStart, cents.length - lastStart])
  return Math.hypot(...drawn.map((value, frame) => value - cents[frame])) / Math.sqrt(cents.length)
}

export function leastLinesRms(cents: ArrayLike<number>, knots: number[]): number {
  let least = Infinity
  for (let middleStart = 0; middleStart < cents.length; middleStart++) {
    for (let lastStart = middleStart + 1; lastStart <= cents.length; lastStart++)
      least = Math.min(least, linesRms(cents, knots, { middleStart, lastStart }))
  }
  return least
}
