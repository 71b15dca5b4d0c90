import { LEAST_AMPLITUDE } from '../mountains.ts'
import { RONDO_BOTTOM } from '../rondo.ts'
import type { Summit } from './saddle.ts'
import { countBefore, type Target } from './target.ts'

/** A little more than the closest that peaks may be, so that each has room to move. */
export const APART_SECONDS = 0.11
/** Single frames at the edge of voicing are often a consonant's doing. */
const SMOOTHING_SECONDS = 0.015

/** The weighted mean of the voiced frames around a time, or the nearest frame's value where there are none. */
function levelAt(target: Target, time: number): number {
  const { times, rondo, weights } = target
  let [total, weight] = [0, 0]
  for (
    let index = countBefore(target, time - SMOOTHING_SECONDS);
    index < countBefore(target, time + SMOOTHING_SECONDS);
    index++
  ) {
    total += weights[index] * rondo[index]
    weight += weights[index]
  }
  if (weight > 0) return total / weight
  const next = countBefore(target, time)
  return rondo[next === times.length || time - times[next - 1] < times[next] - time ? next - 1 : next]
}

export function summitAt(target: Target, time: number): Summit {
  return { time, peak: Math.min(levelAt(target, time), RONDO_BOTTOM - LEAST_AMPLITUDE), held: undefined }
}

/** The times of the frames that are the highest in their neighbourhood, the highest first. */
export function highPoints(target: Target): number[] {
  const levels = target.times.map((time) => levelAt(target, time))
  const isHighest = (index: number): boolean => {
    const [first, pastLast] = [-0.5, 0.5].map((side) => countBefore(target, target.times[index] + side * APART_SECONDS))
    return levels.subarray(first, pastLast).every((level) => level >= levels[index])
  }
  const highest = [...levels.keys()].filter(isHighest).sort((a, b) => levels[a] - levels[b])
  return highest.map((index) => target.times[index])
}
