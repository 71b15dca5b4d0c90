import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { isAudio, openAudio, withAudio } from './audio-file.ts'
import { encodeWav } from './encode-wav.ts'
import { flacBytes } from './testing/flac-bytes.ts'
import { chunk, formatChunk, integers, wavBytes } from './testing/wav-bytes.ts'

const folder = mkdtempSync(join(tmpdir(), 'audio-file-'))
afterAll(() => rmSync(folder, { recursive: true }))

function saved(bytes: Uint8Array | string): string {
  const path = join(folder, 'sound.wav')
  writeFileSync(path, bytes)
  return path
}

const WAV = wavBytes([formatChunk(), chunk('data', integers([16384, -8192], 2))])
const FLAC = flacBytes([16384, -8192])

test.each([
  ['WAV', WAV],
  ['FLAC', FLAC],
  ['FLAC behind an ID3 tag', Buffer.concat([Buffer.from('ID3\x03\0\0\0\0\x01\0'), Buffer.alloc(128), FLAC])],
])('opens %s by content, and gives zeros outside the sound', async (_, bytes) => {
  expect(isAudio(bytes.subarray(0, 64))).toBe(true)
  const range = await withAudio(saved(bytes), 0, (signal) => signal.read(-1, 4))
  expect([...range]).toEqual([0, 0.5, -0.25, 0])
})

test('does not take text for sound', () => {
  for (const text of [Buffer.from('RIFF raff'), Buffer.from('\ufeffFile', 'utf16le'), Buffer.from('ID3 12 a')]) {
    expect(isAudio(text)).toBe(false)
  }
})

test.each([
  ['', 'the file is empty'],
  ['<html>Not found</html>', 'byte 0: the file does not begin as WAV, FLAC or MP3'],
  ['.snd', 'Sun AU audio cannot be read'],
  ['RIFF\0\0\0\0WAVE', 'no format chunk'],
])('refuses %j', async (content, message) => {
  await expect(openAudio(saved(content))).rejects.toThrow(message)
})

test('names a missing channel as people count', async () => {
  const reading = withAudio(saved(WAV), 1, (signal) => signal.read(0, 1))
  await expect(reading).rejects.toThrow('there is no channel 2: the recording has one channel')
})

test('closes the file after the work', async () => {
  const signal = await withAudio(saved(WAV), 0, (signal) => Promise.resolve(signal))
  await expect(signal.read(0, 1)).rejects.toThrow(/closed/)
})

test('encodeWav writes a plain 16-bit file, and clips', () => {
  const expected = wavBytes([formatChunk({ rate: 22050 }), chunk('data', integers([16384, 32767, -32768, 0], 2))])
  expect(Buffer.from(encodeWav(Float32Array.of(0.5, 2, -2, NaN), 22050))).toEqual(expected)
})
