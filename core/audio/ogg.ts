import { bytePlace, formatErrorAt } from '../errors.ts'
import { msg } from '../output/message.ts'
import { type AudioStream, checkRateAndChannels } from './audio-stream.ts'
import { blockDecoder } from './block-decoder.ts'
import type { ByteSource } from './byte-source.ts'
import { codecOf, type OggCodec } from './ogg-codecs.ts'
import { indexOgg, readPackets, type OggPage } from './ogg-pages.ts'

/** Sound is always decoded in the same blocks, so a sample has one value however it is reached. */
const BLOCK_SAMPLES = 1 << 18
/** Decoding begins this early: two of Vorbis's longest windows, and four times what Opus needs to settle. */
const RUN_IN_SAMPLES = 16_384
/** A page holds at most 255 packets, each of at most 120 ms. */
const MOST_SAMPLES_A_PAGE = 255 * 5760
/** Cover pictures lie among the headers, and a page holds up to 64 kB. */
const MOST_HEADER_PAGES = 500

/** The sound of the pages after the first `runIn`, whose own is dropped. */
async function decodePages(
  source: ByteSource,
  { codec, headers }: { codec: OggCodec; headers: Uint8Array[] },
  pages: OggPage[],
  runIn: number,
): Promise<Float32Array[]> {
  const packets = await readPackets(source, pages)
  const damage = formatErrorAt(bytePlace(pages[runIn].offset), 'the {codec} stream cannot be decoded from here on', {
    codec: codec.name,
  })
  try {
    const { channelData, errors } = await codec.decode(
      headers,
      packets.slice(0, runIn).flat(),
      packets.slice(runIn).flat(),
    )
    if (errors.length === 0) return channelData
  } catch (error) {
    damage.cause = error
  }
  throw damage
}

export async function openOgg(source: ByteSource): Promise<AudioStream> {
  const { pages: all, isCutShort } = await indexOgg(source)
  const codec = codecOf((await readPackets(source, all.slice(0, 1))).flat()[0])
  const { sampleRate, channels } = codec
  checkRateAndChannels(sampleRate, channels, bytePlace(0))

  // The sound begins on a page of its own, after the last header.
  const firstTimed = all.findIndex(({ granule }) => granule > 0)
  if (firstTimed < 0 || firstTimed > MOST_HEADER_PAGES) {
    throw formatErrorAt(bytePlace(source.size), 'no sound follows the {codec} headers', { codec: codec.name })
  }
  const opening = await readPackets(source, all.slice(0, firstTimed))
  let packets = 0
  const headerPages = 1 + opening.findIndex(({ length }) => (packets += length) >= codec.headerPackets)
  if (headerPages === 0)
    throw formatErrorAt(bytePlace(all[firstTimed].offset), 'the {codec} headers are incomplete', { codec: codec.name })
  const stream = { codec, headers: opening.flat() }
  const pages = all.slice(headerPages)
  const ends = pages.map(({ granule }) => granule)
  ends.forEach((granule, page) => {
    if (granule < 0) ends[page] = ends[page - 1] ?? 0
    else if (
      page > firstTimed - headerPages &&
      !(granule >= ends[page - 1] && granule - ends[page - 1] <= MOST_SAMPLES_A_PAGE)
    ) {
      throw formatErrorAt(bytePlace(pages[page].offset), 'the Ogg page here gives an impossible position')
    }
  })

  // A stream that was cut out of a longer one does not begin at 0. Only the last page may hold more than it counts.
  const firstPages = pages.slice(0, firstTimed - headerPages + 1)
  const decoded = (await decodePages(source, stream, firstPages, 0))[0]?.length ?? 0
  const counted = all[firstTimed].granule - decoded
  const origin = firstPages.length === pages.length ? Math.max(0, counted) : counted
  const zero = Math.max(0, origin) + codec.leadSamples
  const samples = Math.max(0, ends[ends.length - 1] - zero)

  async function decodeBlock(number: number): Promise<Float32Array[]> {
    const [from, to] = [zero + number * BLOCK_SAMPLES, zero + Math.min(samples, (number + 1) * BLOCK_SAMPLES)]
    const [first, last] = [from + 1, to].map((position) => ends.findIndex((end) => end >= position))
    const position = first < firstPages.length ? origin : ends[first - 1]
    const start = Math.max(
      0,
      ends.findLastIndex((end) => end < position - RUN_IN_SAMPLES),
    )
    const runIn = first < firstPages.length ? 0 : first - start
    const sound = await decodePages(source, stream, pages.slice(start, last + 1), runIn)
    if (sound.length < channels || position + sound[0].length < to) {
      throw formatErrorAt(bytePlace(pages[first].offset), 'the Ogg pages from here on hold less sound than they count')
    }
    return sound.map((channel) => channel.subarray(from - position, to - position))
  }

  const warnings = isCutShort
    ? [msg('the file is cut short: its stream has no end after {time} s', { time: (samples / sampleRate).toFixed(3) })]
    : []
  const decode = blockDecoder(BLOCK_SAMPLES, 0, decodeBlock)
  return { format: `Ogg ${codec.name}`, sampleRate, channels, samples, warnings, decode }
}
