import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import * as fc from 'fast-check'
import { MPEGDecoder } from 'mpg123-decoder'
import { afterAll, describe, expect, test } from 'vitest'
import { isAudio, openAudio, withAudio } from './audio-file.ts'
import type { ByteSource } from './byte-source.ts'
import { openMp3 } from './mp3.ts'
import {
  BARE,
  BARE_SAMPLES,
  CLEAN,
  ID3_V1,
  id3v2,
  INFO_FRAME_BYTES,
  largestDifference,
  MONO,
  read,
  STEREO,
} from './testing/mp3-files.ts'
import { fixturePath, MP3_FIXTURES, sweep } from './testing/mp3-fixtures.ts'

function energy(sound: Float32Array): number {
  return sound.reduce((sum, value) => sum + value * value, 0)
}

const folder = mkdtempSync(join(tmpdir(), 'mp3-'))
afterAll(() => rmSync(folder, { recursive: true }))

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
    const ranges = await fc.sample(fc.tuple(fc.nat(samples), fc.nat(20_000)), { seed: 1, numRuns: 10 })
    const reads = ranges.map(async ([fromEnd, length]) => {
      const expected = whole.subarray(samples - fromEnd).subarray(0, length)
      const range = await withAudio(path, channels - 1, (signal) => signal.read(samples - fromEnd, expected.length))
      expect(largestDifference(range, expected)).toBe(0)
    })
    await Promise.all(reads)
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

test('reads files joined end to end', async () => {
  const { sound, warnings } = await read(MONO, ID3_V1, id3v2(Buffer.alloc(50)), MONO)
  const second = BARE_SAMPLES + 529 + 1152
  expect(warnings).toEqual([])
  expect(largestDifference(sound.subarray(second, second + CLEAN.length), CLEAN)).toBeLessThan(1e-6)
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
