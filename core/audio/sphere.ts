/** NIST SPHERE, in which TIMIT and the LDC's corpora come: a text header of `name -type value` lines, then samples. */
import { bytePlace, formatErrorAt, linePlace } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { type AudioStream, checkRateAndChannels } from './audio-stream.ts'
import { type ByteSource, tagAt } from './byte-source.ts'
import { countedStream } from './plain-samples.ts'
import { codingOf, type SampleKind } from './wav-samples.ts'

const LONGEST_HEADER_BYTES = 1 << 16

const KINDS = new Map<string, SampleKind>([
  ['pcm', 'signed'],
  ['ulaw', 'µ-law'],
  ['mu-law', 'µ-law'],
  ['alaw', 'A-law'],
])

export function isSphere(head: Uint8Array): boolean {
  return tagAt(head, 0, 7) === 'NIST_1A'
}

export async function openSphere(source: ByteSource): Promise<AudioStream> {
  const start = new TextDecoder('latin1').decode(await source.read(0, LONGEST_HEADER_BYTES))
  const dataOffset = Number(/^NIST_1A\s+(\d+)\s/.exec(start)?.[1])
  if (!(dataOffset >= 16 && dataOffset <= LONGEST_HEADER_BYTES)) {
    throw formatErrorAt(linePlace(2), "the SPHERE header's size must be 16 to {n} bytes", { n: LONGEST_HEADER_BYTES })
  }
  if (dataOffset > source.size) throw formatErrorAt(bytePlace(source.size), 'the file ends inside its SPHERE header')
  const lines = start.slice(0, dataOffset).split('end_head')[0].split('\n')
  const fields = new Map(
    lines.map((line, index) => {
      const [name, , ...value] = line.trim().split(/\s+/)
      return [name, { value: value.join(' '), place: linePlace(index + 1) }]
    }),
  )
  const placeOf = (name: string): Message => fields.get(name)?.place ?? linePlace(lines.length)
  const numberOf = (name: string, otherwise?: number): number => {
    const value = fields.has(name) ? Number(fields.get(name)?.value) : otherwise
    if (value !== undefined && value >= 0 && (name === 'sample_rate' || Number.isInteger(value))) return value
    throw formatErrorAt(placeOf(name), 'the SPHERE header gives no number for {field}', { field: name })
  }

  const [sampleRate, channels] = [numberOf('sample_rate'), numberOf('channel_count', 1)]
  checkRateAndChannels(sampleRate, channels, placeOf(channels === 1 ? 'sample_rate' : 'channel_count'))
  const [name = 'pcm', order = '01'] = ['sample_coding', 'sample_byte_format'].map((field) => fields.get(field)?.value)
  const kind = KINDS.get(order === 'mu-law' ? order : name)
  const sampleBytes = numberOf('sample_n_bytes', kind === 'signed' ? 2 : 1)
  const coding = kind && /^(\d+|mu-law)$/.test(order) && codingOf(kind, sampleBytes, order.startsWith('0'))
  if (!coding) {
    const form = msg('{coding}, {n} bytes, order {order}', { coding: name, n: sampleBytes, order })
    throw formatErrorAt(
      placeOf('sample_coding'),
      'SPHERE samples of the form "{form}" cannot be read; convert the file with "sph2pipe -f wav"',
      {
        form,
      },
    )
  }
  const promised = numberOf('sample_count', 0) || undefined
  return countedStream(source, 'NIST SPHERE', { sampleRate, channels, sampleBytes, coding }, { dataOffset, promised })
}
