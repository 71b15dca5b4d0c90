import { formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import type { PraatClock } from './praat-clock.ts'

/** What each decoder makes of its format. */
export interface AudioStream {
  /** For people, such as `WAV, 16 bit`. */
  format: string
  sampleRate: number
  channels: number
  /** In each channel. */
  samples: number
  praatClock?: PraatClock
  warnings: Message[]
  /** Fills `output` with finite samples from `start` on. The range lies within the sound. */
  decode(channel: number, start: number, output: Float32Array): Promise<void>
}

const LOWEST_RATE_HZ = 1000
const HIGHEST_RATE_HZ = 768_000
const MOST_CHANNELS = 256

/** Refuses figures that no recording has, before anything is sized by them. */
export function checkRateAndChannels(sampleRate: number, channels: number, place: Message): void {
  if (sampleRate < LOWEST_RATE_HZ || sampleRate > HIGHEST_RATE_HZ) {
    throw formatErrorAt(place, 'the header gives a sample rate of {rate} Hz; {least} to {most} Hz can be read', {
      rate: sampleRate,
      least: LOWEST_RATE_HZ,
      most: HIGHEST_RATE_HZ,
    })
  }
  if (channels < 1 || channels > MOST_CHANNELS) {
    throw formatErrorAt(place, 'the header gives {n} channels; 1 to {most} can be read', {
      n: channels,
      most: MOST_CHANNELS,
    })
  }
}

export function truncationWarning(samples: number, promisedSamples: number, sampleRate: number): Message {
  const seconds = (count: number): string => (count / sampleRate).toFixed(3)
  return msg('the file is cut short: it holds {held} s of the {promised} s that its header gives', {
    held: seconds(samples),
    promised: seconds(promisedSamples),
  })
}

export const UNTRUE_LENGTH = msg('the header does not give the true length; the sound is read to the end of the file')
