/** What the text at the head of an .htsvoice file says of the voice. Its models are not read. */
import { bytePlace, formatError, formatErrorAt } from '../../errors.ts'

export interface VoiceHeader {
  format: string
  sampleRate: number
  frameSeconds: number
  states: number
  streams: string[]
  comment: string
}

const DATA_HEADING = '\n[DATA]\n'
const textOf = (bytes: Uint8Array): string => new TextDecoder().decode(bytes)

export function isHtsVoice(head: Uint8Array): boolean {
  return /^\[GLOBAL\][^]*\nHTS_VOICE_VERSION:/.test(textOf(head))
}

/** @param head the file's first bytes, with all of the header among them */
export function readVoiceHeader(head: Uint8Array, fileBytes: number): VoiceHeader {
  // A character for each byte, so that places in the text are places in the file.
  const headerBytes = new TextDecoder('latin1').decode(head).indexOf(DATA_HEADING)
  if (headerBytes < 0) throw formatError('the header of this HTS voice does not end in a line [DATA]')
  const lines = textOf(head.subarray(0, headerBytes))
  const valueOf = (key: string): string => new RegExp(`^${key}:(.*)`, 'm').exec(lines)?.[1].trim() ?? ''
  const [sampleRate, frameSamples, states] = ['SAMPLING_FREQUENCY', 'FRAME_PERIOD', 'NUM_STATES'].map((key) => {
    if (Number(valueOf(key)) > 0) return Number(valueOf(key))
    throw formatError('the header of this HTS voice gives no number for {key}', { key })
  })

  const places = lines.slice(lines.lastIndexOf('[POSITION]')).matchAll(/[:,]\d+-(\d+)/g)
  const lastByte = Array.from(places, ([, last]) => Number(last)).reduce((a, b) => Math.max(a, b), -1)
  if (headerBytes + DATA_HEADING.length + lastByte >= fileBytes)
    throw formatErrorAt(bytePlace(fileBytes), 'this HTS voice is cut short')
  return {
    ...{ format: `HTS voice ${valueOf('HTS_VOICE_VERSION')}`, sampleRate, frameSeconds: frameSamples / sampleRate },
    ...{ states, streams: valueOf('STREAM_TYPE').split(','), comment: valueOf('COMMENT') },
  }
}
