import { FormatError } from '../errors.ts'
import { type AudioStream, truncationWarning } from './audio-stream.ts'
import { type ByteSource, tagAt } from './byte-source.ts'
import { decodeFlacFrames } from './flac-decoder.ts'
import { findFrame, type Frame, frameAt, LONGEST_HEADER_BYTES, type Stretch } from './flac-frames.ts'
import { type FlacMetadata, readFlacMetadata } from './flac-metadata.ts'

/** Bounds on what is decoded at once, so that memory does not grow with the length of a read. */
const BATCH_BYTES = 1 << 18
const BATCH_SAMPLES = 1 << 19

/** How far from the end of the file the last frame is looked for, behind tags and pictures. */
const LONGEST_TAIL_BYTES = 1 << 24

type Position = Pick<Frame, 'offset' | 'firstSample'>

interface Flac extends FlacMetadata {
  source: ByteSource
}

export function isFlac(head: Uint8Array): boolean {
  return tagAt(head, 0, 4) === 'fLaC'
}

/** Long enough that a frame which begins in its first `length` bytes lies whole within it. */
async function readStretch({ source, info }: Flac, offset: number, length: number): Promise<Stretch> {
  const bytes = await source.read(offset, length + info.frameLimitBytes + LONGEST_HEADER_BYTES)
  return { offset, bytes, endsFile: offset + bytes.length >= source.size }
}

async function findLastFrame(flac: Flac): Promise<Frame | undefined> {
  for (let tail = 2 * flac.info.frameLimitBytes; ; tail *= 4) {
    const offset = Math.max(flac.firstFrameOffset, flac.source.size - tail)
    const frame = findFrame(await readStretch(flac, offset, tail), flac.info, 'last')
    if (frame || offset === flac.firstFrameOffset || tail > LONGEST_TAIL_BYTES) return frame
  }
}

/** The frame that holds `sample` or one shortly before it, by bisection, since seek tables are optional and coarse. */
async function seek(flac: Flac, from: Position, sample: number): Promise<Position> {
  const { info } = flac
  let before = from
  let pastOffset = flac.source.size
  while (sample - before.firstSample >= 4 * info.largestBlock && pastOffset - before.offset > info.frameLimitBytes) {
    const middle = Math.floor((before.offset + pastOffset) / 2)
    const frame = findFrame(await readStretch(flac, middle, info.frameLimitBytes), info, 'first')
    if (frame && frame.firstSample <= sample) before = frame
    else pastOffset = middle
  }
  return before
}

function damageAt({ info }: Flac, { offset, firstSample }: Position): FormatError {
  const seconds = (firstSample / info.sampleRate).toFixed(3)
  return new FormatError(`the FLAC stream is damaged at ${seconds} s`, `byte ${offset}`)
}

/** A batch of consecutive frames, at least one, from `position` towards `pastLastSample`. */
async function readFrames(flac: Flac, position: Position, pastLastSample: number): Promise<Frame[]> {
  const { info } = flac
  const samples = Math.min(pastLastSample - position.firstSample, BATCH_SAMPLES)
  const length = Math.min(BATCH_BYTES, Math.ceil((samples * info.channels * info.bits) / 8))
  const stretch = await readStretch(flac, position.offset, length)
  const frames: Frame[] = []
  for (
    let next = position;
    next.offset - position.offset < length && next.firstSample - position.firstSample < samples;
  ) {
    const frame = frameAt(stretch, next.offset - position.offset, info)
    if (frame?.firstSample !== next.firstSample) throw damageAt(flac, next)
    frames.push(frame)
    next = positionAfter(frame)
  }
  return frames
}

function positionAfter({ offset, bytes, firstSample, samples }: Frame): Position {
  return { offset: offset + bytes.length, firstSample: firstSample + samples }
}

/** @param start the offset of the mark `fLaC` */
export async function openFlac(source: ByteSource, start: number): Promise<AudioStream> {
  const flac: Flac = { source, ...(await readFlacMetadata(source, start)) }
  const { sampleRate, channels, bits, samples: promised } = flac.info
  const beginning: Position = { offset: flac.firstFrameOffset, firstSample: 0 }

  // The frames give the length, because the header's may be absent or wrong.
  const lastFrame = await findLastFrame(flac)
  if (!lastFrame && source.size > beginning.offset) throw damageAt(flac, beginning)
  const samples = lastFrame ? positionAfter(lastFrame).firstSample : 0
  if (lastFrame && samples / flac.info.largestBlock > source.size) throw damageAt(flac, lastFrame)
  const warnings = samples < promised ? [truncationWarning(samples, promised, sampleRate)] : []

  // Where the frames of the latest batch lie, which spares a sequential reader the search.
  let landmarks: Position[] = []

  async function decode(channel: number, first: number, output: Float32Array): Promise<void> {
    const pastLast = first + output.length
    let position = await seek(flac, landmarks.findLast((mark) => mark.firstSample <= first) ?? beginning, first)
    while (position.firstSample < pastLast) {
      const frames = await readFrames(flac, position, pastLast)
      landmarks = frames.map(({ offset, firstSample }) => ({ offset, firstSample }))
      position = positionAfter(frames[frames.length - 1])

      const wanted = frames.filter((frame) => frame.firstSample + frame.samples > first)
      if (wanted.length === 0) continue
      const decoded = await decodeFlacFrames(flac, wanted, channel)
      if (!decoded) throw damageAt(flac, wanted[0])
      const shift = wanted[0].firstSample - first
      output.set(decoded.subarray(Math.max(0, -shift), output.length - shift), Math.max(0, shift))
    }
  }

  return { format: `FLAC, ${bits} bit`, sampleRate, channels, samples, warnings, decode }
}
