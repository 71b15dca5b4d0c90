/** The values of a continuum's steps. */

/** `mix` is the share of the second contour, from 0 to 1. */
export const DIMENSIONS = ['shiftMs', 'semitones', 'stretch', 'mix'] as const
export type Dimension = (typeof DIMENSIONS)[number]
export type Step = Record<Dimension, number>
export type Ranges = Partial<Record<Dimension, number[]>>

const UNCHANGED: Step = { shiftMs: 0, semitones: 0, stretch: 1, mix: 0 }

/** A range of one value holds for every step. */
export function variedDimensions(ranges: Ranges): Dimension[] {
  return DIMENSIONS.filter((dimension) => new Set(ranges[dimension]).size > 1)
}

/**
 * Every combination of the varied dimensions' values, of which the first changes slowest; or, `together`, all of them at once.
 * @param counts for each varied dimension; the last stands for the rest
 */
export function stepsOf(ranges: Ranges, counts: number[], together = false): Step[] {
  const first = { ...UNCHANGED }
  for (const dimension of DIMENSIONS) first[dimension] = ranges[dimension]?.[0] ?? first[dimension]
  const varied = variedDimensions(ranges)
  const axes = together || varied.length === 0 ? [varied] : varied.map((dimension) => [dimension])
  return axes.reduce(
    (steps, axis, index) => {
      const length = counts[Math.min(index, counts.length - 1)]
      return steps.flatMap((step) =>
        Array.from({ length }, (_, place) => {
          const next = { ...step }
          for (const dimension of axis) {
            const [from, to] = ranges[dimension] ?? []
            next[dimension] = from + ((to - from) * place) / (length - 1)
          }
          return next
        }),
      )
    },
    [first],
  )
}
