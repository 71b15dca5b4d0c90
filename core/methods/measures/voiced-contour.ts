/** F0 as it was measured, without what the tracker fills in between voiced stretches. */
import type { Span } from '../annotation/xjtobi/spans.ts'
import { frameSpan, STEP_SECONDS, type Track } from '../pitch/track.ts'

/** Hertz for each frame, and NaN where there is no voicing. */
export function voicedContour({ f0Hz, voiced }: Pick<Track, 'f0Hz' | 'voiced'>): Float32Array {
  const contour = f0Hz.slice()
  for (let frame = 0; frame < contour.length; frame++) if (!voiced[frame]) contour[frame] = NaN
  return contour
}

/** Linear between two voiced frames. NaN unless the nearest frame is voiced. */
export function hertzAt(contour: Float32Array, time: number): number {
  const place = time / STEP_SECONDS
  const before = Math.floor(place)
  const between = contour[before] + (place - before) * (contour[before + 1] - contour[before])
  return Number.isNaN(between) ? (contour[Math.round(place)] ?? NaN) : between
}

/** Evenly spaced from the span's first frame to its last, so that none takes F0 from a neighbour. */
export function normalisedTimes({ start, end }: Span, points: number): number[] {
  const [first, pastLast] = frameSpan(start, end, Infinity)
  const from = pastLast > first ? first * STEP_SECONDS : start
  const step = (pastLast > first ? (pastLast - 1 - first) * STEP_SECONDS : end - start) / (points - 1)
  const times: number[] = []
  for (let point = 0; point < points; point++) times.push(from + point * step)
  return times
}
