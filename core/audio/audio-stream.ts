import { FormatError } from '../errors.ts'

/** What each decoder makes of its format. */
export interface AudioStream {
  /** For people, such as `WAV, 16 bit`. */
  format: string
  sampleRate: number
  channels: number
  /** In each channel. */
  samples: number
  warnings: string[]
  /** Fills `output` with finite samples from `start` on. The range lies within the sound. */
  decode(channel: number, start: number, output: Float32Array): Promise<void>
}

const LOWEST_RATE_HZ = 1000
const HIGHEST_RATE_HZ = 768_000
const MOST_CHANNELS = 256

/** Refuses figures that no recording has, before anything is sized by them. */
export function checkRateAndChannels(sampleRate: number, channels: number, place: string): void {
  if (sampleRate < LOWEST_RATE_HZ || sampleRate > HIGHEST_RATE_HZ) {
    throw new FormatError(
      `the header gives a sample rate of ${sampleRate} Hz; ${LOWEST_RATE_HZ} to ${HIGHEST_RATE_HZ} Hz can be read`,
      place,
    )
  }
  if (channels < 1 || channels > MOST_CHANNELS) {
    throw new FormatError(`the header gives ${channels} channels; 1 to ${MOST_CHANNELS} can be read`, place)
  }
}

export function truncationWarning(samples: number, promisedSamples: number, sampleRate: number): string {
  const seconds = (count: number): string => (count / sampleRate).toFixed(3)
  return `the file is cut short: it holds ${seconds(samples)} s of the ${seconds(promisedSamples)} s that its header gives`
}

export const UNTRUE_LENGTH = 'the header does not give the true length; the sound is read to the end of the file'
