/** Bytes read by range, so that decoders need know nothing of files. */
export interface ByteSource {
  size: number
  /** Fewer than `length` bytes only where the source ends. Reads may overlap in time. */
  read(offset: number, length: number): Promise<Uint8Array>
}

/** Up to `length` bytes as characters, one each: for the tags that mark formats and chunks. */
export function tagAt(bytes: Uint8Array, offset: number, length: number): string {
  return String.fromCharCode(...bytes.subarray(offset, offset + length))
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
}
