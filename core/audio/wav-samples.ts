import { formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'

/** One way of storing a sample. */
export interface SampleCoding {
  name: string
  /** The sample at a byte offset, full scale ±1. */
  read: (view: DataView, offset: number) => number
}

const PCM = 1
const KINDS = new Map<number, SampleKind>([
  [PCM, 'signed'],
  [3, 'float'],
  [6, 'A-law'],
  [7, 'µ-law'],
])

const COMPRESSIONS: Record<number, string> = {
  0x02: 'Microsoft ADPCM',
  0x11: 'IMA ADPCM',
  0x31: 'GSM 6.10',
  0x50: 'MPEG',
  0x55: 'MP3',
}

/** Float files may pass full scale, even hold unscaled 32-bit integers; beyond that, squares and sums would overflow. */
const LARGEST_FLOAT = 2 ** 31

function finite(value: number): number {
  return Math.abs(value) <= LARGEST_FLOAT ? value : 0
}

/** ITU-T G.711. */
function expandMuLaw(code: number): number {
  const bits = ~code & 0xff
  const magnitude = ((((bits & 15) << 3) + 132) << ((bits >> 4) & 7)) - 132
  return (bits & 0x80 ? 0 - magnitude : magnitude) / 32768
}

/** ITU-T G.711. */
function expandALaw(code: number): number {
  const bits = code ^ 0x55
  const segment = (bits >> 4) & 7
  const step = ((bits & 15) << 4) + 8
  const magnitude = segment === 0 ? step : (step + 256) << (segment - 1)
  return (bits & 0x80 ? magnitude : -magnitude) / 32768
}

function readShort(view: DataView, offset: number): number {
  return view.getInt16(offset, true) * 2 ** -15
}

/** Samples of fewer bits than their container stand at its top, so the container alone sets the scale. */
function integerReader(bytes: number, littleEndian: boolean): SampleCoding['read'] | undefined {
  if (bytes === 1) return (view, at) => view.getInt8(at) / 128
  if (bytes === 2) return littleEndian ? readShort : (view, at) => view.getInt16(at) / 2 ** 15
  if (bytes === 4) return (view, at) => view.getInt32(at, littleEndian) / 2 ** 31
  if (bytes !== 3) return undefined
  return littleEndian
    ? (view, at) => (view.getInt16(at + 1, true) * 256 + view.getUint8(at)) / 2 ** 23
    : (view, at) => (view.getInt16(at) * 256 + view.getUint8(at + 2)) / 2 ** 23
}

export type SampleKind = 'signed' | 'unsigned' | 'float' | 'A-law' | 'µ-law'

/** Undefined for a size that the kind does not come in. */
export function codingOf(kind: SampleKind, bytes: number, littleEndian: boolean): SampleCoding | undefined {
  const bits = `${bytes * 8} bit`
  const readInteger = kind === 'signed' && integerReader(bytes, littleEndian)
  if (readInteger) return { name: bits, read: readInteger }
  if (kind === 'float' && bytes === 4) {
    return { name: `${bits} float`, read: (view, at) => finite(view.getFloat32(at, littleEndian)) }
  }
  if (kind === 'float' && bytes === 8) {
    return { name: `${bits} float`, read: (view, at) => finite(view.getFloat64(at, littleEndian)) }
  }
  if (bytes !== 1) return undefined
  if (kind === 'unsigned') return { name: bits, read: (view, at) => (view.getUint8(at) - 128) / 128 }
  if (kind === 'A-law') return { name: kind, read: (view, at) => expandALaw(view.getUint8(at)) }
  return kind === 'µ-law' ? { name: kind, read: (view, at) => expandMuLaw(view.getUint8(at)) } : undefined
}

/** From a WAV file's format tag. */
export function sampleCoding(formatTag: number, bytes: number, littleEndian: boolean, place: Message): SampleCoding {
  const kind = formatTag === PCM && bytes === 1 ? 'unsigned' : KINDS.get(formatTag)
  const coding = kind && codingOf(kind, bytes, littleEndian)
  if (coding) return coding
  const form = kind
    ? msg('of {n} bits', { n: bytes * 8 })
    : msg('compressed as {name}', { name: COMPRESSIONS[formatTag] ?? `format 0x${formatTag.toString(16)}` })
  throw formatErrorAt(place, 'WAV samples {kind} cannot be read; convert the file to 16-bit WAV or to FLAC', {
    kind: form,
  })
}

/** Fills `output` with the samples at `offset` and every `stride` bytes after it. */
export function decodeSamples(
  coding: SampleCoding,
  view: DataView,
  offset: number,
  stride: number,
  output: Float32Array,
): void {
  const { read } = coding
  // The commonest coding has a loop of its own, which stays fast whatever else the thread has read.
  if (read === readShort)
    for (let i = 0, at = offset; i < output.length; i++, at += stride) output[i] = readShort(view, at)
  else for (let i = 0, at = offset; i < output.length; i++, at += stride) output[i] = read(view, at)
}
