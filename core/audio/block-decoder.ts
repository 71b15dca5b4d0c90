import type { AudioStream } from './audio-stream.ts'

/** Only damage gives more, and its squares would overflow in analysis. */
const LARGEST_SAMPLE = 2 ** 31

/** Reads any range of a sound that is decoded a block at a time. The first `leadSamples` come before the sound. */
export function blockDecoder(
  blockSamples: number,
  leadSamples: number,
  decodeBlock: (number: number) => Promise<Float32Array[]>,
): AudioStream['decode'] {
  // Two are kept, because analysis reads windows that overlap and so steps back over the edge of a block.
  let recent: { number: number; channels: Float32Array[] }[] = []

  return async (channel, first, output) => {
    for (let done = 0; done < output.length;) {
      const sample = leadSamples + first + done
      const number = Math.floor(sample / blockSamples)
      const block = recent.find((kept) => kept.number === number) ?? { number, channels: await decodeBlock(number) }
      if (block !== recent[0]) recent = [block, ...recent.slice(0, 1)]
      const part = block.channels[channel].subarray(sample % blockSamples).subarray(0, output.length - done)
      for (let at = 0; at < part.length; at++) output[done + at] = Math.abs(part[at]) <= LARGEST_SAMPLE ? part[at] : 0
      done += part.length
    }
  }
}
