export const HEADER_BYTES = 4
export const LONGEST_FRAME_BYTES = 1441

/** How far before its own frame the data of a frame may begin: the bit reservoir. */
export const RESERVOIR_BYTES = 511

const MPEG_1_RATES_HZ = [44100, 48000, 32000]
const MPEG_1_KBITS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320]
const MPEG_2_KBITS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160]

/** By the two version bits, of which 01 is reserved. */
const RATE_DIVISORS = [4, undefined, 2, 1]

export interface FrameHeader {
  isMpeg1: boolean
  sampleRate: number
  channels: number
  /** In each channel. */
  samples: number
  /** Of the whole frame. */
  bytes: number
  /** From the start of the frame, past the header and any checksum. */
  sideInfoStart: number
  sideInfoBytes: number
}

/** The header of a layer III frame with a stated bit rate, if one stands at `at`. */
export function headerAt(bytes: Uint8Array, at: number): FrameHeader | undefined {
  if (at + HEADER_BYTES > bytes.length || bytes[at] !== 0xff || (bytes[at + 1] & 0xe6) !== 0xe2) return undefined
  const divisor = RATE_DIVISORS[(bytes[at + 1] >> 3) & 3]
  const isMpeg1 = divisor === 1
  const kbits = (isMpeg1 ? MPEG_1_KBITS : MPEG_2_KBITS).at(bytes[at + 2] >> 4)
  const fullRate = MPEG_1_RATES_HZ.at((bytes[at + 2] >> 2) & 3)
  if (!divisor || !kbits || !fullRate) return undefined
  const sampleRate = fullRate / divisor
  const samples = isMpeg1 ? 1152 : 576
  const isMono = bytes[at + 3] >> 6 === 3
  return {
    isMpeg1,
    sampleRate,
    channels: isMono ? 1 : 2,
    samples,
    bytes: Math.floor((125 * samples * kbits) / sampleRate) + ((bytes[at + 2] >> 1) & 1),
    sideInfoStart: HEADER_BYTES + (bytes[at + 1] & 1 ? 0 : 2),
    sideInfoBytes: isMpeg1 ? (isMono ? 17 : 32) : isMono ? 9 : 17,
  }
}

/** What the frame adds to the bit reservoir. */
export function payloadBytes(header: FrameHeader): number {
  return header.bytes - header.sideInfoStart - header.sideInfoBytes
}

/** How many bytes of the frame's data lie in the frames before it. */
export function borrowedBytes(frame: Uint8Array, { isMpeg1, sideInfoStart }: FrameHeader): number {
  return isMpeg1 ? (frame[sideInfoStart] << 1) | (frame[sideInfoStart + 1] >> 7) : frame[sideInfoStart]
}

/** A copy that decodes to silence, but still hands its payload and `borrowed` earlier bytes to the next frame. */
export function muted(frame: Uint8Array, header: FrameHeader, borrowed: number): Uint8Array {
  const { isMpeg1, sideInfoStart, sideInfoBytes } = header
  const copy = Uint8Array.from(frame).fill(0, sideInfoStart, sideInfoStart + sideInfoBytes)
  copy.set(isMpeg1 ? [borrowed >> 1, (borrowed & 1) << 7] : [borrowed], sideInfoStart)
  return copy
}
