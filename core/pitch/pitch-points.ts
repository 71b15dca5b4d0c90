import { STEP_SECONDS } from './track.ts'

/** A contour as a file gives it. */
export interface PitchPoints {
  /** At least one, in order of time. */
  points: { time: number; hz: number }[]
  /** The times that the file speaks for, which may reach beyond its points. */
  start: number
  end: number
}

/** As in Praat: straight lines in hertz between the points, and level before the first and after the last. */
export function framesOfPoints({ points }: PitchPoints, frames: number): Float32Array {
  let next = 0
  return new Float32Array(frames).map((_, frame) => {
    const time = frame * STEP_SECONDS
    while (next < points.length && points[next].time <= time) next++
    if (next === 0 || next === points.length) return points[Math.max(0, next - 1)].hz
    const [before, after] = [points[next - 1], points[next]]
    return before.hz + ((after.hz - before.hz) * (time - before.time)) / (after.time - before.time)
  })
}
