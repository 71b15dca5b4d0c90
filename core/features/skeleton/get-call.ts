import { z } from 'zod'
import type { Register, Skeleton } from '../../methods/skeleton/skeleton.ts'
import { recordingState } from '../../project/analysis-state.ts'
import { readSkeleton } from '../../project/skeletons.ts'
import { readTrack } from '../../project/tracks.ts'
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
  /** Null without a skeleton or a track, or if they were not asked for. */
  errors: SkeletonErrors | null
}

export const getSkeleton = defineCall({
  summary: 'A recording’s peaks and valleys, and how well they give its F0',
  input: recordingInput.extend({
    withErrors: z.boolean().default(true).describe('also measure the fit, which takes a second for two hours'),
  }),
  run(input, context): RecordingSkeleton {
    const { project, recording } = openRecording(input, context)
    const sources = recordingState(project, recording)
    const [inputs, stored] = [new FitInputs(project), readSkeleton(project, recording.id)]
    const track = stored && input.withErrors && readTrack(project, recording.id)
    return {
      skeleton: stored ? { register: stored.register, peaks: stored.peaks } : null,
      register: stored?.register ?? inputs.register(sources),
      ...fitSettings(stored?.fit),
      stale: stored !== undefined && (!stored.fit || inputs.isStale(sources, stored.fit)),
      errors: track ? skeletonErrors([skeletonSums(track, stored)]) : null,
    }
  },
})
