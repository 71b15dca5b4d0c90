import { userError } from '../../../errors.ts'
import type { Contour } from '../../../methods/hsmm/training.ts'
import { frameSpan } from '../../../methods/pitch/track.ts'
import { recoveredContour } from '../../../methods/skeleton/valleys.ts'
import type { Project } from '../../../project/project.ts'
import { labelsOf } from '../../../project/recording-labels.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readSkeleton } from '../../../project/skeletons.ts'
import type { CallContext, JobContext } from '../../../runtime/call.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import { generationParametersOf, readGenerated, readModelSet } from '../../models/index.ts'
import { SOUND_TASKS } from '../tasks.ts'
import { classContour } from './class-contour.ts'
import { TIMING_WORDS, type ContourSource } from './source-schema.ts'

/** Within a job, cancelling it stops the work. */
export type SoundContext = CallContext & Partial<Pick<JobContext, 'job'>> & { isOneOfMany?: boolean }

/** Resynthesis looks this far beyond the ends of its span. */
export const MARGIN_SECONDS = 1

export function abortSignalOf({ job }: SoundContext): AbortSignal {
  return job?.signal ?? new AbortController().signal
}

/** `recordedHz` with `f0Hz` laid over it from `firstFrame` on, wherever that has a value. */
export function overlaid(recordedHz: Float32Array, f0Hz: ArrayLike<number>, firstFrame = 0): Float32Array {
  const targetHz = recordedHz.slice()
  const count = Math.min(f0Hz.length, targetHz.length - firstFrame)
  for (let at = 0; at < count; at++) if (f0Hz[at] > 0 && f0Hz[at] < Infinity) targetHz[firstFrame + at] = f0Hz[at]
  return targetHz
}

/** The stored contour, which after cross-validation is the left-out one; for other recordings, a new one. */
async function generatedContour(
  project: Project,
  recording: Recording,
  { name, timing }: Extract<ContourSource, { kind: 'generated' }>,
  context: SoundContext,
): Promise<Contour> {
  const stored = readGenerated(project, readModelSet(project, name).id, timing, recording.id)
  if (stored) return stored
  const { model, generation, meanLogF0 } = generationParametersOf(project, recording, name)
  const labels = labelsOf(project, recording)
  const task = { model, labels, timing, options: { generation, speakerMeanLogF0: meanLogF0 } }
  const contour = await context.pool.run(SOUND_TASKS, 'generateF0', task, abortSignalOf(context))
  if (contour) return contour
  throw userError('The labels of {recording} lack what "{name}" needs to generate F0 with {timing}.', {
    recording: recording.name,
    name,
    timing: TIMING_WORDS[timing],
  })
}

/** A value for each frame of `recordedHz`, true within `span`. */
export async function sourceContour(
  project: Project,
  recording: Recording,
  { source, recordedHz, span }: { source: ContourSource; recordedHz: Float32Array; span: Span },
  context: SoundContext,
): Promise<Float32Array> {
  switch (source.kind) {
    case 'corrected':
      return recordedHz
    case 'classes':
      return classContour(project, recording, source, recordedHz, span).f0Hz
    case 'generated':
      return overlaid(recordedHz, (await generatedContour(project, recording, source, context)).f0Hz)
    case 'skeleton': {
      const skeleton = readSkeleton(project, recording.id)
      if (!skeleton) throw userError('{recording} has no skeleton yet. Fit one first.', { recording: recording.name })
      const [first, pastLast] = frameSpan(span.start - MARGIN_SECONDS, span.end + MARGIN_SECONDS, recordedHz.length)
      return overlaid(recordedHz, recoveredContour(skeleton, pastLast - first, first), first)
    }
  }
}
