import * as fc from 'fast-check'
import type { AudioStream } from '../audio-stream.ts'
import type { ByteSource } from '../byte-source.ts'

export function sourceOf(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, read: (offset, length) => Promise.resolve(bytes.slice(offset, offset + length)) }
}

export async function decoded(stream: AudioStream, channel = 0, start = 0, count = stream.samples - start) {
  const output = new Float32Array(count)
  await stream.decode(channel, start, output)
  return Array.from(output)
}

/** Copies of `original` with a few bytes changed, dropped or added, and sometimes cut short. */
export function mutationsOf(original: Uint8Array): fc.Arbitrary<Uint8Array> {
  const offset = fc.oneof(fc.nat(Math.min(63, original.length)), fc.nat(original.length))
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 255, ...Buffer.from('"\n #!-9e[')))
  const edit = fc.tuple(offset, fc.nat(3), fc.array(byte, { maxLength: 3 }), fc.boolean())
  return fc
    .tuple(fc.array(edit, { minLength: 1, maxLength: 4 }), fc.option(offset, { freq: 2 }), fc.boolean())
    .map(([edits, cut, mayCut]) => {
      const bytes = Array.from(original)
      for (const [at, dropped, added, inPlace] of edits) bytes.splice(at, inPlace ? added.length : dropped, ...added)
      return Uint8Array.from(mayCut && cut !== null ? bytes.slice(0, cut) : bytes)
    })
}

const MOST_AT_ONCE = 60

/**
 * Checks at least `count` inputs, many at a time. Each gets a decoder with megabytes of its own, and one after
 * another they would set off a full garbage collection every few inputs.
 */
export async function checkSideBySide<Input>(
  inputs: fc.Arbitrary<Input>,
  count: number,
  check: (input: Input) => Promise<void>,
): Promise<void> {
  const numRuns = Math.ceil(count / MOST_AT_ONCE)
  const size = Math.ceil(count / numRuns)
  const batches = fc.array(inputs, { minLength: size, maxLength: size })
  const property = fc.asyncProperty(batches, async (batch) => void (await Promise.all(batch.map(check))))
  await fc.assert(property, { seed: 1, numRuns })
}
