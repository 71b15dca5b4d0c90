/** A recording as any source sounds. */
import { UserError, userError } from '../../../errors.ts'
import { frameAt } from '../../../methods/pitch/track-pieces.ts'
import type { PhonePlan, VoiceSet } from '../../../methods/voice/speak.ts'
import type { Project } from '../../../project/project.ts'
import { labelsOf } from '../../../project/recording-labels.ts'
import type { Recording } from '../../../project/recordings.ts'
import { readStretch, requireAnalysis, requireUnchangedAudio } from '../../../runtime/recording-signal.ts'
import { spanWithin, type Span } from '../../../runtime/stretch-input.ts'
import { readModelSet, readParameters } from '../../models/index.ts'
import { NOISE_SEED, partOf, type Sound } from '../tasks/sounds.ts'
import { SOUND_TASKS } from '../tasks.ts'
import { msg } from '../../../output/message.ts'
import { excerptFor, retunedSound, vocodedSound } from './contour-sounds.ts'
import { jointsInPauses, jointsOfTrack, loudestOfPieces, type PiecedSound } from './sound-pieces.ts'
import { abortSignalOf, sourceContour, type SoundContext } from './source-contour.ts'
import type { SoundSource } from './source-schema.ts'

/** `targetHz` has a value for each frame. */
export async function renderContour(
  project: Project,
  recording: Recording,
  { kind, targetHz, span }: { kind: 'resynthesis' | 'hum'; targetHz: Float32Array; span: Span },
  context: SoundContext,
): Promise<Sound> {
  const { track } = requireAnalysis(project, recording)
  if (kind === 'resynthesis') await requireUnchangedAudio(recording)
  return retunedSound(recording, { kind, track, targetHz }, span, context)
}

/** The phones that sound within a span, as speech of their own. */
function phonesWithin({ units, f0Hz, timing }: PhonePlan, span: Span): PhonePlan {
  return {
    units: units
      .filter(
        ({ start, end }, index) =>
          (end > span.start || index === units.length - 1) && (start < span.end || index === 0),
      )
      .map((unit) => ({ ...unit, start: unit.start - span.start, end: unit.end - span.start })),
    seconds: span.end - span.start,
    f0Hz: f0Hz && excerptFor(span, 0).cut(f0Hz),
    timing,
  }
}

function speechInPieces(model: VoiceSet, phones: PhonePlan, context: SoundContext): PiecedSound {
  const isPause = new Uint8Array(frameAt(phones.seconds))
  for (const { kind, start, end } of phones.units) if (kind === 'pause') isPause.fill(1, frameAt(start), frameAt(end))
  const joints = jointsInPauses(phones.seconds, (frame) => isPause[frame] === 1)
  return {
    joints,
    seconds: phones.seconds,
    render(span) {
      const task = { model, phones: phonesWithin(phones, span), loudest: loudestOfPieces(joints) }
      return context.pool.run(SOUND_TASKS, 'speakPhones', task, abortSignalOf(context))
    },
  }
}

async function plannedSpeech(
  project: Project,
  recording: Recording,
  { name, durations, timing, f0From }: Extract<SoundSource, { kind: 'speech' }>,
  context: SoundContext,
): Promise<{ model: VoiceSet; phones: PhonePlan }> {
  const { voice, ...model } = readParameters(project, readModelSet(project, name).id)
  if (!voice) throw userError('The model set "{name}" is not a whole voice. Train one with the spectrum.', { name })
  const task = {
    model: { ...model, voice },
    labels: labelsOf(project, recording),
    settings: {
      ...{ durations, timing, globalVariance: true, seed: NOISE_SEED },
      f0From: f0From === undefined ? undefined : readParameters(project, readModelSet(project, f0From).id),
    },
  }
  const phones = await context.pool.run(SOUND_TASKS, 'phonesToSpeak', task, abortSignalOf(context))
  if (phones) return { model: task.model, phones }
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
  const { sampleRate } = recording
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
      const { track } = requireAnalysis(project, recording)
      await requireUnchangedAudio(recording)
      return vocodedSound(recording, track, { span }, context)
    }
    case 'speech': {
      if (wanted && source.durations === 'predicted')
        throw userError('Speech with predicted durations has times of its own, so it can only be heard whole.')
      const speech = await plannedSpeech(project, recording, source, context)
      const sound = await context.pool.run(SOUND_TASKS, 'speakPhones', speech, abortSignalOf(context))
      return wanted ? partOf(sound, span) : sound
    }
  }
}

/** As `renderSound` for the whole recording, which may be too long to hold. */
export async function soundInPieces(
  project: Project,
  recording: Recording,
  source: SoundSource,
  context: SoundContext,
): Promise<PiecedSound> {
  const { seconds } = recording
  if (source.kind === 'speech') {
    const { model, phones } = await plannedSpeech(project, recording, source, context)
    return speechInPieces(model, phones, context)
  }
  if (source.kind === 'original') {
    const joints = jointsInPauses(seconds, () => false)
    return { joints, seconds, render: (span) => renderSound(project, recording, source, span, context) }
  }
  const { track } = requireAnalysis(project, recording)
  if (source.kind !== 'hum') await requireUnchangedAudio(recording)
  const joints = jointsOfTrack(seconds, track)
  if (source.kind === 'vocoded') {
    const loudest = loudestOfPieces(joints)
    return { joints, seconds, render: (span) => vocodedSound(recording, track, { span, loudest }, context) }
  }
  const contour = { source: source.contour, recordedHz: track.f0Hz, span: { start: 0, end: seconds } }
  const retuning = { kind: source.kind, track, targetHz: await sourceContour(project, recording, contour, context) }
  return { joints, seconds, render: (span) => retunedSound(recording, retuning, span, context) }
}
