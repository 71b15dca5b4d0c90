/** Vorbis and Opus behind one face. The libraries would slow the start of every thread, so they wait for a first file. */
import { bytePlace, FormatError } from '../errors.ts'
import { msg } from '../output/message.ts'
import { tagAt, viewOf } from './byte-source.ts'

const OPUS_RATE = 48_000

interface PacketDecoder {
  decode(packets: Uint8Array[]): Promise<{ channelData: Float32Array[]; samplesDecoded: number; errors: unknown[] }>
  free(): void
}

export interface OggCodec {
  name: string
  sampleRate: number
  channels: number
  headerPackets: number
  /** Samples of the encoder's delay, which come before the sound. */
  leadSamples: number
  /** A fresh decoder, which may start at any packet. */
  open(headers: Uint8Array[]): Promise<PacketDecoder>
}

function vorbis(identity: Uint8Array): OggCodec {
  return {
    ...{ name: 'Vorbis', channels: identity[11], sampleRate: viewOf(identity).getUint32(12, true) },
    ...{ headerPackets: 3, leadSamples: 0 },
    async open([, , vorbisSetup]) {
      const { OggVorbisDecoder } = await import('@wasm-audio-decoders/ogg-vorbis')
      const decoder = new OggVorbisDecoder()
      await decoder.ready
      // The library takes pages as its own parser makes them, and reads only these fields.
      const pagesOf = (packets: Uint8Array[]): never =>
        [
          { data: identity, codecFrames: [] },
          { data: [], codecFrames: packets.map((data) => ({ data, header: { vorbisSetup } })) },
        ] as never
      return { decode: (packets) => decoder.decodeOggPages(pagesOf(packets)), free: () => decoder.free() }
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
    async open() {
      const { OpusDecoder } = await import('opus-decoder')
      const decoder = new OpusDecoder({ channels, preSkip: 0, ...mapping })
      await decoder.ready
      return {
        decode(packets) {
          const decoded = decoder.decodeFrames(packets)
          return Promise.resolve({
            ...decoded,
            channelData: decoded.channelData.map((it) => it.map((value) => gain * value)),
          })
        },
        free: () => decoder.free(),
      }
    },
  }
}

/** From a stream's first packet. */
export function codecOf(identity: Uint8Array = new Uint8Array()): OggCodec {
  if (tagAt(identity, 0, 7) === '\x01vorbis' && identity.length >= 30) return vorbis(identity)
  if (tagAt(identity, 0, 8) === 'OpusHead' && identity.length >= 19) return opus(identity)
  const name = /FLAC|Speex|theora/.exec(tagAt(identity, 0, 8))?.[0] ?? msg('an unknown codec')
  throw new FormatError(
    msg('Ogg with {codec} cannot be read, only with Vorbis or Opus; convert it to WAV or FLAC', { codec: name }),
    bytePlace(0),
  )
}
