import type { Stats } from 'node:fs'
import { constants, type FileHandle, open } from 'node:fs/promises'
import { bytePlace, FormatError, formatError, formatErrorAt, usageError } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { isAiff, openAiff } from './aiff.ts'
import type { AudioStream } from './audio-stream.ts'
import type { ByteSource } from './byte-source.ts'
import { isFlac, openFlac } from './flac.ts'
import { isMp3, openMp3 } from './mp3.ts'
import { isOgg } from './ogg-pages.ts'
import { openOgg } from './ogg.ts'
import { id3Length, otherAudioFormat } from './other-audio.ts'
import type { PraatClock } from './praat-clock.ts'
import type { Signal } from './signal.ts'
import { isSphere, openSphere } from './sphere.ts'
import { isWav, openWav } from './wav.ts'

/** Extensions that promise sound, in lower case, whether or not the format can be read. */
export const AUDIO_EXTENSIONS: readonly string[] = [
  ...['.wav', '.wave', '.rf64', '.bwf', '.flac'],
  ...['.aif', '.aiff', '.aifc', '.sph', '.mp3', '.ogg', '.oga', '.nist', '.opus', '.m4a', '.au', '.caf', '.w64'],
]

/** The formats whose mark is at the very start of the file. */
const READERS = [
  [isWav, openWav],
  [isAiff, openAiff],
  [isSphere, openSphere],
  [isOgg, openOgg],
] as const

/** Headers are parsed in many small reads, which one read of this size serves. */
const HEAD_BYTES = 1024

export interface AudioFile {
  /** For people, such as `WAV, 16 bit`. */
  format: string
  sampleRate: number
  channels: number
  /** In each channel. */
  samples: number
  /** Of an MP3, which Praat times differently. */
  praatClock?: PraatClock
  warnings: Message[]
  /** Counts from 0. The signal can be read until the file is closed. */
  channel(index: number): Signal
  close(): Promise<void>
}

/** Whether the first 64 bytes are those of sound. That includes formats which `openAudio` refuses by name. */
export function isAudio(head: Uint8Array): boolean {
  if (READERS.some(([is]) => is(head))) return true
  return isFlac(head) || isMp3(head) || id3Length(head) > 0 || otherAudioFormat(head) !== undefined
}

async function sourceOf(handle: FileHandle, status: Stats): Promise<ByteSource> {
  if (!status.isFile())
    throw new FormatError(
      status.isDirectory() ? msg('this is a folder, not a file') : msg('this is a device, not a file'),
    )
  async function read(offset: number, length: number): Promise<Uint8Array> {
    const bytes = new Uint8Array(Math.max(0, Math.min(length, status.size - offset)))
    let filled = 0
    while (filled < bytes.length) {
      const { bytesRead } = await handle.read(bytes, filled, bytes.length - filled, offset + filled)
      if (bytesRead === 0) break
      filled += bytesRead
    }
    return bytes.subarray(0, filled)
  }
  const head = await read(0, HEAD_BYTES)
  const isOpen = (): boolean => handle.fd >= 0
  return {
    size: status.size,
    read: (offset, length) =>
      isOpen() && offset + length <= head.length
        ? Promise.resolve(head.slice(offset, offset + length))
        : read(offset, length),
  }
}

function identityOf({ dev, ino, size, mtimeMs, ctimeMs }: Stats): string {
  return [dev, ino, size, mtimeMs, ctimeMs].join(' ')
}

async function openStream(source: ByteSource, identity: string): Promise<AudioStream> {
  if (source.size === 0) throw formatError('the file is empty')
  const head = await source.read(0, 64)
  for (const [is, openReader] of READERS) if (is(head)) return openReader(source)
  const tagBytes = id3Length(head)
  if (isFlac(await source.read(tagBytes, 4))) return openFlac(source, tagBytes)
  const other = otherAudioFormat(await source.read(tagBytes, 64))
  if (other) throw formatError('{format} audio cannot be read; convert it to WAV or FLAC', { format: other })
  const mp3 = await openMp3(source, tagBytes, identity)
  if (mp3) return mp3
  if (tagBytes > source.size) throw formatErrorAt(bytePlace(source.size), 'the file ends inside its ID3 tag')
  if (tagBytes > 0 || isMp3(head)) throw formatErrorAt(bytePlace(tagBytes), 'no run of MP3 frames begins here or later')
  throw formatErrorAt(
    bytePlace(0),
    'the file does not begin as WAV, FLAC or MP3 audio does, nor as AIFF, SPHERE or Ogg',
  )
}

function channelOf(stream: AudioStream, index: number): Signal {
  if (!Number.isInteger(index) || index < 0 || index >= stream.channels) {
    const channels = stream.channels === 1 ? msg('one channel') : msg('{n} channels', { n: stream.channels })
    throw usageError('there is no channel {n}: the recording has {channels}', { n: index + 1, channels })
  }
  return {
    sampleRate: stream.sampleRate,
    samples: stream.samples,
    async read(start, count) {
      const range = new Float32Array(count)
      const first = Math.max(0, start)
      const pastLast = Math.min(stream.samples, start + count)
      if (pastLast > first) await stream.decode(index, first, range.subarray(first - start, pastLast - start))
      return range
    },
  }
}

/** Decodes nothing yet. Errors do not name the path: see `concerning`. */
export async function openAudio(path: string): Promise<AudioFile> {
  // Without the second flag, opening a named pipe would wait for a writer.
  const handle = await open(path, constants.O_RDONLY | constants.O_NONBLOCK)
  try {
    const status = await handle.stat()
    const stream = await openStream(await sourceOf(handle, status), identityOf(status))
    const { format, sampleRate, channels, samples, praatClock, warnings } = stream
    const channel = (index: number): Signal => channelOf(stream, index)
    return { format, sampleRate, channels, samples, praatClock, warnings, channel, close: () => handle.close() }
  } catch (error) {
    await handle.close()
    throw error
  }
}

/** Undefined where Praat has the true times, and for audio that cannot be opened. */
export async function praatClockOf(path: string): Promise<PraatClock | undefined> {
  const audio = await openAudio(path).catch(() => undefined)
  await audio?.close()
  return audio?.praatClock
}

/** Runs `work` on one channel, counted from 0, and closes the file whatever happens. */
export async function withAudio<Result>(
  path: string,
  channelIndex: number,
  work: (signal: Signal) => Promise<Result>,
): Promise<Result> {
  const audio = await openAudio(path)
  try {
    return await work(audio.channel(channelIndex))
  } finally {
    await audio.close()
  }
}
