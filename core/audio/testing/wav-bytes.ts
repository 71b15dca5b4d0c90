export function integers(values: number[], bytes: number, bigEndian = false): Buffer {
  const buffer = Buffer.alloc(values.length * bytes)
  values.forEach((value, i) => {
    const unsigned = value < 0 ? value + 256 ** bytes : value
    buffer[bigEndian ? 'writeUIntBE' : 'writeUIntLE'](unsigned, i * bytes, bytes)
  })
  return buffer
}

export function chunk(tag: string, body: Uint8Array, size = body.length, bigEndian = false): Buffer {
  return Buffer.concat([Buffer.from(tag), integers([size], 4, bigEndian), body])
}

export function formatChunk({
  tag = 1,
  channels = 1,
  rate = 8000,
  bits = 16,
  bigEndian = false,
  extensible = false,
} = {}) {
  const block = channels * Math.ceil(bits / 8)
  const fields = [
    integers([extensible ? 0xfffe : tag, channels], 2, bigEndian),
    integers([rate, (rate * block) % 2 ** 32], 4, bigEndian),
    integers([block, bits], 2, bigEndian),
  ]
  if (extensible) fields.push(integers([22, bits, 0, 0, tag, 0, 0, 0, 0, 0, 0, 0], 2, bigEndian))
  return chunk('fmt ', Buffer.concat(fields), undefined, bigEndian)
}

export function wavBytes(chunks: Uint8Array[], container = 'RIFF'): Buffer {
  return chunk(container, Buffer.concat([Buffer.from('WAVE'), ...chunks]), undefined, container === 'RIFX')
}
