/** Sounds that follow a track. Each task is sent only the frames that bear on its span. */
import type { Contour } from '../../../methods/hsmm/training.ts'
import { frameAt } from '../../../methods/pitch/track-pieces.ts'
import type { Track } from '../../../methods/pitch/track.ts'
import type { AudioReference } from '../../../runtime/audio-reference.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import { SOUND_TASKS } from '../tasks.ts'
import { humContour, resynthesise, type Sound } from '../tasks/sounds.ts'
import { abortSignalOf, MARGIN_SECONDS, type SoundContext } from './source-contour.ts'

/** Up to this length a lone span is done sooner here than a thread could start, and holds nothing up. */
const LONGEST_UNPOOLED_SECONDS = 20

export interface Retuning {
  kind: 'resynthesis' | 'hum'
  track: Track
  /** A value for each frame. */
  targetHz: Float32Array
}

/** The frames begin on a whole second, where a frame and a sample fall together at any rate. */
export function excerptFor(
  span: Span,
  marginSeconds: number,
): { origin: number; cut<Frames extends Float32Array | Uint8Array>(frames: Frames): Frames } {
  const origin = Math.max(0, Math.floor(span.start - marginSeconds))
  const pastLast = frameAt(Math.ceil(span.end + marginSeconds)) + 1
  return { origin, cut: (frames) => frames.slice(frameAt(origin), pastLast) as typeof frames }
}

/** A hum follows the recording's voicing, so that hums differ only in F0. */
export async function retunedSound(
  { audioPath, channel, sampleRate }: AudioReference & { sampleRate: number },
  { kind, track, targetHz }: Retuning,
  span: Span,
  context: SoundContext,
): Promise<Sound> {
  const { origin, cut } = excerptFor(span, MARGIN_SECONDS)
  const isShort = !context.isOneOfMany && span.end - span.start <= LONGEST_UNPOOLED_SECONDS
  if (kind === 'hum') {
    const task = { contour: { f0Hz: cut(targetHz), voiced: cut(track.voiced) }, sampleRate, origin, span }
    return isShort ? humContour(task) : context.pool.run(SOUND_TASKS, 'humContour', task, abortSignalOf(context))
  }
  const frames = {
    f0Hz: cut(track.f0Hz),
    voiced: cut(track.voiced),
    classes: cut(track.classes),
    voicing: cut(track.voicing),
  }
  const task = { audioPath, channel, track: frames, targetHz: cut(targetHz), origin, span }
  return isShort ? resynthesise(task) : context.pool.run(SOUND_TASKS, 'resynthesise', task, abortSignalOf(context))
}

export function vocodedSound(
  { audioPath, channel }: AudioReference,
  { f0Hz, voiced }: Contour,
  { span, loudest }: { span: Span; loudest?: number },
  context: SoundContext,
): Promise<Sound> {
  const { origin, cut } = excerptFor(span, 0)
  const task = { audioPath, channel, contour: { f0Hz: cut(f0Hz), voiced: cut(voiced) }, origin, span, loudest }
  return context.pool.run(SOUND_TASKS, 'vocodeRecording', task, abortSignalOf(context))
}
