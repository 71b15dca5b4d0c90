import type { Track } from '../pitch/track.ts'

/** Sums over voiced frames, which can be added across recordings. */
export interface ErrorSums {
  frames: number
  absoluteHz: number
  recordedHz: number
}

export function errorSums({ f0Hz, voiced }: Pick<Track, 'f0Hz' | 'voiced'>, modelHz: Float32Array): ErrorSums {
  const sums = { frames: 0, absoluteHz: 0, recordedHz: 0 }
  for (let frame = 0; frame < voiced.length; frame++) {
    if (!voiced[frame]) continue
    sums.frames++
    sums.absoluteHz += Math.abs(modelHz[frame] - f0Hz[frame])
    sums.recordedHz += f0Hz[frame]
  }
  return sums
}

/** The mean absolute error as the paper gives it: in hertz, and in hertz per 100 Hz. Null without a voiced frame. */
export function meanError(parts: readonly ErrorSums[]): { hz: number; per100Hz: number } | null {
  const total = (field: keyof ErrorSums): number => parts.reduce((sum, part) => sum + part[field], 0)
  if (total('frames') === 0) return null
  return { hz: total('absoluteHz') / total('frames'), per100Hz: (100 * total('absoluteHz')) / total('recordedHz') }
}
