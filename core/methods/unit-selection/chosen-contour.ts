/** The F0 of chosen units on the time axis of the sentence that they stand for. */
import { frameSpan, STEP_SECONDS } from '../pitch/track.ts'
import { nearestFrame, type Source, type Unit } from './units.ts'

/** Each chosen unit is stretched evenly over its wanted one. Other frames are unvoiced. */
export function chosenContour(wanted: readonly Unit[], chosen: readonly Unit[], frames: number): Source {
  const contour = { f0Hz: new Float32Array(frames), voiced: new Uint8Array(frames) }
  for (const [index, { start, end }] of wanted.entries()) {
    const unit = chosen[index]
    const [first, pastLast] = frameSpan(start, end, frames)
    const stretch = (unit.end - unit.start) / (end - start)
    for (let frame = first; frame < pastLast; frame++) {
      const from = nearestFrame(unit.source, unit.start + (frame * STEP_SECONDS - start) * stretch)
      contour.f0Hz[frame] = unit.source.f0Hz[from]
      contour.voiced[frame] = unit.source.voiced[from]
    }
  }
  return contour
}

/** Sums over the frames that are voiced in both contours, which can be added across recordings. */
export interface DistanceSums {
  frames: number
  squaredCents: number
  absoluteHz: number
  recordedHz: number
}

export const noDistance = (): DistanceSums => ({ frames: 0, squaredCents: 0, absoluteHz: 0, recordedHz: 0 })

export function addDistance(sums: DistanceSums, original: Source, other: Source): DistanceSums {
  for (let frame = 0; frame < original.voiced.length; frame++) {
    if (!original.voiced[frame] || !other.voiced[frame]) continue
    sums.frames++
    sums.squaredCents += (1200 * Math.log2(other.f0Hz[frame] / original.f0Hz[frame])) ** 2
    sums.absoluteHz += Math.abs(other.f0Hz[frame] - original.f0Hz[frame])
    sums.recordedHz += original.f0Hz[frame]
  }
  return sums
}

/** `per100Hz` is the paper's mean absolute error. Null without a frame. */
export function distanceOf(sums: DistanceSums): { rmsCents: number | null; per100Hz: number | null } {
  if (sums.frames === 0) return { rmsCents: null, per100Hz: null }
  return { rmsCents: Math.sqrt(sums.squaredCents / sums.frames), per100Hz: (100 * sums.absoluteHz) / sums.recordedHz }
}
