/** What WAV, AIFF and SPHERE have in common: frames of equal size, one after another. */
import { bytePlace, formatErrorAt } from '../errors.ts'
import { type AudioStream, truncationWarning, UNTRUE_LENGTH } from './audio-stream.ts'
import { type ByteSource, viewOf } from './byte-source.ts'
import { decodeSamples, type SampleCoding } from './wav-samples.ts'

const BYTES_A_READ = 1 << 20

export interface SampleLayout {
  sampleRate: number
  channels: number
  sampleBytes: number
  coding: SampleCoding
}

export function plainDecoder(source: ByteSource, layout: SampleLayout, dataOffset: number): AudioStream['decode'] {
  const { channels, sampleBytes, coding } = layout
  const frameBytes = sampleBytes * channels
  const framesARead = Math.floor(BYTES_A_READ / frameBytes)
  return async (channel, start, output) => {
    for (let done = 0; done < output.length; done += framesARead) {
      const frames = Math.min(framesARead, output.length - done)
      const offset = dataOffset + (start + done) * frameBytes
      const bytes = await source.read(offset, frames * frameBytes)
      if (bytes.length < frames * frameBytes) {
        throw formatErrorAt(bytePlace(offset + bytes.length), 'the file became shorter while it was being read')
      }
      decodeSamples(coding, viewOf(bytes), channel * sampleBytes, frameBytes, output.subarray(done, done + frames))
    }
  }
}

/** For a header that counts its frames. One that counts none, as a pipe leaves it, is read to the end of the file. */
export function countedStream(
  source: ByteSource,
  format: string,
  layout: SampleLayout,
  { dataOffset, promised }: { dataOffset: number; promised: number | undefined },
): AudioStream {
  const { sampleRate, channels, sampleBytes, coding } = layout
  const present = Math.max(0, Math.floor((source.size - dataOffset) / (sampleBytes * channels)))
  const warnings =
    promised !== undefined && promised > present ? [truncationWarning(present, promised, sampleRate)] : []
  if (promised === undefined && present > 0) warnings.push(UNTRUE_LENGTH)
  const samples = Math.min(present, promised ?? present)
  const decode = plainDecoder(source, layout, dataOffset)
  return { format: `${format}, ${coding.name}`, sampleRate, channels, samples, warnings, decode }
}
