/** F0 as it was measured. The continuous contour's values in unvoiced frames are guesses, and none of them is used. */
import { frameSpan, type Track } from './track.ts'

/** The frames of a stretch, in hertz where they are voiced and NaN elsewhere. */
export function voicedHz({ f0Hz, voiced }: Pick<Track, 'f0Hz' | 'voiced'>, start: number, end: number): Float32Array {
  const [first, pastLast] = frameSpan(start, end, f0Hz.length)
  return f0Hz.slice(first, pastLast).map((hz, frame) => (voiced[first + frame] ? hz : NaN))
}

/** All but the share are NaN if no frame is voiced. */
export interface VoicedSummary {
  voicedShare: number
  meanHz: number
  minHz: number
  maxHz: number
  /** Where the maximum first occurs, from 0 at the first frame to 1 at the last. */
  peakPosition: number
}

export function summariseVoiced(hz: Float32Array): VoicedSummary {
  let [count, total, valley, peak] = [0, 0, NaN, NaN]
  for (let frame = 0; frame < hz.length; frame++) {
    if (Number.isNaN(hz[frame])) continue
    if (count === 0 || hz[frame] < hz[valley]) valley = frame
    if (count === 0 || hz[frame] > hz[peak]) peak = frame
    count++
    total += hz[frame]
  }
  return {
    voicedShare: count / Math.max(1, hz.length),
    meanHz: total / count,
    minHz: count > 0 ? hz[valley] : NaN,
    maxHz: count > 0 ? hz[peak] : NaN,
    peakPosition: peak / Math.max(1, hz.length - 1),
  }
}

/** F0 at equally spaced times from the first frame to the last; NaN where the nearest frame is unvoiced. */
export function voicedPoints(hz: Float32Array, points: number): number[] {
  return Array.from({ length: points }, (_, point) => {
    const position = (point * (hz.length - 1)) / (points - 1)
    const [before, after] = [hz[Math.floor(position)], hz[Math.ceil(position)]]
    const between = before * (after / before) ** (position % 1)
    return Number.isNaN(before + after) ? (hz[Math.round(position)] ?? NaN) : between
  })
}
