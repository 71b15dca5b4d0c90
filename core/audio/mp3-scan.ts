import { bytePlace, formatErrorAt, type FormatError } from '../errors.ts'
import { type ByteSource, tagAt } from './byte-source.ts'
import { type FrameHeader, HEADER_BYTES, headerAt, LONGEST_FRAME_BYTES } from './mp3-frames.ts'
import { id3Length } from './other-audio.ts'

const STRETCH_BYTES = 1 << 20

/** How much that is neither a tag nor a frame may come before the first frame. */
const LONGEST_JUNK_BYTES = 1 << 20

/** Any bytes may look like one header by chance, but not like this many in a row. */
const CONVINCING_FRAMES = 4
const LOOK_AHEAD_BYTES = CONVINCING_FRAMES * LONGEST_FRAME_BYTES

const ID3_V1_BYTES = 128

/** Bytes between two frames that are neither a frame nor a tag. */
export interface Gap {
  offset: number
  bytes: number
  framesBefore: number
}

export interface Scan {
  first: FrameHeader
  /** Other than zeros, with which taggers pad. */
  hasJunkBefore: boolean
  stereoFrames: number
  /** Of each whole frame. */
  offsets: number[]
  frameBytes: number
  gaps: Gap[]
  /** Where a frame begins that the end of the file cuts off. */
  cutOffset?: number
  /** Where the last whole frame ends. */
  endOffset: number
}

function tagLength(bytes: Uint8Array, at: number): number {
  if (bytes[at] === 0x49) return id3Length(bytes.subarray(at, at + 10))
  return bytes[at] === 0x54 && tagAt(bytes, at, 3) === 'TAG' ? ID3_V1_BYTES : 0
}

/** Whether like frames follow one another from `at`: enough of them, or two or more that end the file. */
function beginsRun(bytes: Uint8Array, at: number, sampleRate: number): boolean {
  for (let frames = 0; frames < CONVINCING_FRAMES; frames++) {
    const header = headerAt(bytes, at)
    if (header?.sampleRate !== sampleRate) return frames > 1 && (at >= bytes.length || tagLength(bytes, at) > 0)
    at += header.bytes
  }
  return true
}

function changeOfRate({ first, offsets }: Scan, sampleRate: number, offset: number): FormatError {
  const seconds = ((offsets.length * first.samples) / first.sampleRate).toFixed(3)
  return formatErrorAt(bytePlace(offset), 'the sample rate changes from {before} to {after} Hz at about {time} s', {
    before: first.sampleRate,
    after: sampleRate,
    time: seconds,
  })
}

/** Finds every frame from `start` on, or nothing if this is no MP3. */
export async function scanFrames(source: ByteSource, start: number): Promise<Scan | undefined> {
  let scan: Scan | undefined
  let junkBytes = 0
  let hasJunkBefore = false
  for (let offset = start; offset + HEADER_BYTES <= source.size;) {
    if (!scan && junkBytes >= LONGEST_JUNK_BYTES) break
    const bytes = await source.read(offset, STRETCH_BYTES + LOOK_AHEAD_BYTES)
    if (bytes.length === 0) break
    let at = 0
    while (at < Math.min(STRETCH_BYTES, bytes.length)) {
      const header = headerAt(bytes, at)
      const isExpected = junkBytes === 0 && header?.sampleRate === scan?.first.sampleRate
      if (!header || !(isExpected || beginsRun(bytes, at, header.sampleRate))) {
        const tagBytes = junkBytes === 0 ? tagLength(bytes, at) : 0
        if (tagBytes === 0) junkBytes++
        if (tagBytes === 0 && bytes[at] !== 0 && !scan) hasJunkBefore = true
        at += tagBytes || 1
        continue
      }
      const frameOffset = offset + at
      scan ??= {
        first: header,
        hasJunkBefore,
        stereoFrames: 0,
        offsets: [],
        frameBytes: 0,
        gaps: [],
        endOffset: frameOffset,
      }
      if (header.sampleRate !== scan.first.sampleRate) throw changeOfRate(scan, header.sampleRate, frameOffset)
      if (at + header.bytes > bytes.length) return { ...scan, cutOffset: frameOffset }
      if (junkBytes > 0 && scan.offsets.length > 0) {
        scan.gaps.push({ offset: frameOffset - junkBytes, bytes: junkBytes, framesBefore: scan.offsets.length })
      }
      if (header.channels === 2) scan.stereoFrames++
      scan.offsets.push(frameOffset)
      scan.frameBytes += header.bytes
      scan.endOffset = frameOffset + header.bytes
      junkBytes = 0
      at += header.bytes
    }
    offset += at
  }
  return scan
}
