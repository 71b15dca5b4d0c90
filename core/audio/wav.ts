import { bytePlace, formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { type AudioStream, checkRateAndChannels, truncationWarning, UNTRUE_LENGTH } from './audio-stream.ts'
import { type ByteSource, tagAt, viewOf } from './byte-source.ts'
import { plainDecoder, type SampleLayout } from './plain-samples.ts'
import { sampleCoding } from './wav-samples.ts'

const CONTAINERS = ['RIFF', 'RIFX', 'RF64', 'BW64']
const EXTENSIBLE = 0xfffe
const MOST_CHUNKS = 1000

/** Sizes from here up to 4 GiB include those that recorders and pipes leave when they cannot go back to the header. */
const PLACEHOLDER_SIZE = 0x7fff0000

interface Chunks {
  layout: SampleLayout
  dataOffset: number
  /** As the header gives it, which may be wrong. */
  dataBytes: number
}

export function isWav(head: Uint8Array): boolean {
  return CONTAINERS.includes(tagAt(head, 0, 4)) && tagAt(head, 8, 4) === 'WAVE'
}

function parseLayout(body: Uint8Array, littleEndian: boolean, place: Message): SampleLayout {
  if (body.length < 16) throw formatErrorAt(place, 'the WAV format chunk is cut short')
  const view = viewOf(body)
  const channels = view.getUint16(2, littleEndian)
  const sampleRate = view.getUint32(4, littleEndian)
  checkRateAndChannels(sampleRate, channels, place)

  let formatTag = view.getUint16(0, littleEndian)
  if (formatTag === EXTENSIBLE) {
    if (body.length < 28) throw formatErrorAt(place, 'the extensible WAV format chunk is cut short')
    // Big-endian writers differ on whether the identifier begins with one 32-bit number or two of 16 bits.
    formatTag = view.getUint16(24, littleEndian) || view.getUint16(26, littleEndian)
  }

  // The block size is believed where it pads 24 bits to 32, and otherwise it is the field more often wrong.
  const packedBytes = Math.ceil(view.getUint16(14, littleEndian) / 8)
  const isPadded = packedBytes === 3 && view.getUint16(12, littleEndian) === 4 * channels
  const sampleBytes = isPadded ? 4 : packedBytes
  return { sampleRate, channels, sampleBytes, coding: sampleCoding(formatTag, sampleBytes, littleEndian, place) }
}

async function findChunks(source: ByteSource, littleEndian: boolean): Promise<Chunks> {
  let layout: SampleLayout | undefined
  let data: Omit<Chunks, 'layout'> | undefined
  let longDataBytes: number | undefined
  let offset = 12
  for (let count = 0; count < MOST_CHUNKS; count++) {
    const chunk = await source.read(offset, 48)
    if (chunk.length < 8) break
    const tag = tagAt(chunk, 0, 4)
    let size = viewOf(chunk).getUint32(4, littleEndian)
    const body = chunk.subarray(8, 8 + size)

    if (tag === 'fmt ') layout = parseLayout(body, littleEndian, bytePlace(offset))
    if (tag === 'ds64' && body.length >= 16) longDataBytes = Number(viewOf(body).getBigUint64(8, true))
    if (tag === 'data') {
      if (size === 0xffffffff) size = longDataBytes ?? size
      data = { dataOffset: offset + 8, dataBytes: size }
    }
    if (layout && data) return { layout, ...data }

    offset += 8 + size
    // Some writers leave out the byte that should follow a chunk of odd size.
    if (size % 2 === 1 && !/^[a-z]{3}[a-z \d]$/i.test(tagAt(await source.read(offset, 4), 0, 4))) offset++
  }
  const missing = layout ? msg('data chunk, so no sound') : msg('format chunk')
  throw formatErrorAt(bytePlace(Math.min(offset, source.size)), 'the WAV file has no {chunk}', { chunk: missing })
}

/** Whether what follows the data is another chunk or a tag, and not sound that the header failed to count. */
async function isChunkAt(source: ByteSource, offset: number, littleEndian: boolean): Promise<boolean> {
  const head = await source.read(offset, 8)
  if (/^(ID3|TAG|LIST|RIFF)/.test(tagAt(head, 0, 4))) return true
  if (head.length < 8 || !/^[ -~]{4}$/.test(tagAt(head, 0, 4))) return false
  return offset + 8 + viewOf(head).getUint32(4, littleEndian) <= source.size
}

export async function openWav(source: ByteSource): Promise<AudioStream> {
  const container = tagAt(await source.read(0, 4), 0, 4)
  const littleEndian = container !== 'RIFX'
  const { layout, dataOffset, dataBytes } = await findChunks(source, littleEndian)
  const { sampleRate, channels, sampleBytes, coding } = layout
  const frameBytes = sampleBytes * channels
  const promised = Math.floor(dataBytes / frameBytes)
  const present = Math.floor((source.size - dataOffset) / frameBytes)

  const warnings: Message[] = []
  let samples = Math.min(promised, present)
  if (promised > present) {
    const isPlaceholder = dataBytes >= PLACEHOLDER_SIZE && dataBytes < 2 ** 32
    warnings.push(isPlaceholder ? UNTRUE_LENGTH : truncationWarning(present, promised, sampleRate))
  } else if (source.size - dataOffset - dataBytes >= 8) {
    const end = dataOffset + dataBytes
    const chunkFollows =
      (await isChunkAt(source, end, littleEndian)) || (await isChunkAt(source, end + (dataBytes % 2), littleEndian))
    if (!chunkFollows) {
      samples = present
      warnings.push(msg('the header gives too short a length; the sound is read to the end of the file'))
    }
  }

  const decode = plainDecoder(source, layout, dataOffset)
  const variant = container === 'RIFF' ? '' : littleEndian ? ` (${container})` : ' (big-endian)'
  return { format: `WAV${variant}, ${coding.name}`, sampleRate, channels, samples, warnings, decode }
}
