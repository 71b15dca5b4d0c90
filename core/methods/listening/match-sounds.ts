/** Takes from the versions of an item the differences that no listener is asked about. */
import { resampled } from '../../audio/resample.ts'
import { signalOf } from '../../audio/signal.ts'
import { mean } from '../numerics/statistics.ts'
import { MARGIN_SECONDS } from './design.ts'

export interface Stimulus {
  samples: Float32Array
  sampleRate: number
}

/** The RMS of the speech, pauses left out: 26 dB below full scale. */
const SPEECH_LEVEL = 10 ** (-26 / 20)
const GREATEST_PEAK = 0.98
const FRAME_SECONDS = 0.02
/** Frames this far below the loudest are pauses. */
const PAUSE_DEPTH_DB = 30
const FADE_SECONDS = 0.015

/** Zero for digital silence. */
function speechLevel({ samples, sampleRate }: Stimulus): number {
  const size = Math.round(FRAME_SECONDS * sampleRate)
  const powers: number[] = []
  for (let start = 0; start < samples.length; start += size)
    powers.push(mean(samples.subarray(start, start + size).map((value) => value * value)))
  const floor = powers.reduce((a, b) => Math.max(a, b), 0) * 10 ** (-PAUSE_DEPTH_DB / 10)
  return floor > 0 ? Math.sqrt(mean(powers.filter((power) => power > floor))) : 0
}

function atRate(sound: Stimulus, sampleRate: number): Promise<Float32Array> {
  const signal = resampled(signalOf(sound.samples, sound.sampleRate), sampleRate)
  return signal.read(0, signal.samples)
}

export const peakOf = (samples: Float32Array): number => samples.reduce((a, b) => Math.max(a, Math.abs(b)), 0)

function withMargins(samples: Float32Array, sampleRate: number, gain: number): Stimulus {
  const margin = Math.round(MARGIN_SECONDS * sampleRate)
  const padded = new Float32Array(samples.length + 2 * margin)
  padded.set(samples, margin)
  return { samples: padded.map((value) => value * gain), sampleRate }
}

/** At the given rate, without a constant offset, and faded in and out. */
async function prepared(sound: Stimulus, sampleRate: number): Promise<Stimulus> {
  const offset = mean(sound.samples)
  const centred = sound.samples.map((value) => value - offset)
  const samples = await atRate({ ...sound, samples: centred }, sampleRate)
  const fade = Math.min(Math.round(FADE_SECONDS * sampleRate), samples.length >> 1)
  for (let index = 0; index < fade; index++) {
    const gain = Math.sin((Math.PI * index) / (2 * fade)) ** 2
    samples[index] *= gain
    samples[samples.length - 1 - index] *= gain
  }
  return { samples, sampleRate }
}

/**
 * The sounds at the lowest of their rates and at one level, which is lowered for all where one of them would clip.
 * @returns undefined if one of them is silent
 */
export async function matchSounds(sounds: Stimulus[]): Promise<Stimulus[] | undefined> {
  const sampleRate = Math.min(...sounds.map((sound) => sound.sampleRate))
  const alike = await Promise.all(sounds.map((sound) => prepared(sound, sampleRate)))
  const levels = alike.map(speechLevel)
  if (levels.includes(0)) return undefined
  const crests = alike.map(({ samples }, index) => peakOf(samples) / levels[index])
  const level = Math.min(SPEECH_LEVEL, GREATEST_PEAK / Math.max(...crests))
  return alike.map(({ samples }, index) => withMargins(samples, sampleRate, level / levels[index]))
}

/** For sounds whose levels and onsets may be what is tested: at the highest of their rates, and all lowered if one would clip. */
export async function keepSounds(sounds: Stimulus[]): Promise<Stimulus[]> {
  const sampleRate = Math.max(...sounds.map((sound) => sound.sampleRate))
  const alike = await Promise.all(sounds.map((sound) => atRate(sound, sampleRate)))
  const gain = 1 / Math.max(1, ...alike.map(peakOf))
  return alike.map((samples) => withMargins(samples, sampleRate, gain))
}
