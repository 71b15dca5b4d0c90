import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { decoded, mutationsOf, sourceOf } from './testing/byte-input.ts'
import { chunk, formatChunk, integers, wavBytes } from './testing/wav-bytes.ts'
import { openWav } from './wav.ts'

const open = (chunks: Uint8Array[], container?: string) => openWav(sourceOf(wavBytes(chunks, container)))
const SAMPLES = integers([8192, -16384, 0, 4096, 0, -8192], 2)
const VALUES = [0.25, -0.5, 0, 0.125, 0, -0.25]

test.each(
  [2, 3, 4].flatMap((bytes) =>
    [false, true].flatMap((bigEndian) => [false, true].map((extensible) => ({ bytes, bigEndian, extensible }))),
  ),
)('reads integers of %j', async ({ bytes, bigEndian, extensible }) => {
  const scale = 2 ** (8 * bytes - 1)
  const data = chunk('data', integers([-scale, 1, scale / 2, -3], bytes, bigEndian), undefined, bigEndian)
  const format = formatChunk({ bits: 8 * bytes, channels: 2, bigEndian, extensible })
  const wav = await open([format, data], bigEndian ? 'RIFX' : 'RIFF')
  expect(wav).toMatchObject({ sampleRate: 8000, channels: 2, samples: 2, warnings: [] })
  expect(await decoded(wav, 0)).toEqual([-1, 0.5])
  expect(await decoded(wav, 1)).toEqual([1 / scale, -3 / scale])
})

test.each([
  ['8 bit', 1, [0, 128, 192], [-32768, 0, 16384]],
  ['µ-law', 7, [0x00, 0x80, 0xff, 0xfe], [-32124, 32124, 0, 8]],
  ['A-law', 6, [0x2a, 0xaa, 0xd5, 0x55], [-32256, 32256, 8, -8]],
])('reads %s', async (name, tag, codes, values) => {
  const wav = await open([formatChunk({ tag, bits: 8 }), chunk('data', Buffer.from(codes))])
  expect(wav.format).toBe(`WAV, ${name}`)
  expect(await decoded(wav)).toEqual(values.map((value) => value / 32768))
})

test.each([Float32Array, Float64Array])('reads floats, with 0 for those that are not finite', async (Floats) => {
  const data = new Uint8Array(Floats.of(0.5, NaN, -Infinity, 1e300, -1.5).buffer)
  const wav = await open([formatChunk({ tag: 3, bits: 8 * Floats.BYTES_PER_ELEMENT }), chunk('data', data)])
  expect(await decoded(wav)).toEqual([0.5, 0, 0, 0, -1.5])
})

test.each([
  ['a padded odd chunk', [chunk('bext', Buffer.alloc(4), 3), formatChunk(), chunk('data', SAMPLES)]],
  ['an odd chunk without its padding', [chunk('bext', Buffer.alloc(3)), formatChunk(), chunk('data', SAMPLES)]],
  ['a chunk after the data', [formatChunk(), chunk('data', SAMPLES), chunk('cue ', Buffer.alloc(20))]],
  ['the format after the data', [chunk('data', SAMPLES), formatChunk()]],
])('is not troubled by %s', async (_, chunks) => {
  const wav = await open(chunks)
  expect([await decoded(wav), wav.warnings]).toEqual([VALUES, []])
})

test('takes the length of RF64 from its own chunk', async () => {
  const sizes = chunk('ds64', integers([0, 0, SAMPLES.length, 0, 6, 0, 0], 4))
  const wav = await open([sizes, formatChunk(), chunk('data', SAMPLES, 0xffffffff), chunk('LIST', SAMPLES)], 'RF64')
  expect([await decoded(wav), wav.warnings]).toEqual([VALUES, []])
})

test.each([
  [16000, /cut short.* 1\.000 s/],
  [0xffffffff, /true length/],
  [0, /too short/],
  [4, /too short/],
])('reads what is there when the header claims %i bytes', async (size, warning) => {
  const wav = await open([formatChunk(), chunk('data', SAMPLES, size)])
  expect([await decoded(wav), inEnglish(wav.warnings)]).toEqual([VALUES, [expect.stringMatching(warning)]])
})

test.each([
  [{ rate: 0 }, 'byte 12: the header gives a sample rate of 0 Hz'],
  [{ rate: 4e9 }, 'sample rate of 4000000000 Hz'],
  [{ channels: 0 }, '0 channels'],
  [{ tag: 0x11, bits: 4 }, 'IMA ADPCM'],
  [{ bits: 0 }, 'of 0 bits'],
])('refuses %j', async (format, message) => {
  await expect(open([formatChunk(format), chunk('data', SAMPLES)])).rejects.toThrow(message)
})

test('a mutated file gives finite samples, no more than its bytes, or a FormatError', async () => {
  const original = wavBytes([formatChunk({ tag: 3, bits: 32, extensible: true }), chunk('data', SAMPLES)])
  const property = fc.asyncProperty(mutationsOf(original), async (bytes) => {
    const result = await openWav(sourceOf(bytes)).then(decoded, (error: unknown) => error)
    if (Array.isArray(result)) expect(result.length < bytes.length && result.every(Number.isFinite)).toBe(true)
    else expect(result).toBeInstanceOf(FormatError)
  })
  await fc.assert(property, { seed: 1, numRuns: 1500 })
})
