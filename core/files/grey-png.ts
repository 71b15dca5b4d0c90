import { crc32, deflateSync } from 'node:zlib'

const SIGNATURE = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a])
const BITS_PER_PIXEL = 8

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12)
  bytes.writeUInt32BE(data.length)
  bytes.write(type, 4)
  bytes.set(data, 8)
  bytes.writeUInt32BE(crc32(bytes.subarray(4, -4)), data.length + 8)
  return bytes
}

/** @param greys rows × columns from the top row down, with 0 for black */
export function greyPng(greys: Uint8Array, columns: number, rows: number): Buffer {
  const header = Buffer.alloc(13)
  header.writeUInt32BE(columns)
  header.writeUInt32BE(rows, 4)
  header[8] = BITS_PER_PIXEL
  // Each row opens with its filter, which is none.
  const lines = new Uint8Array(rows * (columns + 1))
  for (let row = 0; row < rows; row++)
    lines.set(greys.subarray(row * columns, (row + 1) * columns), row * (columns + 1) + 1)
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', header),
    chunk('IDAT', deflateSync(lines)),
    chunk('IEND', Buffer.alloc(0)),
  ])
}
