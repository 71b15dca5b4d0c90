import { mean } from '../../numerics/statistics.ts'

/** The pitch range that the five tone levels divide equally: level 1 starts at the bottom, level 5 ends at the top. */
export interface ToneRange {
  bottomCents: number
  topCents: number
}

const LEVELS = 5

/** A movement of less than this many levels is not written, even where it crosses from one level into the next. */
const LEAST_MOVEMENT_LEVELS = 0.5

/** Chao tone numbers, such as 55, 35 or 214: the levels of the start, of any turning points and of the end. */
export function chaoNumbers(cents: number[], { bottomCents, topCents }: ToneRange): string {
  const heights = cents.map((value) => (LEVELS * (value - bottomCents)) / (topCents - bottomCents))
  const [start, end] = [heights[0], heights[heights.length - 1]]
  const [peak, valley] = [Math.max(...heights), Math.min(...heights)]
  const turns = [
    ...(standsAbove(peak, Math.max(start, end)) ? [peak] : []),
    ...(standsAbove(Math.min(start, end), valley) ? [valley] : []),
  ].sort((one, other) => heights.indexOf(one) - heights.indexOf(other))
  const level = turns.length === 0 && Math.abs(end - start) < LEAST_MOVEMENT_LEVELS
  return (level ? [mean(heights), mean(heights)] : [start, ...turns, end]).map(levelOf).join('')
}

function levelOf(height: number): number {
  return Math.min(LEVELS, Math.max(1, Math.floor(height) + 1))
}

function standsAbove(upper: number, lower: number): boolean {
  return upper - lower >= LEAST_MOVEMENT_LEVELS && levelOf(upper) > levelOf(lower)
}
