import { borrowedBytes, type FrameHeader, muted, payloadBytes } from './mp3-frames.ts'
import { sharedDecoder } from './shared-decoder.ts'

const withDecoder = sharedDecoder(async () => (await import('mpg123-decoder')).MPEGDecoder)

export interface Frame {
  header: FrameHeader
  bytes: Uint8Array
}

function silenceLike({ header, bytes }: Frame): Uint8Array {
  return Uint8Array.from(bytes).fill(0, header.sideInfoStart)
}

/** The frames as a stream that stands alone: a lost frame is silent, and so is one whose data begin out of reach. */
function standAlone(frames: (Frame | undefined)[], model: Frame): Uint8Array[] {
  let reservoirBytes = 0
  return frames.map((frame) => {
    const available = reservoirBytes
    reservoirBytes = frame ? available + payloadBytes(frame.header) : 0
    if (!frame) return silenceLike(model)
    const isInReach = borrowedBytes(frame.bytes, frame.header) <= available
    return isInReach ? frame.bytes : muted(frame.bytes, frame.header, available)
  })
}

/**
 * Decodes consecutive frames, some of which may be lost, to two channels; mono gives the same twice. Gives nothing if
 * the decoder fails.
 */
export async function decodeMp3Frames(
  frames: (Frame | undefined)[],
  frameSamples: number,
): Promise<Float32Array[] | undefined> {
  const samples = frames.length * frameSamples
  const model = frames.find((frame) => frame !== undefined)
  if (!model) return [new Float32Array(samples), new Float32Array(samples)]

  // The decoder would swallow a first frame that looks like an info frame, and waits for a second before it starts.
  const stream = Buffer.concat([silenceLike(model), ...standAlone(frames, model)])
  const { channelData, samplesDecoded } = await withDecoder((decoder) => decoder.decode(stream), {
    enableGapless: false,
  })
  if (samplesDecoded !== frameSamples + samples) return undefined
  return channelData.map((channel) => channel.subarray(frameSamples))
}
