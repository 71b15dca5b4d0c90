import { fitSkeleton, type FitOptions } from '../../../methods/skeleton/fit-skeleton.ts'
import type { FittedTrack } from '../../../methods/skeleton/fit/target.ts'
import type { Register, Skeleton } from '../../../methods/skeleton/skeleton.ts'

export function skeletonise(input: { track: FittedTrack; register: Register; options: FitOptions }): Skeleton {
  return fitSkeleton(input.track, input.register, input.options)
}
