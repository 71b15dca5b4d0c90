import { STEP_SECONDS } from './track.ts'

export interface PitchPoint {
  time: number
  hz: number
}

/** A contour as a file gives it. */
export interface PitchPoints {
  /** At least one, in order of time. */
  points: PitchPoint[]
  /** The times that the file speaks for, which may reach beyond its points. */
  start: number
  end: number
}

/** With what the file says about voicing. It has no points if nothing is voiced. */
export interface PitchContour extends PitchPoints {
  /** Where the file marks frames as unvoiced: all its frames in order of time, those at 0 Hz. */
  frames?: PitchPoint[]
}

export function contourOfFrames(frames: PitchPoint[], start: number, end: number): PitchContour {
  return { points: frames.filter(({ hz }) => hz > 0), frames, start, end }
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
