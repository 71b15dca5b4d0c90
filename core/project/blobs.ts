export function toBlob(values: ArrayBufferView): Buffer {
  return Buffer.from(values.buffer, values.byteOffset, values.byteLength)
}

/** A copy, since a blob's bytes need not be aligned. */
export function floatsOf(blob: Uint8Array): Float32Array {
  return new Float32Array(new Uint8Array(blob).buffer)
}

export function integersOf(blob: Uint8Array): Int32Array {
  return new Int32Array(new Uint8Array(blob).buffer)
}
