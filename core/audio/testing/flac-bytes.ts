import { integers } from './wav-bytes.ts'

function checksumBy(polynomial: number, width: number): (bytes: Uint8Array) => number {
  const ofByte = Array.from({ length: 256 }, (_, byte) => {
    let crc = byte << (width - 8)
    for (let bit = 0; bit < 8; bit++) crc = crc & (1 << (width - 1)) ? (crc << 1) ^ polynomial : crc << 1
    return crc
  })
  return (bytes) => bytes.reduce((crc, byte) => ((crc << 8) % (1 << width)) ^ ofByte[(crc >> (width - 8)) ^ byte], 0)
}

const headerChecksum = checksumBy(0x107, 8)
const frameChecksum = checksumBy(0x18005, 16)

/**
 * Mono FLAC at 8 kHz with every sample stored as it is. Its frames leave the rate and the size to the stream
 * information.
 */
export function flacBytes(
  samples: number[],
  { bits = 16, block = 256, total = samples.length, variable = false } = {},
) {
  const parts = [
    Buffer.from('fLaC\x80\0\0\x22', 'latin1'),
    integers([block, block, 0, 0, 0], 2, true),
    integers([8000 * 4096 + (bits - 1) * 16, total, 0, 0, 0, 0], 4, true),
  ]
  for (let first = 0, index = 0; first < samples.length; index++) {
    const part = samples.slice(first, first + (variable && index % 2 ? block / 2 : block))
    const number = Buffer.from(String.fromCodePoint(variable ? first : index))
    const header = [0xff, variable ? 0xf9 : 0xf8, 0x70, 0, ...number, ...integers([part.length - 1], 2, true)]
    const frame = Buffer.concat([
      Buffer.from([...header, headerChecksum(Buffer.from(header)), 2]),
      integers(part, bits / 8, true),
    ])
    parts.push(frame, integers([frameChecksum(frame)], 2, true))
    first += part.length
  }
  return Buffer.concat(parts)
}
