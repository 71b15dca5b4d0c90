/** EMU's Simple Signal File Format: a header in text, then records of numbers at a fixed rate. */
import { bytePlace, FormatError, formatErrorAt } from '../errors.ts'
import { contourOfFrames, type PitchContour } from '../methods/pitch/pitch-points.ts'
import { msg, type Message } from '../output/message.ts'
import { excerpt, linesOf, numberIn, type Line } from './label-syntax.ts'
import { checkedHz } from './pitch-value.ts'

const MOST_HEADER_BYTES = 65536
const MOST_RECORDS = 5_000_000
/** The likeliest first. */
const F0_COLUMNS = ['f0', 'pitch', 'f0_hz']

interface NumberType {
  bytes: number
  read(view: DataView, offset: number, isLittleEndian: boolean): number
}

const BYTE: NumberType = { bytes: 1, read: (view, offset) => view.getUint8(offset) }
const NUMBER_TYPES = new Map<string, NumberType>([
  ['CHAR', BYTE],
  ['BYTE', BYTE],
  ['SHORT', { bytes: 2, read: (view, offset, little) => view.getInt16(offset, little) }],
  ['LONG', { bytes: 4, read: (view, offset, little) => view.getInt32(offset, little) }],
  ['FLOAT', { bytes: 4, read: (view, offset, little) => view.getFloat32(offset, little) }],
  ['DOUBLE', { bytes: 8, read: (view, offset, little) => view.getFloat64(offset, little) }],
])

interface Column {
  name: string
  type: NumberType
  count: number
  place: Message
}

const latin1 = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes)
const recordBytes = (columns: Column[]): number => columns.reduce((sum, { type, count }) => sum + type.bytes * count, 0)

export function isSsff(head: Uint8Array): boolean {
  return latin1(head.subarray(0, 7)) === 'SSFF --'
}

function columnIn({ text, place }: Line): Column {
  const [, name, typeName, size] = text.split(/\s+/)
  const type = NUMBER_TYPES.get(typeName)
  if (type && /^[1-9]\d{0,5}$/.test(size)) return { name, type, count: Number(size), place }
  throw formatErrorAt(place, 'expected a column’s name, type and size, but found {text}', { text: excerpt(text) })
}

function readHeader(lines: Line[]): { isLittleEndian: boolean; rateHz: number; start: number; columns: Column[] } {
  function field<Value>(key: string, parse: (word: string) => Value | undefined): Value {
    const line = lines.find(({ text }) => text.split(/\s/, 1)[0] === key)
    if (!line) throw formatErrorAt(lines.at(-1)?.place, 'the header ends without giving {key}', { key })
    const word = line.text.slice(key.length).trim()
    const value = parse(word)
    if (value === undefined)
      throw formatErrorAt(line.place, '{what} cannot be {value}', { what: key, value: excerpt(word) })
    return value
  }
  return {
    isLittleEndian: field('Machine', (word) => (/^(IBM-PC|SPARC)$/.test(word) ? word === 'IBM-PC' : undefined)),
    rateHz: field('Record_Freq', (word) => ((numberIn(word) ?? 0) >= 1e-3 ? numberIn(word) : undefined)),
    start: field('Start_Time', numberIn),
    columns: lines.filter(({ text }) => /^Column\s/.test(text)).map(columnIn),
  }
}

/** A record is unvoiced where its F0 is not above zero, or where a column `prob_voice` is below a half. */
export function readSsff(bytes: Uint8Array): PitchContour {
  const head = latin1(bytes.subarray(0, MOST_HEADER_BYTES))
  const closing = /^-{5,}\r?\n/m.exec(head)
  if (!closing) throw formatErrorAt(bytePlace(head.length), 'the SSFF header is not closed by a line of hyphens')
  const dataStart = closing.index + closing[0].length
  const lines = linesOf(head.slice(0, dataStart))
  const { isLittleEndian, rateHz, start, columns } = readHeader(lines)

  const named = (wanted: string): Column | undefined => columns.find(({ name }) => name.toLowerCase() === wanted)
  const [f0, voicing] = [F0_COLUMNS.map(named).find(Boolean), named('prob_voice')]
  if (!f0) {
    const held =
      columns.length > 0
        ? msg(', only {columns}', {
            columns: columns
              .slice(0, 8)
              .map(({ name }) => excerpt(name))
              .join(', '),
          })
        : ''
    throw formatErrorAt((columns[0] ?? lines[0]).place, 'this SSFF track has no column F0 or pitch{held}', { held })
  }
  if (f0.count > 1)
    throw formatErrorAt(f0.place, 'the column {name} has {n} values a record', { name: excerpt(f0.name), n: f0.count })

  const size = recordBytes(columns)
  const records = Math.floor((bytes.length - dataStart) / size)
  if (records === 0 || dataStart + records * size < bytes.length) {
    const cause = msg('the file ends before record {n} has its {size} bytes', { n: records + 1, size })
    throw new FormatError(cause, bytePlace(dataStart + records * size))
  }
  if (records > MOST_RECORDS)
    throw formatErrorAt(bytePlace(dataStart), 'a track may have at most {n} records', { n: MOST_RECORDS })

  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  const [f0Start, voicingStart] = [f0, voicing ?? f0].map(
    (it) => dataStart + recordBytes(columns.slice(0, columns.indexOf(it))),
  )
  const frames = Array.from({ length: records }, (_, record) => {
    const hz = f0.type.read(view, f0Start + record * size, isLittleEndian)
    const isVoiced =
      hz > 0 && (!voicing || voicing.type.read(view, voicingStart + record * size, isLittleEndian) >= 0.5)
    return { time: start + record / rateHz, hz: isVoiced ? checkedHz(hz, () => bytePlace(f0Start + record * size)) : 0 }
  })
  return contourOfFrames(frames, start, start + (records - 1) / rateHz)
}
