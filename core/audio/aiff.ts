import { bytePlace, formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { type AudioStream, checkRateAndChannels } from './audio-stream.ts'
import { type ByteSource, tagAt, viewOf } from './byte-source.ts'
import { countedStream, type SampleLayout } from './plain-samples.ts'
import { codingOf, type SampleKind } from './wav-samples.ts'

const MOST_CHUNKS = 1000

/** AIFF-C's types that compress nothing, or only by G.711. Without a size, the header's number of bits gives it. */
const TYPES = new Map<string, { kind: SampleKind; bytes?: number; littleEndian?: true }>([
  ['none', { kind: 'signed' }],
  ['twos', { kind: 'signed' }],
  ['sowt', { kind: 'signed', littleEndian: true }],
  ['raw ', { kind: 'unsigned', bytes: 1 }],
  ['in24', { kind: 'signed', bytes: 3 }],
  ['in32', { kind: 'signed', bytes: 4 }],
  ['fl32', { kind: 'float', bytes: 4 }],
  ['fl64', { kind: 'float', bytes: 8 }],
  ['alaw', { kind: 'A-law', bytes: 1 }],
  ['ulaw', { kind: 'µ-law', bytes: 1 }],
])

export function isAiff(head: Uint8Array): boolean {
  return /^FORM....AIF[FC]/s.test(tagAt(head, 0, 12))
}

/** An 80-bit IEEE number. */
function extendedAt(view: DataView, offset: number): number {
  const mantissa = view.getUint32(offset + 2) * 2 ** 32 + view.getUint32(offset + 6)
  return mantissa * 2 ** Math.min(64, view.getInt16(offset) - 16_383 - 63)
}

function parseCommon(body: Uint8Array, isAiffC: boolean, place: Message): SampleLayout & { frames: number } {
  if (body.length < 18) throw formatErrorAt(place, 'the AIFF common chunk is cut short')
  const view = viewOf(body)
  const [channels, frames, sampleRate] = [view.getUint16(0), view.getUint32(2), extendedAt(view, 8)]
  checkRateAndChannels(sampleRate, channels, place)
  const name = isAiffC && body.length >= 22 ? tagAt(body, 18, 4) : 'none'
  const type = TYPES.get(name.toLowerCase())
  const sampleBytes = type?.bytes ?? Math.ceil(view.getUint16(6) / 8)
  const coding = type && codingOf(type.kind, sampleBytes, type.littleEndian ?? false)
  if (coding) return { sampleRate, channels, sampleBytes, coding, frames }
  const kind = type
    ? msg('of {n} bits', { n: view.getUint16(6) })
    : msg('compressed as {name}', { name: JSON.stringify(name) })
  throw formatErrorAt(place, 'AIFF samples {kind} cannot be read; convert the file to 16-bit WAV or to FLAC', { kind })
}

export async function openAiff(source: ByteSource): Promise<AudioStream> {
  const isAiffC = tagAt(await source.read(8, 4), 0, 4) === 'AIFC'
  let common: ReturnType<typeof parseCommon> | undefined
  let dataOffset: number | undefined
  let offset = 12
  for (let count = 0; count < MOST_CHUNKS; count++) {
    const chunk = await source.read(offset, 32)
    if (chunk.length < 8) break
    const [tag, size] = [tagAt(chunk, 0, 4), viewOf(chunk).getUint32(4)]
    if (tag === 'COMM') common = parseCommon(chunk.subarray(8, 8 + size), isAiffC, bytePlace(offset))
    if (tag === 'SSND' && chunk.length >= 16) dataOffset = offset + 16 + viewOf(chunk).getUint32(8)
    if (common && dataOffset) {
      const promised = common.frames > 0 ? common.frames : undefined
      return countedStream(source, isAiffC ? 'AIFF-C' : 'AIFF', common, { dataOffset, promised })
    }
    offset += 8 + size + (size % 2)
  }
  const missing = common ? msg('sound chunk') : msg('common chunk, which gives its format')
  throw formatErrorAt(bytePlace(Math.min(offset, source.size)), 'the AIFF file has no {chunk}', { chunk: missing })
}
