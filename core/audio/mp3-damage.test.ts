import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { FormatError } from '../errors.ts'
import { inEnglish } from '../output/message.ts'
import { checkSideBySide } from './testing/byte-input.ts'
import {
  BARE,
  CHECKSUMMED,
  CLEAN,
  FILES,
  id3v2,
  INFO_FRAME_BYTES,
  largestDifference,
  MONO,
  read,
  STEREO,
} from './testing/mp3-files.ts'

test('skips junk before the first frame, even a false header', async () => {
  const { sound, warnings } = await read(STEREO.subarray(0, 4), Buffer.alloc(996, 'junk'), MONO)
  expect(inEnglish(warnings)).toEqual([expect.stringContaining('byte 1000: the sound begins here')])
  expect(largestDifference(sound, CLEAN)).toBe(0)
})

test('reads a file that is cut short as far as it goes', async () => {
  const { sound, warnings } = await read(MONO.subarray(0, 10_000))
  expect(inEnglish(warnings)).toEqual(['the file is cut short: it holds 1.177 s of the 3.628 s that its header gives'])
  expect(largestDifference(sound, CLEAN.subarray(0, 46 * 1152 - 1105))).toBe(0)
  expect(inEnglish((await read(BARE.subarray(0, 10_000))).warnings)).toEqual([
    expect.stringContaining('cut short inside a frame'),
  ])
  expect(inEnglish((await read(BARE, Buffer.alloc(5000))).warnings)).toEqual([
    expect.stringContaining('the sound ends here'),
  ])
})

test.each([
  ['overwritten in a file of variable rate', STEREO, Buffer.from(STEREO).fill(0, 4000, 5500)],
  ['overwritten in a file with no count of frames', BARE, Buffer.from(BARE).fill(0, 4000, 5500)],
  ['removed', MONO, Buffer.concat([MONO.subarray(0, 4000), MONO.subarray(4500)])],
])('keeps later times when bytes are %s', async (_, intact, damaged) => {
  const expected = (await read(intact)).sound
  const { sound, warnings } = await read(damaged)
  expect(inEnglish(warnings)).toEqual([expect.stringMatching(/^byte 4\d{3}: the MP3 stream is damaged at \d\.\d{3} s/)])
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

test('a mutated file gives finite samples or a refusal with its place', async () => {
  const edits = fc.array(fc.tuple(fc.oneof(fc.nat(400), fc.nat(5000)), fc.nat(3), fc.uint8Array({ maxLength: 6 })))
  const mutated = fc
    .tuple(fc.constantFrom(...FILES), edits)
    .map(([file, changes]) =>
      changes.reduce(
        (sofar, [at, removed, added]) => Buffer.concat([sofar.subarray(0, at), added, sofar.subarray(at + removed)]),
        file.subarray(0, 5000),
      ),
    )
  await checkSideBySide(mutated, 150, async (bytes) => {
    const outcome = await read(bytes).then(
      ({ sound }) => sound.every(Number.isFinite),
      (error: unknown) => error instanceof FormatError && /^byte \d+: |cannot be read/.test(error.message),
    )
    expect(outcome).toBe(true)
  })
})
