import { sum } from '../../methods/numerics/statistics.ts'
import type { Track } from '../../methods/pitch/track.ts'
import { errorSums, meanError, type ErrorSums } from '../../methods/skeleton/contour-error.ts'
import type { Skeleton } from '../../methods/skeleton/skeleton.ts'
import { fittedContour, recoveredContour } from '../../methods/skeleton/valleys.ts'

export interface SkeletonSums {
  recovered: ErrorSums
  fitted: ErrorSums
  framesOutsideRegister: number
}

/** Mean absolute errors on voiced frames; null without one. */
export interface SkeletonErrors {
  /** Of the contour from the peaks and valleys alone. */
  recovered: ReturnType<typeof meanError>
  /** Of the contour from the fitted parameters. */
  fitted: ReturnType<typeof meanError>
  voicedFrames: number
  /** Voiced ones. */
  framesOutsideRegister: number
}

export function skeletonSums(track: Track, skeleton: Skeleton): SkeletonSums {
  const { f0Hz, voiced } = track
  const { bottomHz, topHz } = skeleton.register
  return {
    recovered: errorSums(track, recoveredContour(skeleton, f0Hz.length)),
    fitted: errorSums(track, fittedContour(skeleton, f0Hz.length)),
    framesOutsideRegister: f0Hz.reduce(
      (count, hz, frame) => count + (hz < bottomHz || hz > topHz ? voiced[frame] : 0),
      0,
    ),
  }
}

export function skeletonErrors(parts: readonly SkeletonSums[]): SkeletonErrors {
  return {
    recovered: meanError(parts.map(({ recovered }) => recovered)),
    fitted: meanError(parts.map(({ fitted }) => fitted)),
    voicedFrames: sum(parts.map(({ recovered }) => recovered.frames)),
    framesOutsideRegister: sum(parts.map((part) => part.framesOutsideRegister)),
  }
}
