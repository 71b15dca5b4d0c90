/** A recording as any source sounds. */
import { UserError } from '../../../errors.ts'
import type { Project } from '../../../project/project.ts'
import { labelsOf } from '../../../project/recording-labels.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readStretch, requireAnalysis, requireUnchangedAudio } from '../../../runtime/recording-signal.ts'
import { spanWithin, type Span } from '../../../runtime/stretch-input.ts'
import { readModelSet, readParameters } from '../../models/index.ts'
import { NOISE_SEED, humContour, partOf, resynthesise, type Sound } from '../tasks/sounds.ts'
import { SOUND_TASKS } from '../tasks.ts'
import { msg } from '../../../output/message.ts'
import { abortSignalOf, sourceContour, type SoundContext } from './source-contour.ts'
import type { SoundSource } from './source-schema.ts'

/** Up to this length a span is done sooner here than a thread could start, and holds nothing up. */
const LONGEST_UNPOOLED_SECONDS = 20

/** `targetHz` has a value for each frame. A hum follows the recording's voicing, so that hums differ only in F0. */
export async function renderContour(
  project: Project,
  recording: Recording,
  { kind, targetHz, span }: { kind: 'resynthesis' | 'hum'; targetHz: Float32Array; span: Span },
  context: SoundContext,
): Promise<Sound> {
  const { track } = requireAnalysis(project, recording)
  const { audioPath, channel, sampleRate } = recording
  const isShort = span.end - span.start <= LONGEST_UNPOOLED_SECONDS
  if (kind === 'hum') {
    const task = { contour: { f0Hz: targetHz, voiced: track.voiced }, sampleRate, span }
    return isShort ? humContour(task) : context.pool.run(SOUND_TASKS, 'humContour', task, abortSignalOf(context))
  }
  await requireUnchangedAudio(recording)
  const task = { audioPath, channel, track, targetHz, span }
  return isShort ? resynthesise(task) : context.pool.run(SOUND_TASKS, 'resynthesise', task, abortSignalOf(context))
}

async function renderSpeech(
  project: Project,
  recording: Recording,
  { name, durations, timing, f0From }: Extract<SoundSource, { kind: 'speech' }>,
  context: SoundContext,
): Promise<Sound> {
  const { voice, ...model } = readParameters(project, readModelSet(project, name).id)
  if (!voice)
    throw new UserError(msg('The model set "{name}" is not a whole voice. Train one with the spectrum.', { name }))
  const task = {
    model: { ...model, voice },
    labels: labelsOf(project, recording),
    settings: {
      ...{ durations, timing, globalVariance: true, seed: NOISE_SEED },
      f0From: f0From === undefined ? undefined : readParameters(project, readModelSet(project, f0From).id),
    },
  }
  const sound = await context.pool.run(SOUND_TASKS, 'speakSound', task, abortSignalOf(context))
  if (sound) return sound
  throw new UserError(
    f0From === undefined
      ? msg('{recording} cannot be spoken: that takes phones.', { recording: recording.name })
      : msg('{recording} cannot be spoken: that takes phones, and the labels that "{name}" generates from.', {
          recording: recording.name,
          name: f0From,
        }),
  )
}

/**
 * The original, a resynthesis and a hum come at the recording's rate; the others at the voice's.
 * Speech with predicted durations has its own times, and so takes no span.
 */
export async function renderSound(
  project: Project,
  recording: Recording,
  source: SoundSource,
  wanted: Span | undefined,
  context: SoundContext,
): Promise<Sound> {
  const span = spanWithin(recording, wanted)
  const { audioPath, channel, sampleRate } = recording
  switch (source.kind) {
    case 'original':
      return { samples: await readStretch(recording, span.start, span.end), sampleRate }
    case 'resynthesis':
    case 'hum': {
      const recordedHz = requireAnalysis(project, recording).track.f0Hz
      const targetHz = await sourceContour(project, recording, { source: source.contour, recordedHz, span }, context)
      return renderContour(project, recording, { kind: source.kind, targetHz, span }, context)
    }
    case 'vocoded': {
      const { f0Hz, voiced } = requireAnalysis(project, recording).track
      await requireUnchangedAudio(recording)
      const task = { audioPath, channel, contour: { f0Hz, voiced }, span }
      return context.pool.run(SOUND_TASKS, 'vocodeRecording', task, abortSignalOf(context))
    }
    case 'speech': {
      if (wanted && source.durations === 'predicted')
        throw new UserError(msg('Speech with predicted durations has times of its own, so it can only be heard whole.'))
      const sound = await renderSpeech(project, recording, source, context)
      return wanted ? partOf(sound, span) : sound
    }
  }
}
