/** Vorbis and Opus behind one face. */
import { bytePlace, formatErrorAt } from '../errors.ts'
import { msg } from '../output/message.ts'
import { tagAt, viewOf } from './byte-source.ts'
import { sharedDecoder } from './shared-decoder.ts'

const OPUS_RATE = 48_000

const withVorbis = sharedDecoder(async () => (await import('@wasm-audio-decoders/ogg-vorbis')).OggVorbisDecoder)
const withOpus = sharedDecoder(async () => (await import('opus-decoder')).OpusDecoder)

type Packets = Uint8Array[]

export interface OggCodec {
  name: string
  sampleRate: number
  channels: number
  headerPackets: number
  /** Samples of the encoder's delay, which come before the sound. */
  leadSamples: number
  /** The sound of `packets`. Decoding begins with `runIn`, which may start at any packet and whose sound is dropped. */
  decode(
    headers: Packets,
    runIn: Packets,
    packets: Packets,
  ): Promise<{ channelData: Float32Array[]; errors: unknown[] }>
}

function vorbis(identity: Uint8Array): OggCodec {
  return {
    ...{ name: 'Vorbis', channels: identity[11], sampleRate: viewOf(identity).getUint32(12, true) },
    ...{ headerPackets: 3, leadSamples: 0 },
    decode([, , vorbisSetup], runIn, packets) {
      // The library takes pages as its own parser makes them, and reads only these fields.
      const pagesOf = (part: Packets): never =>
        [
          { data: identity, codecFrames: [] },
          { data: [], codecFrames: part.map((data) => ({ data, header: { vorbisSetup } })) },
        ] as never
      return withVorbis(async (decoder) => {
        if (runIn.length > 0) await decoder.decodeOggPages(pagesOf(runIn))
        return decoder.decodeOggPages(pagesOf(packets))
      })
    },
  }
}

function opus(identity: Uint8Array): OggCodec {
  const [channels, view] = [identity[9], viewOf(identity)]
  const gain = 10 ** (view.getInt16(16, true) / 256 / 20)
  const mapping = identity[18] > 0 && {
    ...{ streamCount: identity[19], coupledStreamCount: identity[20] },
    channelMappingTable: [...identity.subarray(21, 21 + channels)],
  }
  return {
    ...{ name: 'Opus', channels, sampleRate: OPUS_RATE, headerPackets: 2, leadSamples: view.getUint16(10, true) },
    async decode(_, runIn, packets) {
      const { channelData, errors } = await withOpus(
        (decoder) => {
          decoder.decodeFrames(runIn)
          return decoder.decodeFrames(packets)
        },
        { channels, preSkip: 0, ...mapping },
      )
      return { channelData: channelData.map((channel) => channel.map((value) => gain * value)), errors }
    },
  }
}

/** From a stream's first packet. */
export function codecOf(identity: Uint8Array = new Uint8Array()): OggCodec {
  if (tagAt(identity, 0, 7) === '\x01vorbis' && identity.length >= 30) return vorbis(identity)
  if (tagAt(identity, 0, 8) === 'OpusHead' && identity.length >= 19) return opus(identity)
  const name = /FLAC|Speex|theora/.exec(tagAt(identity, 0, 8))?.[0] ?? msg('an unknown codec')
  throw formatErrorAt(
    bytePlace(0),
    'Ogg with {codec} cannot be read, only with Vorbis or Opus; convert it to WAV or FLAC',
    { codec: name },
  )
}
