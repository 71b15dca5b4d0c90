import { quantileSorted } from 'd3-array'

const WHISKER_IN_BOXES = 1.5

/**
 * Tukey's: the lower whisker's end, the three quartiles (type 7 in R) and the upper whisker's end. A whisker reaches the
 * furthest value within one and a half boxes. There must be a value.
 */
export function boxOf(values: readonly number[]): number[] {
  // A typed array sorts several times faster. d3 takes one, though its types do not say so.
  const sorted = new Float64Array(values).sort() as unknown as number[]
  const [lower, median, upper] = [0.25, 0.5, 0.75].map((share) => quantileSorted(sorted, share) ?? NaN)
  const reach = WHISKER_IN_BOXES * (upper - lower)
  const least = sorted.find((value) => value >= lower - reach) ?? lower
  const most = sorted.findLast((value) => value <= upper + reach) ?? upper
  return [Math.min(least, lower), lower, median, upper, Math.max(most, upper)]
}
