/** Finds the frames of a FLAC stream (RFC 9639) from any byte on, without decoding them. */
import { tagAt, viewOf } from './byte-source.ts'

export interface StreamInfo {
  sampleRate: number
  channels: number
  bits: number
  /** 0 where the encoder did not know. */
  samples: number
  largestBlock: number
  /** No frame is longer than this. */
  frameLimitBytes: number
}

interface FrameHeader {
  /** Without the checksum that closes the header. */
  headerBytes: number
  firstSample: number
  samples: number
}

export interface Frame extends FrameHeader {
  /** In the file. */
  offset: number
  bytes: Uint8Array
}

/** A stretch of the file. */
export interface Stretch {
  offset: number
  bytes: Uint8Array
  endsFile: boolean
}

export const LONGEST_HEADER_BYTES = 16

/** Headers that lead to no frame are very rare, so many in one stretch mean that it is not sound. */
const MOST_FALSE_HEADERS = 16

export const BITS_BY_CODE = [0, 8, 12, -1, 16, 20, 24, 32]

function crcTable(polynomial: number, width: number): Uint16Array {
  return Uint16Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << (width - 8)
    for (let bit = 0; bit < 8; bit++) crc = (crc << 1) ^ (crc >> (width - 1) ? polynomial : 0)
    return crc
  })
}

const CRC_8 = crcTable(0x107, 8)
const CRC_16 = crcTable(0x18005, 16)

function headerChecksum(header: Uint8Array): number {
  return header.reduce((crc, byte) => CRC_8[crc ^ byte], 0)
}

function advanceFrameChecksum(crc: number, byte: number): number {
  return ((crc << 8) & 0xffff) ^ CRC_16[(crc >> 8) ^ byte]
}

function blockSamples(code: number, bytes: Uint8Array, at: number): number {
  if (code === 6) return bytes[at] + 1
  if (code === 7) return bytes[at] * 256 + bytes[at + 1] + 1
  return code === 1 ? 192 : code < 6 ? 144 << code : 1 << code
}

function headerAt(bytes: Uint8Array, start: number, info: StreamInfo): FrameHeader | undefined {
  if (bytes[start] !== 0xff || bytes[start + 1] >> 1 !== 0x7c) return undefined
  const blockCode = bytes[start + 2] >> 4
  const rateCode = bytes[start + 2] & 15
  const channelCode = bytes[start + 3] >> 4
  const channels = channelCode < 8 ? channelCode + 1 : channelCode < 11 ? 2 : 0
  const bits = BITS_BY_CODE[(bytes[start + 3] >> 1) & 7] || info.bits
  if (blockCode === 0 || rateCode === 15 || channels !== info.channels || bits !== info.bits) return undefined

  // The frame's number, or its first sample's, is coded as UTF-8 codes a character.
  let at = start + 4
  const leadingOnes = Math.clz32(~(bytes[at] << 24))
  let number = bytes[at++] & (0x7f >> leadingOnes)
  for (let i = 1; i < leadingOnes; i++) number = number * 64 + (bytes[at++] & 63)

  const samples = blockSamples(blockCode, bytes, at)
  if (blockCode === 6 || blockCode === 7) at += blockCode - 5
  if (rateCode >= 12) at += rateCode === 12 ? 1 : 2

  if (headerChecksum(bytes.subarray(start, at)) !== bytes[at] || samples > info.largestBlock) return undefined
  return { headerBytes: at - start, firstSample: bytes[start + 1] & 1 ? number : number * info.largestBlock, samples }
}

/**
 * The whole, undamaged frame that begins at `start` within the stretch. A frame does not state its length: it ends
 * where its checksum comes out and the next frame, a tag or nothing follows.
 */
export function frameAt({ offset, bytes, endsFile }: Stretch, start: number, info: StreamInfo): Frame | undefined {
  const header = headerAt(bytes, start, info)
  if (!header) return undefined
  const frameTo = (end: number): Frame => ({ ...header, offset: offset + start, bytes: bytes.subarray(start, end) })

  const nextSample = header.firstSample + header.samples
  const limit = Math.min(bytes.length, start + info.frameLimitBytes)
  let lastCheckedEnd = 0
  for (let end = start, crc = 0; end < limit;) {
    crc = advanceFrameChecksum(crc, bytes[end++])
    if (crc !== 0) continue
    if (headerAt(bytes, end, info)?.firstSample === nextSample || (endsFile && end === bytes.length))
      return frameTo(end)
    if (bytes[end] !== 0 && /^(TAG|ID3|APE)/.test(tagAt(bytes, end, 3))) return frameTo(end)
    lastCheckedEnd = end
  }
  // Anything may follow the last frame, and the decoder stops where the frame really ends.
  return nextSample === info.samples && lastCheckedEnd > 0 ? frameTo(lastCheckedEnd) : undefined
}

/** The first whole frame in the stretch or, searching backwards, the last. */
export function findFrame(stretch: Stretch, info: StreamInfo, which: 'first' | 'last'): Frame | undefined {
  const { bytes } = stretch
  const step = which === 'first' ? 1 : -1
  let falseHeaders = 0
  for (let at = step > 0 ? 0 : bytes.length - 1; at >= 0 && at < bytes.length; at += step) {
    if (bytes[at] !== 0xff || !headerAt(bytes, at, info)) continue
    const frame = frameAt(stretch, at, info)
    if (frame || ++falseHeaders > MOST_FALSE_HEADERS) return frame
  }
  return undefined
}

/**
 * A header may refer to the stream information for its sample rate or size. The decoder sees only frames, so such a
 * frame is given the true size and some rate, which decoding does not depend on.
 */
export function selfContained({ bytes, headerBytes }: Frame, info: StreamInfo): Uint8Array {
  const lacksRate = (bytes[2] & 15) === 0
  if (!lacksRate && (bytes[3] & 14) !== 0) return bytes
  const frame = new Uint8Array(bytes)
  if (lacksRate) frame[2] |= 1
  frame[3] |= BITS_BY_CODE.indexOf(info.bits) << 1
  frame[headerBytes] = headerChecksum(frame.subarray(0, headerBytes))
  viewOf(frame).setUint16(frame.length - 2, frame.subarray(0, -2).reduce(advanceFrameChecksum, 0))
  return frame
}
