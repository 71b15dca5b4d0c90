import { bytePlace, FormatError, formatErrorAt } from '../errors.ts'
import { type AudioStream, truncationWarning } from './audio-stream.ts'
import { type ByteSource, tagAt } from './byte-source.ts'
import { decodeFlacFrames } from './flac-decoder.ts'
import { findFrame, type Frame, frameAt, LONGEST_HEADER_BYTES, type Stretch } from './flac-frames.ts'
import { refuseSecondStream } from './flac-joins.ts'
import { type FlacMetadata, readFlacMetadata } from './flac-metadata.ts'

/** Bounds on what is decoded at once, so that memory does not grow with the length of a read. */
const BATCH_BYTES = 1 << 18
const BATCH_SAMPLES = 1 << 19

const READ_AHEAD_SAMPLES = 1 << 16

/** How far from the end of the file the last frame is looked for, behind tags and pictures. */
const LONGEST_TAIL_BYTES = 1 << 24

/** A longer file is searched for a second stream only if something hints at one, so that opening it stays quick. */
const ALWAYS_SEARCHED_BYTES = 1 << 20
const PROBES = 16
/** The tag that may close a file. */
const ID3V1_BYTES = 128

type Position = Pick<Frame, 'offset' | 'firstSample'>

interface Batch {
  channel: number
  firstSample: number
  samples: Float32Array
  next: Position
}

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

/** Whether the frames end where and when the file says, and count upwards all the way, as far as a few probes show. */
async function looksLikeOneStream(flac: Flac, lastFrame: Frame | undefined): Promise<boolean> {
  const { info, source, firstFrameOffset } = flac
  const end = lastFrame && positionAfter(lastFrame)
  if (!end || (info.samples > 0 && end.firstSample !== info.samples)) return false
  if (source.size - end.offset > ID3V1_BYTES) return false
  for (let probe = 1, previous = 0; probe < PROBES; probe++) {
    // Closer at the ends, where a small part would lie. Even steps could also meet equal parts all at one point.
    const share = (1 - Math.cos((Math.PI * probe) / PROBES)) / 2
    const offset = firstFrameOffset + Math.floor((end.offset - firstFrameOffset) * share)
    const frame = findFrame(await readStretch(flac, offset, info.frameLimitBytes), info, 'first')
    if (!frame || frame.firstSample < previous) return false
    previous = frame.firstSample
  }
  return true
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
  return formatErrorAt(bytePlace(offset), 'the FLAC stream is damaged at {time} s', { time: seconds })
}

/** A batch of consecutive frames, at least one, from `position` towards `pastLastSample` or any damage. */
async function readFrames(flac: Flac, position: Position, pastLastSample: number): Promise<Frame[]> {
  const { info } = flac
  const samples = Math.min(pastLastSample - position.firstSample, BATCH_SAMPLES)
  const length = Math.min(BATCH_BYTES, Math.ceil((samples * info.channels * info.bits) / 8))
  const stretch = await readStretch(flac, position.offset, length)
  const frames: Frame[] = []
  let next = position
  while (next.offset - position.offset < length && next.firstSample - position.firstSample < samples) {
    const frame = frameAt(stretch, next.offset - position.offset, info)
    if (frame?.firstSample !== next.firstSample) break
    frames.push(frame)
    next = positionAfter(frame)
  }
  if (frames.length === 0) throw damageAt(flac, position)
  return frames
}

function positionAfter({ offset, bytes, firstSample, samples }: Frame): Position {
  return { offset: offset + bytes.length, firstSample: firstSample + samples }
}

/** Decodes from the frame that holds `sample`, which lies at or after `from`, towards `pastLast`. */
async function decodeBatch(
  flac: Flac,
  from: Position,
  channel: number,
  sample: number,
  pastLast: number,
): Promise<Batch> {
  let frames: Frame[] = []
  let next = from
  while (next.firstSample <= sample) {
    frames = await readFrames(flac, next, pastLast)
    next = positionAfter(frames[frames.length - 1])
  }
  const wanted = frames.filter((frame) => frame.firstSample + frame.samples > sample)
  const samples = await decodeFlacFrames(flac.info, wanted, channel)
  if (!samples) throw damageAt(flac, wanted[0])
  return { channel, firstSample: wanted[0].firstSample, samples, next }
}

/** @param start the offset of the mark `fLaC` */
export async function openFlac(source: ByteSource, start: number): Promise<AudioStream> {
  const flac: Flac = { source, ...(await readFlacMetadata(source, start)) }
  const { sampleRate, channels, bits, samples: promised } = flac.info
  const beginning: Position = { offset: flac.firstFrameOffset, firstSample: 0 }

  // The frames give the length, because the header's may be absent or wrong.
  const lastFrame = await findLastFrame(flac)
  if (source.size <= ALWAYS_SEARCHED_BYTES || !(await looksLikeOneStream(flac, lastFrame)))
    await refuseSecondStream(source, beginning.offset)
  if (!lastFrame && source.size > beginning.offset) throw damageAt(flac, beginning)
  const samples = lastFrame ? positionAfter(lastFrame).firstSample : 0
  if (lastFrame && samples / flac.info.largestBlock > source.size) throw damageAt(flac, lastFrame)
  const warnings = samples < promised ? [truncationWarning(samples, promised, sampleRate)] : []

  // Keeping the latest batch spares a sequential reader both the search and decoding any frame twice.
  let latest: Batch | undefined

  async function decode(channel: number, first: number, output: Float32Array): Promise<void> {
    let batch = latest
    for (let done = 0; done < output.length;) {
      const sample = first + done
      if (batch?.channel !== channel || sample < batch.firstSample || sample >= batch.next.firstSample) {
        const from = batch && batch.next.firstSample <= sample ? batch.next : beginning
        const pastLast = Math.min(samples, Math.max(first + output.length, sample + READ_AHEAD_SAMPLES))
        latest = batch = await decodeBatch(flac, await seek(flac, from, sample), channel, sample, pastLast)
      }
      const part = batch.samples.subarray(sample - batch.firstSample).subarray(0, output.length - done)
      output.set(part, done)
      done += part.length
    }
  }

  return { format: `FLAC, ${bits} bit`, sampleRate, channels, samples, warnings, decode }
}
