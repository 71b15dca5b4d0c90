/** Synthetic sound and its MP3 encodings. `node core/audio/testing/mp3-fixtures.ts` encodes them again, with LAME. */
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'

export interface Mp3Fixture {
  name: string
  sampleRate: number
  channels: number
  /** Enough to span two blocks of the reader. */
  samples: number
  lameOptions: string
}

export const MP3_FIXTURES: Mp3Fixture[] = [
  { name: 'mpeg1-constant-mono', sampleRate: 44100, channels: 1, samples: 160_001, lameOptions: '-b 64' },
  { name: 'mpeg1-variable-stereo', sampleRate: 48000, channels: 2, samples: 155_000, lameOptions: '-V 7' },
  { name: 'mpeg2-checksum-stereo', sampleRate: 22050, channels: 2, samples: 80_000, lameOptions: '-p -b 64' },
  { name: 'mpeg2.5-variable-mono', sampleRate: 8000, channels: 1, samples: 80_000, lameOptions: '-V 6' },
]

export function fixturePath(name: string): string {
  return join(import.meta.dirname, 'mp3', `synthetic-${name}.mp3`)
}

/** A rising tone, different in each channel, which matches itself at no other lag. */
export function sweep({ sampleRate, samples }: Mp3Fixture, channel: number): Float32Array {
  return Float32Array.from({ length: samples }, (_, sample) => {
    const meanHz = 300 * (channel + 1) + (600 * sample) / samples
    return 0.4 * Math.sin((2 * Math.PI * meanHz * sample) / sampleRate)
  })
}

function encode(fixture: Mp3Fixture): void {
  const { name, sampleRate, channels, samples, lameOptions } = fixture
  const input = Buffer.alloc(2 * channels * samples)
  for (let channel = 0; channel < channels; channel++) {
    sweep(fixture, channel).forEach((value, sample) => {
      input.writeInt16LE(Math.round(value * 32768), 2 * (sample * channels + channel))
    })
  }
  const kHz = sampleRate / 1000
  const options = `--quiet -r -s ${kHz} --resample ${kHz} -m ${channels === 1 ? 'm' : 'j'} ${lameOptions}`
  execFileSync('lame', [...options.split(' '), '-', fixturePath(name)], { input })
}

if (import.meta.filename === process.argv[1]) MP3_FIXTURES.forEach(encode)
