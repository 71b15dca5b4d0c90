import type { Register, Skeleton } from '../../methods/skeleton/skeleton.ts'
import { readSkeleton } from '../../project/skeletons.ts'
import { tierHeadsOf } from '../../project/tiers.ts'
import { readTrack, trackHeadOf } from '../../project/tracks.ts'
import { defineCall } from '../../runtime/call.ts'
import { openRecording, recordingInput } from '../../runtime/recording-input.ts'
import { skeletonErrors, skeletonSums, type SkeletonErrors } from './skeleton-errors.ts'
import { FitInputs, fitSettings, type FitSettings } from './skeleton-state.ts'

export interface RecordingSkeleton extends FitSettings {
  skeleton: Skeleton | null
  /** The skeleton's or, without one, that which a new one would have. */
  register: Register
  /** There is a skeleton, and it was not fitted to the present track, labels and register. */
  stale: boolean
  /** Null without a skeleton or a track. */
  errors: SkeletonErrors | null
}

export const getSkeleton = defineCall({
  summary: 'A recording’s peaks and valleys, and how well they give its F0',
  input: recordingInput,
  run(input, context): RecordingSkeleton {
    const { project, recording } = openRecording(input, context)
    const sources = { recording, tiers: tierHeadsOf(project, recording.id), track: trackHeadOf(project, recording.id) }
    const [inputs, stored] = [new FitInputs(project), readSkeleton(project, recording.id)]
    const track = stored && readTrack(project, recording.id)
    return {
      skeleton: stored ? { register: stored.register, peaks: stored.peaks } : null,
      register: stored?.register ?? inputs.register(sources),
      ...fitSettings(stored?.fit),
      stale: stored !== undefined && !inputs.isCurrent(sources, stored.fit),
      errors: track ? skeletonErrors([skeletonSums(track, stored)]) : null,
    }
  },
})
