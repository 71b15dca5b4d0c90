/** The synthetic MP3 files as bytes, to be cut up and read. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect } from 'vitest'
import { openAudio } from '../audio-file.ts'
import { fixturePath, MP3_FIXTURES } from './mp3-fixtures.ts'

export const FILES = MP3_FIXTURES.map(({ name }) => readFileSync(fixturePath(name)))
export const [MONO, STEREO, CHECKSUMMED] = FILES

/** At 64 kbit/s and 44.1 kHz. LAME does not pad its info frame. */
export const INFO_FRAME_BYTES = 208
export const BARE = MONO.subarray(INFO_FRAME_BYTES)
export const BARE_SAMPLES = MONO.readUInt32BE(29) * 1152 - 529

export const ID3_V1 = Buffer.from('TAGSynthetic'.padEnd(128, '\0'))

export function id3v2(content: Uint8Array): Buffer {
  const size = [21, 14, 7, 0].map((shift) => (content.length >> shift) & 0x7f)
  return Buffer.concat([Buffer.from('ID3\x04\0\0'), Buffer.from(size), content])
}

/** The first channel of a file made of these parts. */
export async function read(
  ...parts: Uint8Array[]
): Promise<{ sound: Float32Array; channels: number; warnings: string[] }> {
  const folder = mkdtempSync(join(tmpdir(), 'mp3-'))
  const path = join(folder, 'sound')
  try {
    writeFileSync(path, Buffer.concat(parts))
    const audio = await openAudio(path)
    try {
      return {
        sound: await audio.channel(0).read(0, audio.samples),
        channels: audio.channels,
        warnings: audio.warnings,
      }
    } finally {
      await audio.close()
    }
  } finally {
    rmSync(folder, { recursive: true })
  }
}

export function largestDifference(one: Float32Array, other: Float32Array): number {
  expect(one.length).toBe(other.length)
  return one.reduce((largest, value, at) => Math.max(largest, Math.abs(value - other[at])), 0)
}

export const { sound: CLEAN } = await read(MONO)
