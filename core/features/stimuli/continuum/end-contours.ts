/** The contours that a continuum can go between. */
import { resolve } from 'node:path'
import { usageError, userError } from '../../../errors.ts'
import { partOf } from '../../../methods/annotation/unit-parts.ts'
import { contourFrames } from '../../../methods/classes/contour-frames.ts'
import { toHz } from '../../../methods/classes/rms-error.ts'
import { timeNormalised } from '../../../methods/classes/time-normalised.ts'
import { mean } from '../../../methods/numerics/statistics.ts'
import { frameSpan, type Track } from '../../../methods/pitch/track.ts'
import { recordingState } from '../../../project/analysis-state.ts'
import type { Project } from '../../../project/project.ts'
import type { Recording } from '../../../project/recordings.ts'
import { openRecording } from '../../../runtime/recording-input.ts'
import { requireAnalysis } from '../../../runtime/recording-signal.ts'
import { partFinder } from '../../../runtime/selection/unit-parts.ts'
import { spanWithin, type Span } from '../../../runtime/stretch-input.ts'
import { openInventory, profiledClasses, readInventory, voicesAmong } from '../../classes/index.ts'
import {
  abortSignalOf,
  overlaid,
  SOUND_TASKS,
  sourceContour,
  type ContourSource,
  type SoundContext,
} from '../../voice/index.ts'

interface Stretch {
  project: Project
  recording: Recording
  span: Span
  recordedHz: Float32Array
  inventory?: string
}

/** A contour from elsewhere, and the frames of the stretch that it is fitted to. */
interface Shape {
  f0Hz: ArrayLike<number>
  frames: [first: number, pastLast: number]
}

function voicedFrames(span: Span, track: Track): Shape['frames'] {
  const { start, end } = partOf(span, 'voiced', { track }) ?? span
  return frameSpan(start, end, track.voiced.length)
}

/**
 * The mean of the class's members, with the pitch that normalising took out of the units here put back. It goes on
 * the part that the classes were learnt from, so that a tone does not begin in a voiceless initial.
 */
function classShape({ project, recording, span, inventory }: Stretch, wanted: string): Shape {
  const { name } = readInventory(project, inventory)
  const open = openInventory(project, name)
  const classes = profiledClasses(open).filter(({ count }) => count > 0)
  const found = classes.find((it) => it.name === wanted.normalize('NFC'))
  if (!found) {
    const names = classes.map((it) => it.name)
    throw userError('The inventory "{name}" has no class "{wanted}" with members. It has: {names}', {
      name,
      wanted,
      names,
    })
  }
  const own = open.units.filter(({ recordingId }) => recordingId === recording.id)
  if (own.length === 0)
    throw userError('The inventory "{name}" has no units of {recording}. Apply it to that speaker first.', {
      name,
      recording: recording.name,
    })
  const distanceOf = ({ start, end }: Span): number =>
    Math.max(0, span.start - (start + end) / 2, (start + end) / 2 - span.end)
  const least = own.reduce((nearest, unit) => Math.min(nearest, distanceOf(unit)), Infinity)
  const units = own.filter((unit) => distanceOf(unit) === least)
  const [offsetCents, scale] = [units.map((it) => it.offsetCents), units.map((it) => it.scale ?? 1)].map(mean)
  const { unitPart = 'whole', trimStart, trimEnd } = open.inventory.settings
  const { track } = requireAnalysis(project, recording)
  const part = partFinder(project, unitPart)(recordingState(project, recording), track)(span) ?? span
  return {
    f0Hz: found.profile.meanCents.map((cents) => toHz(cents * scale + offsetCents)),
    frames: contourFrames(part, { trimStart, trimEnd }, track.voiced),
  }
}

/** The voiced part of another stretch. Another speaker's is moved by the difference between the two speakers' median F0. */
function borrowedShape({ project, recording, span }: Stretch, other: Recording, wanted: Span): Float32Array {
  const { track } = requireAnalysis(project, other)
  const { f0Hz, voiced } = track
  const otherSpan = spanWithin(other, wanted)
  const frames = voicedFrames(otherSpan, track)
  if (!voiced.subarray(...frames).includes(1))
    throw userError('{recording} has no voice from {start} to {end} s.', { recording: other.name, ...wanted })
  if (other.speakerId === recording.speakerId) return f0Hz.slice(...frames)
  const [own, theirs] = voicesAmong(project, [
    { recordingId: recording.id, ...span },
    { recordingId: other.id, ...otherSpan },
  ]).map(({ pitch }) => pitch.levelCents)
  return f0Hz.slice(...frames).map((hz) => hz * 2 ** ((own - theirs) / 1200))
}

/** A value for each frame of the recording, true within the stretch. A shape's ends are held to its edges. */
export async function endContour(stretch: Stretch, wanted: string, context: SoundContext): Promise<Float32Array> {
  const { project, recording, span, recordedHz } = stretch
  const stored = (source: ContourSource): Promise<Float32Array> =>
    sourceContour(project, recording, { source, recordedHz, span }, context)
  function fitted({ f0Hz, frames: [from, to] }: Shape): Float32Array {
    const [first, pastLast] = frameSpan(span.start, span.end, recordedHz.length)
    const contour = recordedHz
      .slice()
      .fill(f0Hz[0], first, from)
      .fill(f0Hz[f0Hz.length - 1], to, pastLast)
    contour.set(timeNormalised(f0Hz, to - from), from)
    return contour
  }

  if (wanted === 'recorded') return recordedHz
  if (wanted === 'skeleton') return stored({ kind: 'skeleton' })
  const [, kind, name] = /^(class|model|file):(.+)$/.exec(wanted) ?? []
  if (kind === 'class') return fitted(classShape(stretch, name))
  if (kind === 'model') return stored({ kind: 'generated', name, timing: 'annotated' })
  if (kind === 'file') {
    const task = { audioPath: recording.audioPath, channel: recording.channel, trackPath: resolve(name) }

    const { targetHz, warnings } = await context.pool.run(SOUND_TASKS, 'readTarget', task, abortSignalOf(context))
    context.warnings.push(...warnings.map((reason) => ({ path: task.trackPath, reason })))
    return overlaid(recordedHz, targetHz)
  }
  const [, reference, ...times] = /^(.+)@(\d*\.?\d+),(\d*\.?\d+)$/.exec(wanted) ?? []
  if (times.length === 0)
    throw usageError(
      '"{wanted}" is no contour. Give recorded, skeleton, class:NAME, model:NAME, file:TRACK or RECORDING@START,END.',
      { wanted },
    )
  const other = openRecording({ project: project.path, recording: reference }, context).recording
  return fitted({
    f0Hz: borrowedShape(stretch, other, { start: Number(times[0]), end: Number(times[1]) }),
    frames: voicedFrames(span, requireAnalysis(project, recording).track),
  })
}
