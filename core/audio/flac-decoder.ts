import { type Frame, selfContained, type StreamInfo } from './flac-frames.ts'
import { sharedDecoder } from './shared-decoder.ts'

const withDecoder = sharedDecoder(async () => (await import('@wasm-audio-decoders/flac')).FLACDecoder)

/** One channel of consecutive frames, or undefined if they cannot be decoded. */
export async function decodeFlacFrames(
  info: StreamInfo,
  frames: Frame[],
  channel: number,
): Promise<Float32Array | undefined> {
  const { channelData, samplesDecoded, errors } = await withDecoder((decoder) =>
    decoder.decodeFrames(frames.map((frame) => selfContained(frame, info))),
  )
  if (errors.length > 0 || samplesDecoded !== frames.reduce((sum, frame) => sum + frame.samples, 0)) return undefined

  // The library divides by the largest sample, not by full scale; a FLAC file must read exactly as its WAV does.
  const samples = channelData[channel]
  const fullScale = 2 ** (info.bits - 1)
  for (let i = 0; i < samples.length; i++) samples[i] = Math.floor(samples[i] * (fullScale - 1) + 0.5) / fullScale
  return samples
}
