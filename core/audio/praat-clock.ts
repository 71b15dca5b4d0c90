/** Praat decodes an MP3 its own way, so that both its times and its length differ from everyone else's. */
import type { ByteSource } from './byte-source.ts'

/** Praat drops this many decoded samples, whatever the file says of its encoder, and plays the info frame as silence. */
const DROPPED_SAMPLES = 625
/** Its decoder passes over a last frame unless this many bytes follow, as those of a tag do. */
const GUARD_BYTES = 8

export interface PraatClock {
  /** How much later Praat has any event. */
  lagSeconds: number
  /**
   * The lengths that Praat may give the sound, the likeliest first. None is the sound's true length, so that a file
   * whose domain ends at one of them was made on Praat's decoding.
   */
  lengthsSeconds: number[]
}

interface Mp3Layout {
  sampleRate: number
  frameSamples: number
  infoFrames: number
  soundFrames: number
  leadSamples: number
  samples: number
  /** Just past the last frame. */
  endOffset: number
}

export function praatClockOfMp3(mp3: Mp3Layout, { size }: ByteSource): PraatClock {
  const { sampleRate, frameSamples, infoFrames, soundFrames, leadSamples, samples, endOffset } = mp3
  const whole = (infoFrames + soundFrames) * frameSamples - DROPPED_SAMPLES
  const lengths = size - endOffset >= GUARD_BYTES ? [whole, whole - frameSamples] : [whole - frameSamples, whole]
  return {
    lagSeconds: (infoFrames * frameSamples + leadSamples - DROPPED_SAMPLES) / sampleRate,
    lengthsSeconds: lengths.filter((length) => length !== samples).map((length) => length / sampleRate),
  }
}
