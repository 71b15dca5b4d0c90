import { parse } from 'node:path'
import type { Signal } from '../../../audio/signal.ts'
import { concerning, FormatError, UserError } from '../../../errors.ts'
import { PITCH_FORMATS } from '../../../formats/pitch-file.ts'
import { generateContour, type GenerationOptions } from '../../../methods/hsmm/generate-contour.ts'
import type { ModelSet } from '../../../methods/hsmm/model-set.ts'
import { VOICE_RATE } from '../../../methods/hsmm/spectra/spectral-streams.ts'
import { withPredictedTones } from '../../../methods/hsmm/timing/predict-tones.ts'
import type { Contour, Timing } from '../../../methods/hsmm/training.ts'
import type { RecordingLabels } from '../../../methods/hsmm/units.ts'
import { framesOfPoints, type PitchPoints } from '../../../methods/pitch/pitch-points.ts'
import { excerptOf } from '../../../methods/pitch/track-pieces.ts'
import { frameCount, frameSpan, STEP_SECONDS, type Track } from '../../../methods/pitch/track.ts'
import { analyseSpectra } from '../../../methods/voice/analyse-spectra.ts'
import { hum } from '../../../methods/voice/resynthesis/hum.ts'
import { psola } from '../../../methods/voice/resynthesis/psola.ts'
import { speak, type SpeechSettings, type VoiceSet } from '../../../methods/voice/speak.ts'
import { vocode } from '../../../methods/voice/vocoder.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'
import { readPitchFile } from '../../../runtime/files/pitch-file.ts'
import type { Span } from '../../../runtime/stretch-input.ts'
import { msg, type Message } from '../../../output/message.ts'

export interface Sound {
  samples: Float32Array
  sampleRate: number
}

/** The same noise in every rendering, so that a listener hears what the experimenter heard. */
export const NOISE_SEED = 1

export function partOf({ samples, sampleRate }: Sound, { start, end }: Span): Sound {
  return { samples: samples.slice(Math.round(start * sampleRate), Math.round(end * sampleRate)), sampleRate }
}

export function resynthesise(
  input: AudioReference & { track: Track; targetHz: Float32Array; span: Span },
): Promise<Sound> {
  return withSignal(input, async (signal) => ({
    samples: await psola(signal, input.track, input.targetHz, input.span),
    sampleRate: signal.sampleRate,
  }))
}

export function humContour({ contour, sampleRate, span }: { contour: Contour; sampleRate: number; span: Span }): Sound {
  return { samples: hum(contour, sampleRate, span), sampleRate }
}

/** It starts on a whole second, where a frame and a sample fall together at any rate. */
async function vocodeSpan(signal: Signal, { f0Hz, voiced }: Contour, span: Span): Promise<Sound> {
  const piece = { start: Math.floor(span.start), end: Math.ceil(span.end) }
  const frames = frameSpan(piece.start, piece.end + STEP_SECONDS, voiced.length)
  const contour = { f0Hz: f0Hz.subarray(...frames), voiced: voiced.subarray(...frames) }
  const samples = vocode(contour, await analyseSpectra(excerptOf(signal, piece), contour), NOISE_SEED)
  if (samples.some(Number.isNaN)) throw new UserError(msg('the vocoder’s filter is unstable on this sound’s spectrum'))
  return partOf({ samples, sampleRate: VOICE_RATE }, { start: span.start - piece.start, end: span.end - piece.start })
}

export function vocodeRecording(input: AudioReference & { contour: Contour; span: Span }): Promise<Sound> {
  return withSignal(input, (signal) => vocodeSpan(signal, input.contour, input.span))
}

export function speakSound(input: {
  model: VoiceSet
  labels: RecordingLabels
  settings: SpeechSettings
}): Sound | undefined {
  const speech = speak(input.model, input.labels, input.settings)
  return speech && { samples: speech.samples, sampleRate: VOICE_RATE }
}

export function generateF0(input: {
  model: ModelSet
  labels: RecordingLabels
  timing: Timing
  options: GenerationOptions
}): Contour | undefined {
  const { model, timing, options } = input
  const labels = timing === 'annotated' ? input.labels : model.timing && withPredictedTones(input.labels, model.timing)
  return labels && generateContour(model, labels, options)
}

/** Of several contours in a Collection, those named as the audio come first, and then a PitchTier, which is for editing. */
async function readPitchPoints(path: string, audioPath: string): Promise<PitchPoints & { warnings: Message[] }> {
  const { contours } = await readPitchFile(path)
  const named = contours.filter(({ name }) => name === parse(audioPath).name)
  const [contour] = (named.length > 0 ? named : contours).toSorted(
    (a, b) => PITCH_FORMATS.indexOf(b.format) - PITCH_FORMATS.indexOf(a.format),
  )
  if (contour.points.length === 0)
    throw new FormatError(msg('no frame of the {format} has an F0', { format: contour.format }))
  const choice = msg('of its {n} contours, the {format} "{name}" was used', {
    n: contours.length,
    format: contour.format,
    name: contour.name ?? '',
  })
  return { ...contour, warnings: contours.length > 1 ? [choice] : [] }
}

/** A file's contour at each frame of the audio, with the times that the file speaks for. */
export async function readTarget(
  input: AudioReference & { trackPath: string },
): Promise<Span & { targetHz: Float32Array; samples: number; sampleRate: number; warnings: Message[] }> {
  const size = await withSignal(input, ({ samples, sampleRate }) => Promise.resolve({ samples, sampleRate }))
  const read = await concerning(input.trackPath, () => readPitchPoints(input.trackPath, input.audioPath))
  const targetHz = framesOfPoints(read, frameCount(size.samples, size.sampleRate))
  return { ...size, start: read.start, end: read.end, targetHz, warnings: read.warnings }
}
