/**
 * Praat keeps a tier's items in a set ordered by start, and so loses the second of two that start together.
 * A nanosecond tells them apart.
 */
export function justAfter(seconds: number): number {
  return seconds + Math.max(1e-9, Math.abs(seconds) * 2 * Number.EPSILON)
}

/** Times that are in order, each made later than the one before. */
export function separateTimes(times: readonly number[]): number[] {
  let previous = -Infinity
  return times.map((time) => (previous = time > previous ? time : justAfter(previous)))
}
