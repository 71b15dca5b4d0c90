import type { Signal } from '../../audio/signal.ts'
import { generateContour, type GenerationOptions } from '../../models/generate-contour.ts'
import type { ModelSet } from '../../models/model-set.ts'
import { withPredictedTones } from '../../models/timing/predict-tones.ts'
import type { Contour, Timing } from '../../models/training.ts'
import type { RecordingLabels } from '../../models/units.ts'
import { frameSpan, STEP_SECONDS, type Track } from '../../pitch/track.ts'
import { excerptOf } from '../../pitch/track-pieces.ts'
import { analyseSpectra } from '../../voice/analyse-spectra.ts'
import { hum } from '../../voice/resynthesis/hum.ts'
import { psola } from '../../voice/resynthesis/psola.ts'
import { speak, type SpeechSettings, type VoiceSet } from '../../voice/speak.ts'
import { vocode } from '../../voice/vocoder.ts'
import { VOICE_RATE } from '../../voice/voice.ts'
import { withSignal, type AudioReference } from './pitch-tasks.ts'

/** In seconds. */
export interface Span {
  start: number
  end: number
}

export interface Sound {
  samples: Float32Array
  sampleRate: number
}

/** The same noise in every rendering, so that a listener hears what the experimenter heard. */
export const NOISE_SEED = 1

export function partOf({ samples, sampleRate }: Sound, { start, end }: Span): Sound {
  return { samples: samples.slice(Math.round(start * sampleRate), Math.round(end * sampleRate)), sampleRate }
}

function resynthesise(input: AudioReference & { track: Track; targetHz: Float32Array; span: Span }): Promise<Sound> {
  return withSignal(input, async (signal) => ({
    samples: await psola(signal, input.track, input.targetHz, input.span),
    sampleRate: signal.sampleRate,
  }))
}

function humContour({ contour, sampleRate, span }: { contour: Contour; sampleRate: number; span: Span }): Sound {
  return { samples: hum(contour, sampleRate, span), sampleRate }
}

/** It starts on a whole second, where a frame and a sample fall together at any rate. */
async function vocodeSpan(signal: Signal, { f0Hz, voiced }: Contour, span: Span): Promise<Sound> {
  const piece = { start: Math.floor(span.start), end: Math.ceil(span.end) }
  const frames = frameSpan(piece.start, piece.end + STEP_SECONDS, voiced.length)
  const contour = { f0Hz: f0Hz.subarray(...frames), voiced: voiced.subarray(...frames) }
  const samples = vocode(contour, await analyseSpectra(excerptOf(signal, piece), contour), NOISE_SEED)
  return partOf({ samples, sampleRate: VOICE_RATE }, { start: span.start - piece.start, end: span.end - piece.start })
}

function vocodeRecording(input: AudioReference & { contour: Contour; span: Span }): Promise<Sound> {
  return withSignal(input, (signal) => vocodeSpan(signal, input.contour, input.span))
}

function speakSound(input: { model: VoiceSet; labels: RecordingLabels; settings: SpeechSettings }): Sound | undefined {
  const speech = speak(input.model, input.labels, input.settings)
  return speech && { samples: speech.samples, sampleRate: VOICE_RATE }
}

function generateF0(input: {
  model: ModelSet
  labels: RecordingLabels
  timing: Timing
  options: GenerationOptions
}): Contour | undefined {
  const { model, timing, options } = input
  const labels = timing === 'annotated' ? input.labels : model.timing && withPredictedTones(input.labels, model.timing)
  return labels && generateContour(model, labels, options)
}

export const SOUND_TASKS = { resynthesise, humContour, vocodeRecording, speakSound, generateF0 }
