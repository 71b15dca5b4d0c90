import { bytePlace, formatErrorAt } from '../errors.ts'
import { type Message } from '../output/message.ts'
import { checkRateAndChannels } from './audio-stream.ts'
import { type ByteSource, viewOf } from './byte-source.ts'
import { BITS_BY_CODE, type StreamInfo } from './flac-frames.ts'

/** The mark `fLaC`, a block header and the stream information. */
const OPENING_BYTES = 42
const LAST_BLOCK = 0x80
const MOST_BLOCKS = 1000

export interface FlacMetadata {
  info: StreamInfo
  firstFrameOffset: number
}

function parseStreamInfo(opening: Uint8Array, place: Message): StreamInfo {
  if (opening.length < OPENING_BYTES || (opening[4] & ~LAST_BLOCK) !== 0) {
    throw formatErrorAt(place, 'the FLAC stream information is missing or cut short')
  }
  const view = viewOf(opening)
  const largestBlock = view.getUint16(10)
  const packed = view.getUint32(18)
  const sampleRate = packed >>> 12
  const channels = ((packed >> 9) & 7) + 1
  const bits = ((packed >> 4) & 31) + 1
  checkRateAndChannels(sampleRate, channels, place)
  if (!BITS_BY_CODE.includes(bits)) {
    throw formatErrorAt(place, 'FLAC samples of {n} bits cannot be read; convert the file to 16 or 24 bits', {
      n: bits,
    })
  }
  if (largestBlock < 16) throw formatErrorAt(place, 'the FLAC stream information is damaged')

  const samples = (packed & 15) * 2 ** 32 + view.getUint32(22)
  // Encoders store a block as it is rather than let it grow; twice that leaves room for careless ones.
  const frameLimitBytes = 2 * Math.ceil((largestBlock * channels * bits) / 8) + 256
  return { sampleRate, channels, bits, samples, largestBlock, frameLimitBytes }
}

/** @param start the offset of the mark `fLaC` */
export async function readFlacMetadata(source: ByteSource, start: number): Promise<FlacMetadata> {
  const info = parseStreamInfo(await source.read(start, OPENING_BYTES), bytePlace(start + 4))

  let offset = start + 4
  for (let count = 0; count < MOST_BLOCKS; count++) {
    const header = await source.read(offset, 4)
    if (header.length < 4) break
    offset += 4 + (viewOf(header).getUint32(0) & 0xffffff)
    if (header[0] & LAST_BLOCK && offset <= source.size) return { info, firstFrameOffset: offset }
  }
  throw formatErrorAt(bytePlace(Math.min(offset, source.size)), 'the FLAC metadata is damaged or cut short')
}
