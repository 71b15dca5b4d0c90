/** Finds a second FLAC stream behind the first, as `cat` leaves it. Its frames count from 0 again. */
import { bytePlace, formatErrorAt } from '../errors.ts'
import type { ByteSource } from './byte-source.ts'

/** The mark, and the header of the stream information, which may be the last block. */
const OPENINGS = ['fLaC\0\0\0\x22', 'fLaC\x80\0\0\x22'].map((opening) => Buffer.from(opening, 'latin1'))
const BLOCK_BYTES = 1 << 20

/** Searches every byte from `start` on. */
export async function refuseSecondStream(source: ByteSource, start: number): Promise<void> {
  for (let offset = start; offset < source.size; offset += BLOCK_BYTES) {
    const { buffer, byteOffset, length } = await source.read(offset, BLOCK_BYTES + OPENINGS[0].length - 1)
    const bytes = Buffer.from(buffer, byteOffset, length)
    const found = OPENINGS.map((opening) => bytes.indexOf(opening)).filter((index) => index >= 0)
    if (found.length === 0) continue
    throw formatErrorAt(
      bytePlace(offset + Math.min(...found)),
      'a second FLAC stream begins here, as in joined files; import the parts, or join their sound with sox',
    )
  }
}
