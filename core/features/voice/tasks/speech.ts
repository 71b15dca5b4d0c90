import { encodeWav } from '../../../audio/encode-wav.ts'
import type { LevelImage } from '../../../audio/level-image.ts'
import { signalOf, type Signal } from '../../../audio/signal.ts'
import { spectrogram } from '../../../audio/spectrogram.ts'
import { generatedCsv } from '../../../formats/generated-csv.ts'
import { writeHtsLabels } from '../../../formats/hts-labels.ts'
import { usersPart } from '../../../methods/hsmm/contexts/label.ts'
import { VOICE_RATE } from '../../../methods/hsmm/spectra/spectral-streams.ts'
import type { Timing } from '../../../methods/hsmm/training.ts'
import type { ContextUnit, RecordingLabels } from '../../../methods/hsmm/units.ts'
import { withPredictedDurations } from '../../../methods/voice/retime.ts'
import {
  planUnits,
  speak,
  type DurationSource,
  type SpeechSettings,
  type VoiceSet,
} from '../../../methods/voice/speak.ts'
import { vocode } from '../../../methods/voice/vocoder.ts'
import { withSignal, type AudioReference } from '../../../runtime/audio-reference.ts'
import { isMessage, msg, type Message } from '../../../output/message.ts'

const PICTURE = { columns: 1000, rows: 160, ceilingHz: VOICE_RATE / 2, windowSeconds: 0.005 }

/** A wide-band spectrogram up to the voice's highest frequency, with the sound's largest sample. */
export type SoundPicture = LevelImage & { peak: number }

export interface Script {
  labels: RecordingLabels
  /** Without them, durations are predicted. */
  hasTimes: boolean
  /** Given where the phones have their full contexts already. */
  units?: ContextUnit[]
}

export interface Spoken {
  seconds: number
  durations: DurationSource
  timing: Timing
  /** Of its phones. */
  names: string[]
}

/** By extension. */
export type SpeechFiles = Record<'.wav' | '.f0.csv' | '.lab', string | Uint8Array>

type Speech = NonNullable<ReturnType<typeof speak>>

function speakUnits(
  model: VoiceSet,
  given: { labels: RecordingLabels; units: ContextUnit[] },
  settings: SpeechSettings,
): Speech {
  const { labels, units } =
    settings.durations === 'predicted' ? withPredictedDurations(model, given.labels, given.units) : given
  const { spectra, ...spoken } = planUnits(model, units, labels.seconds, settings)
  return { ...spoken, samples: vocode(spoken.contour, spectra, settings.seed) }
}

/** The speech, or why there is none. */
function speakScript(model: VoiceSet, { labels, units }: Script, settings: SpeechSettings): Speech | Message {
  // Only a user's own part of a label gives the moras and accents from which tones can be placed afresh.
  const canRebuild = units?.every(({ label }) => usersPart(label) !== undefined) ?? true
  if (settings.f0From && !canRebuild)
    return msg('these labels have their contexts fixed, and cannot take F0 from another model set')
  const rebuilds = canRebuild && (settings.f0From !== undefined || settings.timing === 'predicted')
  const speech = units && !rebuilds ? speakUnits(model, { labels, units }, settings) : speak(model, labels, settings)
  if (!speech)
    return settings.f0From
      ? msg('there are no phones, or no tones or accent phrases to generate F0 from')
      : msg('there are no phones')
  return speech.samples.some(Number.isNaN) ? msg('the voice’s spectra make its filter unstable') : speech
}

export function speakScripts(input: {
  model: VoiceSet
  settings: SpeechSettings
  scripts: Script[]
}): ({ spoken: Spoken; files: SpeechFiles } | Message)[] {
  return input.scripts.map((script) => {
    const durations = script.hasTimes ? input.settings.durations : 'predicted'
    const speech = speakScript(input.model, script, { ...input.settings, durations })
    if (isMessage(speech)) return speech
    const { samples, contour, units, timing } = speech
    return {
      spoken: { seconds: samples.length / VOICE_RATE, durations, timing, names: units.map(({ name }) => name) },
      files: {
        '.wav': encodeWav(samples, VOICE_RATE),
        '.f0.csv': generatedCsv(contour, units),
        '.lab': writeHtsLabels(units),
      },
    }
  })
}

async function pictureOf(signal: Signal): Promise<SoundPicture> {
  const span = { start: 0, end: signal.samples / signal.sampleRate }
  const peak = (await signal.read(0, signal.samples)).reduce((most, sample) => Math.max(most, Math.abs(sample)), 0)
  return { ...span, ...PICTURE, peak, levels: await spectrogram(signal, { ...span, ...PICTURE }) }
}

export function pictureRecording(audio: AudioReference): Promise<SoundPicture> {
  return withSignal(audio, pictureOf)
}

export async function pictureSpeech(input: {
  model: VoiceSet
  labels: RecordingLabels
  settings: SpeechSettings
}): Promise<(Omit<Speech, 'samples'> & { picture: SoundPicture; wav: Uint8Array }) | Message> {
  const speech = speakScript(input.model, { labels: input.labels, hasTimes: true }, input.settings)
  if (isMessage(speech)) return speech
  const { samples, ...plan } = speech
  return { ...plan, wav: encodeWav(samples, VOICE_RATE), picture: await pictureOf(signalOf(samples, VOICE_RATE)) }
}
