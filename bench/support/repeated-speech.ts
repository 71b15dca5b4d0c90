import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { withAudio } from '../../core/audio/audio-file.ts'
import { encodeWav } from '../../core/audio/encode-wav.ts'
import { installedPath } from '../../core/installation.ts'

const SAMPLE_RATE = 16_000

/** A WAV file of any length, made by repeating the demo's speech. */
export async function repeatedSpeech(seconds: number): Promise<Uint8Array> {
  const folder = installedPath('resources', 'demo', 'russian', 'flac')
  const parts = await Promise.all(
    readdirSync(folder).map((name) => withAudio(join(folder, name), 0, (it) => it.read(0, it.samples))),
  )
  const samples = new Float32Array(seconds * SAMPLE_RATE)
  for (let filled = 0, index = 0; filled < samples.length; index++) {
    const part = parts[index % parts.length].subarray(0, samples.length - filled)
    samples.set(part, filled)
    filled += part.length
  }
  return encodeWav(samples, SAMPLE_RATE)
}
