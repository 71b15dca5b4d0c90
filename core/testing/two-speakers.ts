import { readdirSync } from 'node:fs'
import { withAudio } from '../audio/audio-file.ts'
import { encodeWav } from '../audio/encode-wav.ts'
import { resampled } from '../audio/resample.ts'
import { signalOf } from '../audio/signal.ts'
import { installedPath } from '../installation.ts'

const RATE = 16000
export const TAKE_SECONDS = 2.5

async function demoSpeech(): Promise<Float32Array[]> {
  const folder = installedPath('resources', 'demo', 'russian', 'flac')
  const names = readdirSync(folder).sort().slice(0, 12)
  return Promise.all(names.map((name) => withAudio(`${folder}/${name}`, 0, (it) => it.read(0, it.samples))))
}

let speech: Promise<Float32Array[]> | undefined

/** Takes of the demo's man, or of a synthetic high voice: the same played 1.6 times as fast. */
export async function takeOf(voice: 'low' | 'high', index: number): Promise<Float32Array> {
  const sounds = await (speech ??= demoSpeech())
  const signal = resampled(signalOf(sounds[index % sounds.length], voice === 'low' ? RATE : 1.6 * RATE), RATE)
  return signal.read(RATE / 2 + 100 * index, TAKE_SECONDS * RATE)
}

export const wavOf = (...takes: Float32Array[]): Uint8Array =>
  encodeWav(Float32Array.from(takes.flatMap((take) => [...take])), RATE)
