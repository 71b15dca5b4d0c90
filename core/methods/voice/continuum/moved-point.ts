import { turningPoints, type ContourStretch } from '../../pitch/landmarks.ts'

/** A point's slopes are at least long enough to move it, and no longer than an accent's. */
const [SHORTEST_SLOPE_SECONDS, LONGEST_SLOPE_SECONDS] = [0.1, 0.4]

/**
 * The stretch within which a point can move: out to the `neighbours` on either side, such as other tones, or else to the
 * contour's turns.
 */
export function slopesAround(
  contour: ContourStretch,
  point: number,
  neighbours: number[] = [],
): { start: number; end: number } {
  const turns = turningPoints(contour).map(({ time }) => time)
  const [before, after] = [-1, 1].map((side) => {
    const lengths = (times: number[], least: number): number[] =>
      times.map((time) => side * (time - point)).filter((length) => length >= least && length <= LONGEST_SLOPE_SECONDS)
    const found = [lengths(neighbours, contour.stepSeconds), lengths(turns, SHORTEST_SLOPE_SECONDS)]
    return Math.min(...(found.find((it) => it.length > 0) ?? [LONGEST_SLOPE_SECONDS / 2]))
  })
  return { start: point - before, end: point + after }
}
