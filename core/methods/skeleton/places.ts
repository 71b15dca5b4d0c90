/** Finds the points of a skeleton, looking only at the peaks round the time asked about. */
import { firstIndexWhere } from '../annotation/find-items.ts'
import type { Turn } from '../pitch/landmarks.ts'
import { STEP_SECONDS } from '../pitch/track.ts'
import type { Point, SkeletonPeak } from './skeleton.ts'

const PARTS = ['rise', 'peak', 'fall'] as const
/** The valley search steps from each peak in turn, so it finds one valley twice up to a frame apart. */
const SHARED_SECONDS = 1.5 * STEP_SECONDS
const SHARED_LOG_RATIO = 0.02

/** A peak, or the valley before or after it. */
export interface Place {
  index: number
  part: (typeof PARTS)[number]
}

export function pointAt(peaks: readonly SkeletonPeak[], { index, part }: Place): Point {
  const { time, hz } = part === 'peak' ? peaks[index] : peaks[index][part]
  return { time, hz }
}

/** The peaks from `start` to `end` and one more on each side, which shape the contour there, as `[first, pastLast]`. */
export function peakRange(peaks: readonly SkeletonPeak[], start: number, end: number): [number, number] {
  const after = (limit: number): number => firstIndexWhere(peaks, ({ time }) => time > limit)
  return [Math.max(0, after(start) - 1), Math.min(peaks.length, after(end) + 1)]
}

/** The points of the peaks in `peakRange`, in order. */
export function placesRound(peaks: readonly SkeletonPeak[], start: number, end = start): Place[] {
  const [first, pastLast] = peakRange(peaks, start, end)
  return peaks.slice(first, pastLast).flatMap((_, offset) => PARTS.map((part) => ({ index: first + offset, part })))
}

/** The point, together with its neighbour's valley if the two are in one place. In order. */
export function sharedPlaces(peaks: readonly SkeletonPeak[], place: Place): Place[] {
  const index = place.part === 'rise' ? place.index - 1 : place.index
  if (place.part === 'peak' || index < 0 || index + 1 >= peaks.length) return [place]
  const [{ fall }, { rise }] = [peaks[index], peaks[index + 1]]
  if (Math.abs(fall.time - rise.time) > SHARED_SECONDS || Math.abs(Math.log(fall.hz / rise.hz)) > SHARED_LOG_RATIO)
    return [place]
  return [
    { index, part: 'fall' },
    { index: index + 1, part: 'rise' },
  ]
}

/** The next or previous point from a point, or from a time. */
export function adjacentPlace(peaks: readonly SkeletonPeak[], from: Place | number, step: 1 | -1): Place | undefined {
  if (typeof from === 'number') {
    const beyond = placesRound(peaks, from).filter((place) => step * (pointAt(peaks, place).time - from) >= 0)
    return beyond.at(step > 0 ? 0 : -1)
  }
  const ordinal = PARTS.length * from.index + PARTS.indexOf(from.part) + step
  const index = Math.floor(ordinal / PARTS.length)
  return index >= 0 && index < peaks.length ? { index, part: PARTS[ordinal % PARTS.length] } : undefined
}

/** The time of the nearest peak or valley; of either, if `turn` is not given. */
export function nearestPointTime(peaks: readonly SkeletonPeak[], time: number, turn?: Turn): number | undefined {
  return placesRound(peaks, time)
    .filter(({ part }) => !turn || (part === 'peak') === (turn === 'peak'))
    .map((place) => pointAt(peaks, place).time)
    .sort((a, b) => Math.abs(a - time) - Math.abs(b - time))
    .at(0)
}
