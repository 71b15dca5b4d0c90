import { userError } from '../errors.ts'

const HEADER_BYTES = 44

type Bits = 16 | 24

/** What comes before so many samples in a mono WAV file. */
export function wavHeader(samples: number, sampleRate: number, bits: Bits = 16): Uint8Array {
  const dataBytes = (bits / 8) * samples
  if (HEADER_BYTES + dataBytes >= 2 ** 32) throw userError('the sound is too long for a WAV file, which holds 4 GB')
  const bytes = new Uint8Array(HEADER_BYTES)
  const view = new DataView(bytes.buffer)
  const writeTag = (offset: number, tag: string): void => bytes.set(new TextEncoder().encode(tag), offset)

  writeTag(0, 'RIFF')
  view.setUint32(4, HEADER_BYTES + dataBytes + (dataBytes % 2) - 8, true)
  writeTag(8, 'WAVEfmt ')
  view.setUint32(16, 16, true) // size of the format chunk
  view.setUint16(20, 1, true) // integer samples
  view.setUint16(22, 1, true) // channels
  view.setUint32(24, sampleRate, true)
  view.setUint32(28, (bits / 8) * sampleRate, true) // bytes a second
  view.setUint16(32, bits / 8, true) // bytes a sample
  view.setUint16(34, bits, true) // bits a sample
  writeTag(36, 'data')
  view.setUint32(40, dataBytes, true)
  return bytes
}

/** Samples beyond full scale are clipped. */
export function wavSamples(samples: Float32Array): Uint8Array {
  const view = new DataView(new ArrayBuffer(2 * samples.length))
  for (let i = 0; i < samples.length; i++) {
    // `Math.round` gives the same, in several times as long.
    view.setInt16(2 * i, Math.max(-32768, Math.min(32767, Math.floor(samples[i] * 32768 + 0.5))), true)
  }
  return new Uint8Array(view.buffer)
}

/** A 16-bit mono WAV file. */
export function encodeWav(samples: Float32Array, sampleRate: number): Uint8Array {
  const bytes = new Uint8Array(HEADER_BYTES + 2 * samples.length)
  bytes.set(wavHeader(samples.length, sampleRate))
  bytes.set(wavSamples(samples), HEADER_BYTES)
  return bytes
}

/** As `encodeWav`, but with 24 bits where 16 would round a sample. */
export function encodeFaithfulWav(samples: Float32Array, sampleRate: number): Uint8Array {
  if (samples.every((sample) => Number.isInteger(sample * 32768))) return encodeWav(samples, sampleRate)
  const bytes = new Uint8Array(HEADER_BYTES + 3 * samples.length + (samples.length % 2))
  bytes.set(wavHeader(samples.length, sampleRate, 24))
  const full = 2 ** 23
  for (let i = 0; i < samples.length; i++) {
    const value = Math.max(-full, Math.min(full - 1, Math.round(samples[i] * full)))
    for (let byte = 0; byte < 3; byte++) bytes[HEADER_BYTES + 3 * i + byte] = value >> (8 * byte)
  }
  return bytes
}
