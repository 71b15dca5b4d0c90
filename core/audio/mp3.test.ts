import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { MPEGDecoder } from 'mpg123-decoder'
import { afterAll, describe, expect, test } from 'vitest'
import { FormatError } from '../errors.ts'
import { isAudio, openAudio, withAudio } from './audio-file.ts'
import type { ByteSource } from './byte-source.ts'
import { openMp3 } from './mp3.ts'
import { fixturePath, MP3_FIXTURES, sweep } from './testing/mp3-fixtures.ts'

const folder = mkdtempSync(join(tmpdir(), 'mp3-'))
afterAll(() => rmSync(folder, { recursive: true }))

const FILES = MP3_FIXTURES.map(({ name }) => readFileSync(fixturePath(name)))
const [MONO, STEREO, CHECKSUMMED] = FILES

/** At 64 kbit/s and 44.1 kHz. LAME does not pad its info frame. */
const INFO_FRAME_BYTES = 208
const BARE = MONO.subarray(INFO_FRAME_BYTES)
const BARE_SAMPLES = MONO.readUInt32BE(29) * 1152 - 529

const ID3_V1 = Buffer.from('TAGSynthetic'.padEnd(128, '\0'))

function id3v2(content: Uint8Array): Buffer {
  const size = [21, 14, 7, 0].map((shift) => (content.length >> shift) & 0x7f)
  return Buffer.concat([Buffer.from('ID3\x04\0\0'), Buffer.from(size), content])
}

async function read(...parts: Uint8Array[]): Promise<{ sound: Float32Array; channels: number; warnings: string[] }> {
  const path = join(folder, 'sound')
  writeFileSync(path, Buffer.concat(parts))
  const audio = await openAudio(path)
  try {
    return { sound: await audio.channel(0).read(0, audio.samples), channels: audio.channels, warnings: audio.warnings }
  } finally {
    await audio.close()
  }
}

function largestDifference(one: Float32Array, other: Float32Array): number {
  expect(one.length).toBe(other.length)
  return one.reduce((largest, value, at) => Math.max(largest, Math.abs(value - other[at])), 0)
}

function energy(sound: Float32Array): number {
  return sound.reduce((sum, value) => sum + value * value, 0)
}

const { sound: CLEAN } = await read(MONO)

describe.each(MP3_FIXTURES)('synthetic $name', (fixture) => {
  const { name, sampleRate, channels, samples } = fixture
  const path = fixturePath(name)

  test('has the length and the timing of the sound that was encoded', async () => {
    expect(isAudio(readFileSync(path).subarray(0, 64))).toBe(true)
    const audio = await openAudio(path)
    expect(audio).toMatchObject({ format: 'MP3', sampleRate, channels, samples, warnings: [] })
    for (let channel = 0; channel < channels; channel++) {
      const original = sweep(fixture, channel)
      const errorAt = async (lag: number): Promise<number> =>
        energy((await audio.channel(channel).read(lag, samples)).map((value, at) => value - original[at]))
      const error = await errorAt(0)
      expect(error / energy(original)).toBeLessThan(0.01)
      expect(error).toBeLessThan(Math.min(await errorAt(-1), await errorAt(1)))
    }
    await audio.close()
  })

  test('reads any range as one decoder running from the start does', async () => {
    const decoder = new MPEGDecoder()
    await decoder.ready
    const unbroken = decoder.decode(readFileSync(path)).channelData[channels - 1]
    const whole = await withAudio(path, channels - 1, (signal) => signal.read(0, samples))
    expect(largestDifference(whole, unbroken)).toBeLessThan(1e-6)
    const ranges = fc.asyncProperty(fc.nat(samples), fc.nat(20_000), async (fromEnd, length) => {
      const expected = whole.subarray(samples - fromEnd).subarray(0, length)
      const range = await withAudio(path, channels - 1, (signal) => signal.read(samples - fromEnd, expected.length))
      expect(largestDifference(range, expected)).toBe(0)
    })
    await fc.assert(ranges, { seed: 1, numRuns: 10 })
  })
})

test.each([
  ['both kinds of ID3 tag', [id3v2(Buffer.alloc(300)), MONO, ID3_V1]],
  ['two tags, one of which holds frames', [id3v2(Buffer.alloc(5)), id3v2(STEREO), MONO]],
  ['zeros after its tag', [id3v2(Buffer.alloc(5)), Buffer.alloc(3000), MONO]],
  ['an APE tag', [MONO, Buffer.from('APETAGEX'.padEnd(900, 'x')), ID3_V1]],
])('a file with %s reads like a clean one', async (_, parts) => {
  const { sound, warnings } = await read(...parts)
  expect(warnings).toEqual([])
  expect(largestDifference(sound, CLEAN)).toBe(0)
})

test('skips junk before the first frame, even a false header', async () => {
  const { sound, warnings } = await read(STEREO.subarray(0, 4), Buffer.alloc(996, 'junk'), MONO)
  expect(warnings).toEqual([expect.stringContaining('byte 1000: the sound begins here')])
  expect(largestDifference(sound, CLEAN)).toBe(0)
})

test('removes only the delay of the decoder where that of the encoder is not stated', async () => {
  const xingAlone = Buffer.from(MONO).fill(0, MONO.indexOf('LAME'), INFO_FRAME_BYTES)
  for (const bytes of [BARE, xingAlone]) {
    const { sound, warnings } = await read(bytes, ID3_V1)
    expect([sound.length, warnings]).toEqual([BARE_SAMPLES, []])
    expect(largestDifference(sound.subarray(576, 576 + CLEAN.length), CLEAN)).toBe(0)
  }
})

test('does not take a VBRI frame for sound', async () => {
  const frame = Buffer.from(MONO.subarray(0, INFO_FRAME_BYTES)).fill(0, 4)
  frame.write('VBRI', 36)
  expect((await read(frame, BARE)).sound.length).toBe(BARE_SAMPLES)
})

test('reads a file that is cut short as far as it goes', async () => {
  const { sound, warnings } = await read(MONO.subarray(0, 10_000))
  expect(warnings).toEqual(['the file is cut short: it holds 1.177 s of the 3.628 s that its header gives'])
  expect(largestDifference(sound, CLEAN.subarray(0, 46 * 1152 - 1105))).toBe(0)
  expect((await read(BARE.subarray(0, 10_000))).warnings).toEqual([expect.stringContaining('cut short inside a frame')])
  expect((await read(BARE, Buffer.alloc(5000))).warnings).toEqual([expect.stringContaining('the sound ends here')])
})

test.each([
  ['overwritten in a file of variable rate', STEREO, Buffer.from(STEREO).fill(0, 4000, 5500)],
  ['overwritten in a file with no count of frames', BARE, Buffer.from(BARE).fill(0, 4000, 5500)],
  ['removed', MONO, Buffer.concat([MONO.subarray(0, 4000), MONO.subarray(4500)])],
])('keeps later times when bytes are %s', async (_, intact, damaged) => {
  const expected = (await read(intact)).sound
  const { sound, warnings } = await read(damaged)
  expect(warnings).toEqual([expect.stringMatching(/^byte 4\d{3}: the MP3 stream is damaged at \d\.\d{3} s/)])
  expect(largestDifference(sound, expected)).toBeGreaterThan(0.3)
  expect(largestDifference(sound.subarray(80_000), expected.subarray(80_000))).toBeLessThan(1e-6)
})

test('one damaged header does not make a mono file stereo', async () => {
  const bytes = Buffer.from(MONO)
  bytes[INFO_FRAME_BYTES + 3] &= 0x3f
  const { sound, channels } = await read(bytes)
  expect(channels).toBe(1)
  expect(largestDifference(sound.subarray(20_000), CLEAN.subarray(20_000))).toBeLessThan(1e-6)
})

test('reads files joined end to end', async () => {
  const { sound, warnings } = await read(MONO, ID3_V1, id3v2(Buffer.alloc(50)), MONO)
  const second = BARE_SAMPLES + 529 + 1152
  expect(warnings).toEqual([])
  expect(largestDifference(sound.subarray(second, second + CLEAN.length), CLEAN)).toBeLessThan(1e-6)
})

test.each([
  [`byte ${MONO.length}: the sample rate changes from 44100 to 22050 Hz`, [MONO, CHECKSUMMED]],
  ['byte 208: the MP3 stream ends before any sound', [MONO.subarray(0, 300)]],
  ['byte 0: no run of MP3 frames', [MONO.subarray(0, 100)]],
  ['byte 30: no run of MP3 frames', [id3v2(Buffer.alloc(20)), Buffer.from('text')]],
  ['byte 50: the file ends inside its ID3 tag', [id3v2(Buffer.alloc(200)).subarray(0, 50)]],
  ['MP2 audio cannot be read', [id3v2(Buffer.alloc(20)), Buffer.from([0xff, 0xfd, 0x90, 0])]],
  ['free-format MP3 audio cannot be read', [Buffer.from([0xff, 0xfb, 0, 0])]],
])('refuses with "%s"', async (message, parts) => {
  await expect(read(...parts)).rejects.toThrow(message)
})

test('opens a long file again without reading it through, unless it has changed', async () => {
  const bytes = Buffer.concat(Array<Buffer>(80).fill(BARE))
  let bytesRead = 0
  const source: ByteSource = {
    size: bytes.length,
    read(offset, length) {
      bytesRead += length
      return Promise.resolve(bytes.subarray(offset, offset + length))
    },
  }
  await openMp3(source, 0, 'long')
  bytesRead = 0
  const stream = await openMp3(source, 0, 'long')
  const range = new Float32Array(5000)
  await stream?.decode(0, 79 * (BARE_SAMPLES + 529) + 576 + 50_000, range)
  expect(bytesRead).toBeLessThan(bytes.length / 4)
  expect(largestDifference(range, CLEAN.subarray(50_000, 55_000))).toBeLessThan(1e-6)

  const path = join(folder, 'long')
  for (const copies of [80, 40]) {
    writeFileSync(path, bytes.subarray(0, copies * BARE.length))
    const samples = await withAudio(path, 0, (signal) => Promise.resolve(signal.samples))
    expect(samples).toBe(copies * (BARE_SAMPLES + 529) - 529)
  }
})

test('a mutated file gives finite samples or a refusal with its place', async () => {
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(400), fc.nat(5000)), fc.nat(3), fc.uint8Array({ maxLength: 6 })))
  const mutations = fc.asyncProperty(fc.constantFrom(...FILES), edits, async (file, changes) => {
    const bytes = changes.reduce(
      (sofar, [at, removed, added]) => Buffer.concat([sofar.subarray(0, at), added, sofar.subarray(at + removed)]),
      file.subarray(0, 5000),
    )
    const outcome = await read(bytes).then(
      ({ sound }) => sound.every(Number.isFinite),
      (error: unknown) => error instanceof FormatError && /^byte \d+: |cannot be read/.test(error.message),
    )
    expect(outcome).toBe(true)
  })
  await fc.assert(mutations, { seed: 2, numRuns: 150 })
})
