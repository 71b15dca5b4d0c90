import { praatClockOf } from '../../../audio/audio-file.ts'
import { parse } from 'node:path'
import { concerning, formatError, userError } from '../../../errors.ts'
import { PITCH_FORMATS } from '../../../formats/pitch-file.ts'
import { contourFromPraat } from '../../../formats/praat-lag.ts'
import { generateContour, type GenerationOptions } from '../../../methods/hsmm/generate-contour.ts'
import type { ModelSet } from '../../../methods/hsmm/model-set.ts'
import { VOICE_RATE } from '../../../methods/hsmm/spectra/spectral-streams.ts'
import { withPredictedTiming } from '../../../methods/hsmm/timing/predicted-timing.ts'
import type { Contour, Timing } from '../../../methods/hsmm/training.ts'
import type { RecordingLabels } from '../../../methods/hsmm/units.ts'
import { framesOfPoints, type PitchPoints } from '../../../methods/pitch/pitch-points.ts'
import { excerptOf } from '../../../methods/pitch/track-pieces.ts'
import { frameCount } from '../../../methods/pitch/track.ts'
import { analyseSpectra } from '../../../methods/voice/analyse-spectra.ts'
import { hum } from '../../../methods/voice/resynthesis/hum.ts'
import { psola, type PsolaTrack } from '../../../methods/voice/resynthesis/psola.ts'
import {
  planFrames,
  planPhones,
  type PhonePlan,
  type SpeechSettings,
  type VoiceSet,
} from '../../../methods/voice/speak.ts'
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

/** Frames that begin `origin` whole seconds into the recording. A task is sent no more of them than its span needs. */
interface Excerpt {
  origin: number
  span: Span
}

const from = (origin: number, { start, end }: Span): Span => ({ start: start - origin, end: end - origin })

export function resynthesise(
  input: AudioReference & Excerpt & { track: PsolaTrack; targetHz: Float32Array },
): Promise<Sound> {
  const { origin, span, track, targetHz } = input
  return withSignal(input, async (signal) => ({
    samples: await psola(excerptOf(signal, { start: origin, end: Infinity }), track, targetHz, from(origin, span)),
    sampleRate: signal.sampleRate,
  }))
}

export function humContour({
  contour,
  sampleRate,
  origin,
  span,
}: Excerpt & { contour: Contour; sampleRate: number }): Sound {
  return { samples: hum(contour, sampleRate, from(origin, span)), sampleRate }
}

/** @param input.loudest as for `vocode` */
export function vocodeRecording(
  input: AudioReference & Excerpt & { contour: Contour; loudest?: number },
): Promise<Sound> {
  const { origin, span, contour, loudest } = input
  return withSignal(input, async (signal) => {
    const spectra = await analyseSpectra(excerptOf(signal, { start: origin, end: Math.ceil(span.end) }), contour)
    const samples = vocode(contour, spectra, NOISE_SEED, loudest)
    if (samples.some(Number.isNaN)) throw userError('the vocoder’s filter is unstable on this sound’s spectrum')
    return partOf({ samples, sampleRate: VOICE_RATE }, from(origin, span))
  })
}

export function phonesToSpeak(input: {
  model: VoiceSet
  labels: RecordingLabels
  settings: SpeechSettings
}): PhonePlan | undefined {
  return planPhones(input.model, input.labels, input.settings)
}

export function speakPhones({
  model,
  phones,
  loudest,
}: {
  model: VoiceSet
  phones: PhonePlan
  loudest?: number
}): Sound {
  const { contour, spectra } = planFrames(model, phones, { globalVariance: true })
  return { samples: vocode(contour, spectra, NOISE_SEED, loudest), sampleRate: VOICE_RATE }
}

export function generateF0(input: {
  model: ModelSet
  labels: RecordingLabels
  timing: Timing
  options: GenerationOptions
}): Contour | undefined {
  const { model, timing, options } = input
  const labels = timing === 'annotated' ? input.labels : withPredictedTiming(input.labels, model)
  return labels && generateContour(model, labels, options)
}

/** Of several contours in a Collection, those named as the audio come first, and then a PitchTier, which is for editing. */
async function readPitchPoints(path: string, audioPath: string): Promise<PitchPoints & { warnings: Message[] }> {
  const { contours } = await readPitchFile(path)
  const named = contours.filter(({ name }) => name === parse(audioPath).name)
  const [contour] = (named.length > 0 ? named : contours).toSorted(
    (a, b) => PITCH_FORMATS.indexOf(b.format) - PITCH_FORMATS.indexOf(a.format),
  )
  if (contour.points.length === 0) throw formatError('no frame of the {format} has an F0', { format: contour.format })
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
  const inFile = await concerning(input.trackPath, () => readPitchPoints(input.trackPath, input.audioPath))
  const read = contourFromPraat(inFile, size.samples / size.sampleRate, await praatClockOf(input.audioPath))
  const targetHz = framesOfPoints(read, frameCount(size.samples, size.sampleRate))
  return { ...size, start: read.start, end: read.end, targetHz, warnings: read.warnings }
}
