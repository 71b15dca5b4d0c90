import { bytePlace, formatErrorAt } from '../errors.ts'
import type { AudioStream } from './audio-stream.ts'
import { blockDecoder } from './block-decoder.ts'
import type { ByteSource } from './byte-source.ts'
import { decodeMp3Frames, type Frame } from './mp3-decoder.ts'
import { HEADER_BYTES, headerAt, LONGEST_FRAME_BYTES, RESERVOIR_BYTES } from './mp3-frames.ts'
import { indexMp3, LOST, type Mp3Index } from './mp3-index.ts'

/** Sound is always decoded in the same blocks, so a sample has one value however it is reached. */
const BLOCK_FRAMES = 128

/** The filter banks remember this many frames. */
const OVERLAP_FRAMES = 2

/** The most that a frame spends on its header, checksum and side information. */
const OVERHEAD_BYTES = HEADER_BYTES + 2 + 32

const KEPT_INDEXES = 8

/** A smaller file is indexed in about a millisecond. */
const KEPT_FROM_BYTES = 1 << 20

/** By the identity of the file, the most recently used last. An hour of sound takes about 1 MB. */
const keptIndexes = new Map<string, Mp3Index>()

/** Whether the bytes begin with a frame. */
export function isMp3(head: Uint8Array): boolean {
  return headerAt(head, 0) !== undefined
}

async function indexOf(source: ByteSource, start: number, identity: string): Promise<Mp3Index | undefined> {
  const index = keptIndexes.get(identity) ?? (await indexMp3(source, start))
  if (!index || source.size < KEPT_FROM_BYTES) return index
  keptIndexes.delete(identity)
  keptIndexes.set(identity, index)
  for (const stale of [...keptIndexes.keys()].slice(0, -KEPT_INDEXES)) keptIndexes.delete(stale)
  return index
}

/** The frame from which decoding must begin for `frame` to come out right. */
function runInStart({ offsets }: Mp3Index, frame: number): number {
  let first = Math.max(0, frame - OVERLAP_FRAMES)
  for (let reservoir = 0; reservoir < RESERVOIR_BYTES && first > 0; first--) {
    if (offsets[first] === LOST || offsets[first - 1] === LOST) break
    // The smallest frames are all but overhead, and a tag between two frames adds nothing.
    const bytes = offsets[first] - offsets[first - 1]
    reservoir += bytes > LONGEST_FRAME_BYTES ? 1 : Math.max(1, bytes - OVERHEAD_BYTES)
  }
  return first
}

async function readFrames(source: ByteSource, offsets: Float64Array): Promise<(Frame | undefined)[]> {
  const frames: (Frame | undefined)[] = []
  let stretch: Uint8Array = new Uint8Array()
  let stretchOffset = 0
  for (const offset of offsets) {
    if (offset === LOST) {
      frames.push(undefined)
      continue
    }
    if (offset + LONGEST_FRAME_BYTES > stretchOffset + stretch.length && stretchOffset + stretch.length < source.size) {
      stretch = await source.read(offset, offsets.length * LONGEST_FRAME_BYTES)
      stretchOffset = offset
    }
    const rest = stretch.subarray(offset - stretchOffset)
    const header = headerAt(rest, 0)
    if (!header || header.bytes > rest.length) {
      throw formatErrorAt(bytePlace(offset), 'the file has changed since it was opened')
    }
    frames.push({ header, bytes: rest.subarray(0, header.bytes) })
  }
  return frames
}

async function decodeBlock(source: ByteSource, index: Mp3Index, number: number): Promise<Float32Array[]> {
  const { frameSamples, leadSamples, sampleRate } = index
  const first = number * BLOCK_FRAMES
  const start = runInStart(index, first)
  const offsets = index.offsets.subarray(start, first + BLOCK_FRAMES)
  const decoded = await decodeMp3Frames(await readFrames(source, offsets), frameSamples)
  if (!decoded) {
    const seconds = (Math.max(0, first * frameSamples - leadSamples) / sampleRate).toFixed(3)
    const place = bytePlace(offsets.find((offset) => offset !== LOST) ?? 0)
    throw formatErrorAt(place, 'the MP3 stream is damaged in the seconds after {time} s', { time: seconds })
  }
  return decoded.map((channel) => channel.subarray((first - start) * frameSamples))
}

/**
 * Gives nothing if this is no MP3.
 *
 * @param start the offset past any ID3v2 tag
 * @param identity differs between files, and between versions of one; it spares a long file being indexed again
 */
export async function openMp3(source: ByteSource, start: number, identity: string): Promise<AudioStream | undefined> {
  const index = await indexOf(source, start, identity)
  if (!index) return undefined
  const { sampleRate, channels, samples, leadSamples, praatClock } = index
  const blockSamples = BLOCK_FRAMES * index.frameSamples
  const decode = blockDecoder(blockSamples, leadSamples, (number) => decodeBlock(source, index, number))
  return { format: 'MP3', sampleRate, channels, samples, praatClock, warnings: [...index.warnings], decode }
}
