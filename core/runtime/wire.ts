/** How results cross HTTP: MessagePack, with arrays of floats as raw bytes. The window imports this file too. */
import { decode, encode, ExtensionCodec } from '@msgpack/msgpack'

export const WIRE_TYPE = 'application/vnd.msgpack'

const extensionCodec = new ExtensionCodec()
extensionCodec.register({
  type: 1,
  encode: (value) =>
    value instanceof Float32Array ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength) : null,
  decode: (bytes) => new Float32Array(new Uint8Array(bytes).buffer),
})

export function toWire(value: unknown): Uint8Array {
  return encode(value, { extensionCodec, ignoreUndefined: true })
}

export function fromWire(bytes: ArrayBuffer): unknown {
  return decode(bytes, { extensionCodec })
}

function holdsTypedArray(value: unknown): boolean {
  return (
    typeof value === 'object' &&
    value !== null &&
    (ArrayBuffer.isView(value) || Object.values(value).some(holdsTypedArray))
  )
}

/** JSON in which typed arrays are plain lists of numbers. */
export function toJson(value: unknown): string {
  // A replacer makes writing several times slower, and most results need none.
  if (!holdsTypedArray(value)) return JSON.stringify(value)
  return JSON.stringify(value, (_, field: unknown) =>
    ArrayBuffer.isView(field) ? Array.from(field as Uint8Array) : field,
  )
}
