/** Tones that share a time come in the order of typing, which need not be the order of the network. */
import type { ToneBase } from './tones.ts'

/** The tones that end a phrase, by their place in its ending. */
const ENDING_RANKS = new Map<ToneBase | undefined, number>([
  ['L%', 1],
  ['pH', 2],
  ['pL', 3],
  ...(['H%', 'HL%', 'LH%', 'HLH%', '(H%)'] as const).map((base) => [base, 4] as const),
])

/**
 * Tones of one time with all that ends the earlier phrase before `%L`, and the new phrase's accent after it.
 * Without a `%L` among them they stay as they are.
 */
export function inNetworkOrder<Point>(
  points: readonly Point[],
  baseOf: (point: Point) => ToneBase | undefined,
): Point[] {
  const start = points.findIndex((point) => baseOf(point) === '%L')
  if (start < 0) return [...points]
  const isEnding = (point: Point): boolean => ENDING_RANKS.has(baseOf(point))
  const [before, after] = [points.slice(0, start), points.slice(start + 1)]
  const lastEnding = before.findLastIndex(isEnding)
  const accents = before.filter((point, index) => index > lastEnding && baseOf(point) === 'A')
  const earlier = before.filter((point) => !accents.includes(point))
  const rankOf = (point: Point): number => ENDING_RANKS.get(baseOf(point)) ?? 0
  for (const late of after.filter(isEnding)) {
    const next = earlier.findIndex((point) => rankOf(point) > rankOf(late))
    earlier.splice(next < 0 ? earlier.length : next, 0, late)
  }
  return [...earlier, points[start], ...accents, ...after.filter((point) => !isEnding(point))]
}
