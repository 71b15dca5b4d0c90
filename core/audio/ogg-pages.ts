/** The Ogg container (RFC 3533): pages that each carry a checksum, a position in the sound, and pieces of packets. */
import { bytePlace, FormatError, formatErrorAt } from '../errors.ts'
import { msg, type Message } from '../output/message.ts'
import { type ByteSource, tagAt, viewOf } from './byte-source.ts'

const HEADER_BYTES = 27
const LONGEST_HEADER_BYTES = HEADER_BYTES + 255
const BYTES_A_READ = 1 << 20
const [CONTINUES, BEGINS, ENDS] = [1, 2, 4]
/** Over ten hours of the smallest pages that encoders write. */
const MOST_PAGES = 2_000_000

export interface OggPage {
  offset: number
  bytes: number
  /** The samples up to the last packet that ends on it; negative where none does. */
  granule: number
}

export function isOgg(head: Uint8Array): boolean {
  return tagAt(head, 0, 5) === 'OggS\0'
}

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte << 24
  for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder < 0 ? 0x04c11db7 : 0)
  return remainder
})

function isIntact(page: Uint8Array): boolean {
  let crc = 0
  for (let at = 0; at < page.length; at++)
    crc = (crc << 8) ^ CRC_TABLE[(crc >>> 24) ^ (at >= 22 && at < 26 ? 0 : page[at])]
  return page.length >= HEADER_BYTES && crc === viewOf(page).getInt32(22, true)
}

/** The pages of the file's one stream, and whether the file ends before the stream does. */
export async function indexOgg(source: ByteSource): Promise<{ pages: OggPage[]; isCutShort: boolean }> {
  const pages: OggPage[] = []
  let [stretch, stretchOffset, serial, hasEnded]: [Uint8Array, number, number, boolean] = [
    new Uint8Array(),
    0,
    0,
    false,
  ]
  for (let offset = 0; offset < source.size;) {
    if (offset + LONGEST_HEADER_BYTES > stretchOffset + stretch.length) {
      ;[stretch, stretchOffset] = [await source.read(offset, BYTES_A_READ), offset]
    }
    const head = stretch.subarray(offset - stretchOffset)
    const refuse = (cause: Message): FormatError => new FormatError(cause, bytePlace(offset))
    if (head.length < HEADER_BYTES || (hasEnded && !isOgg(head))) break
    if (!isOgg(head)) throw refuse(msg('the Ogg stream is damaged: no page begins here'))
    const view = viewOf(head)
    if (pages.length === 0) serial = view.getUint32(14, true)
    else if (head[5] & BEGINS || view.getUint32(14, true) !== serial) {
      throw refuse(
        msg('a second Ogg stream begins here, as in a video or in joined files; convert the sound to WAV or FLAC'),
      )
    }
    if (pages.length === MOST_PAGES) throw refuse(msg('the file has more than {n} Ogg pages', { n: MOST_PAGES }))
    const bytes = head
      .subarray(HEADER_BYTES, HEADER_BYTES + head[26])
      .reduce((sum, size) => sum + size, HEADER_BYTES + head[26])
    if (offset + bytes > source.size) break
    pages.push({ offset, bytes, granule: Number(view.getBigInt64(6, true)) })
    hasEnded = (head[5] & ENDS) !== 0
    offset += bytes
  }
  return { pages, isCutShort: !hasEnded }
}

/** For each of some consecutive pages, the packets that end on it. One that began before the first page is left out. */
export async function readPackets(source: ByteSource, pages: OggPage[]): Promise<Uint8Array[][]> {
  const packets: Uint8Array[][] = []
  let pieces: Uint8Array[] | undefined
  for (const { offset, bytes } of pages) {
    const page = await source.read(offset, bytes)
    if (!isIntact(page)) throw formatErrorAt(bytePlace(offset), 'the Ogg page here is damaged: its checksum is wrong')
    if (!(page[5] & CONTINUES)) pieces = []
    const ended: Uint8Array[] = []
    let at = HEADER_BYTES + page[26]
    for (const size of page.subarray(HEADER_BYTES, at)) {
      pieces?.push(page.subarray(at, at + size))
      at += size
      if (size === 255) continue
      if (pieces) ended.push(Buffer.concat(pieces))
      pieces = []
    }
    packets.push(ended)
  }
  return packets
}
