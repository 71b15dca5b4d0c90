import { mean } from '../../numerics/statistics.ts'
import type { Item } from '../tier.ts'

/** How far apart the labellers put the points and boundaries of paired items. */
export interface Timing {
  count: number
  /** Positive where the second labeller is later. */
  meanMs: number
  meanAbsoluteMs: number
  medianAbsoluteMs: number
  /** A share, from 0 to 1. */
  within20Ms: number
}

/** Second minus first, to the nanosecond. A boundary between two successive pairs of intervals counts once. */
export function differencesMs(aligned: readonly { first?: Item; second?: Item }[], points: boolean): number[] {
  const differences: number[] = []
  const add = (first: number, second: number): number => differences.push(Math.round((second - first) * 1e9) / 1e6)
  let reached = [NaN, NaN]
  for (const { first, second } of aligned) {
    if (!first || !second) continue
    if (first.start !== reached[0] || second.start !== reached[1]) add(first.start, second.start)
    if (points) continue
    add(first.end, second.end)
    reached = [first.end, second.end]
  }
  return differences
}

export function timingOf(differences: readonly number[]): Timing | null {
  const count = differences.length
  if (count === 0) return null
  const absolute = Float64Array.from(differences, Math.abs).sort()
  return {
    count,
    meanMs: mean(differences),
    meanAbsoluteMs: mean(absolute),
    medianAbsoluteMs: (absolute[(count - 1) >> 1] + absolute[count >> 1]) / 2,
    within20Ms: absolute.filter((ms) => ms <= 20).length / count,
  }
}
