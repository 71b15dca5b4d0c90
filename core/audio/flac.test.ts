import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { openFlac } from './flac.ts'
import { checkSideBySide, decoded, mutationsOf, sourceOf } from './testing/byte-input.ts'
import { flacBytes } from './testing/flac-bytes.ts'

/** 400 synthetic stereo samples as the reference encoder packs them through a pipe, with `flac -8 -b 192`. */
const REFERENCE = Buffer.from(
  [
    'ZkxhQwAAACIAwADAAAAAAAAAA+gC8AAAAAAAAAAAAAAAAAAAAAAAAAAAhAAAKCAAAAByZWZlcmVuY2UgbGliRkxBQyAxLjQuMiAyMDIyMTAyMg',
    'AAAAD/+BWIAPYU9Ej0SAAnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnkUAAB//8AP///////////////////////////////A',
    'nRL/+BWIAfEUBkgGeAAnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnnkU/6B/z8AP///////////////////////////////AB0',
    'H/+GWIAg/5FDxIPKgAJ555FP9Af5/AD//ALzA=',
  ].join(''),
  'base64',
)

const open = (bytes: Uint8Array) => openFlac(sourceOf(bytes), 0)
const noise = (count: number, bits = 16) =>
  Array.from({ length: count }, (_, i) => Math.imul(i + 1, 0x9e3779b1) >> (32 - bits))
const scaled = (samples: number[], bits = 16) => samples.map((sample) => Math.fround(sample / 2 ** (bits - 1)))

test('reads what the reference encoder wrote', async () => {
  const flac = await open(REFERENCE)
  const left = Array.from({ length: 400 }, (_, i) => Math.floor((i * i) / 8) - 3000)
  expect(flac).toMatchObject({ format: 'FLAC, 16 bit', sampleRate: 16000, channels: 2, samples: 400, warnings: [] })
  expect(await decoded(flac, 0)).toEqual(scaled(left))
  expect(await decoded(flac, 1)).toEqual(scaled(left.map((sample, i) => sample + i)))
})

test.each([8, 16, 24])('gives samples of %i bits exactly', async (bits) => {
  const samples = [-(2 ** (bits - 1)), 2 ** (bits - 1) - 1, ...noise(3000, bits)]
  expect(await decoded(await open(flacBytes(samples, { bits })))).toEqual(scaled(samples, bits))
})

test.each([false, true])('reads any ranges at once (blocks of varying size: %s)', async (variable) => {
  const samples = noise(variable ? 50_000 : 300_000)
  const bytes = flacBytes(samples, { variable })
  const range = fc.tuple(fc.nat(samples.length - 1000), fc.nat(1000))
  const property = fc.asyncProperty(fc.array(range, { minLength: 2, maxLength: 4 }), async (ranges) => {
    const flac = await open(bytes)
    const expected = ranges.map(([start, count]) => scaled(samples.slice(start, start + count)))
    for (let pass = 0; pass < 2; pass++) {
      expect(await Promise.all(ranges.map(([start, count]) => decoded(flac, 0, start, count)))).toEqual(expected)
    }
  })
  await fc.assert(property, { seed: 1, numRuns: 8 })
  expect((await decoded(await open(bytes))).findIndex((value, i) => value !== samples[i] / 32768)).toBe(-1)
})

test('reads only a small part of a long file for a short range', async () => {
  const samples = noise(1_000_000)
  const source = sourceOf(flacBytes(samples))
  let bytesRead = 0
  const read = (offset: number, length: number) => ((bytesRead += length), source.read(offset, length))
  const flac = await openFlac({ ...source, read }, 0)
  expect(await decoded(flac, 0, 700_000, 100)).toEqual(scaled(samples.slice(700_000, 700_100)))
  expect(bytesRead).toBeLessThan(source.size / 10)
})

test('is not misled by samples that spell frames', async () => {
  const decoy = flacBytes(noise(64), { block: 16 }).subarray(42)
  const samples = Array.from({ length: 20_000 }, (_, i) => decoy.readInt8(i % decoy.length))
  const flac = await open(flacBytes(samples, { bits: 8, block: 1024 }))
  expect(await decoded(flac, 0, 15_000, 50)).toEqual(scaled(samples.slice(15_000, 15_050), 8))
})

test.each([
  ['no length in the header', flacBytes(noise(1000), { total: 0 })],
  ['a tag at the end', Buffer.concat([flacBytes(noise(1000), { total: 0 }), Buffer.from('TAG'.padEnd(128))])],
  ['junk at the end', Buffer.concat([flacBytes(noise(1000)), Buffer.alloc(9000, 'junk')])],
])('reads a file with %s', async (_, bytes) => {
  const flac = await open(bytes)
  expect([await decoded(flac), flac.warnings]).toEqual([scaled(noise(1000)), []])
})

test('reads the whole frames of a file that is cut short, with a warning', async () => {
  const flac = await open(flacBytes(noise(1000)).subarray(0, -100))
  expect(await decoded(flac)).toEqual(scaled(noise(768)))
  expect(inEnglish(flac.warnings)).toEqual([expect.stringMatching(/cut short: it holds 0.096 s of the 0.125 s/)])
})

const LONG = flacBytes(noise(600_000), { block: 4096 })

test.each([
  ['of one length', flacBytes(noise(1000)), flacBytes(noise(1000))],
  ['of two kinds', flacBytes(noise(1000)), REFERENCE],
  ['long and of one length', LONG, LONG],
  ['many and long', LONG, Buffer.concat(Array(15).fill(LONG))],
  ['long, then short', LONG, flacBytes(noise(1000), { block: 4096 })],
  ['long, then of another kind', LONG, REFERENCE],
  ['short, then long', flacBytes(noise(1000), { block: 4096 }), LONG],
])('refuses joined files: %s', async (_, first, second) => {
  await expect(open(Buffer.concat([first, second]))).rejects.toThrow(
    `byte ${first.length}: a second FLAC stream begins here`,
  )
})

test('says where a file is damaged, and reads up to there', async () => {
  const bytes = flacBytes(noise(2000))
  bytes[1300] ^= 1
  const flac = await open(bytes)
  expect(await decoded(flac, 0, 0, 512)).toEqual(scaled(noise(512)))
  await expect(decoded(flac)).rejects.toThrow('byte 1088: the FLAC stream is damaged at 0.064 s')
})

test('a mutated file gives finite samples or a FormatError', async () => {
  await checkSideBySide(mutationsOf(REFERENCE), 500, async (bytes) => {
    const result = await open(bytes)
      .then(decoded)
      .catch((error: unknown) => error)
    if (Array.isArray(result)) expect(result.every(Number.isFinite)).toBe(true)
    else expect(result).toBeInstanceOf(FormatError)
  })
})
