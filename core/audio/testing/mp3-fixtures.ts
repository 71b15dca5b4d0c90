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

export type Sweep = Pick<Mp3Fixture, 'sampleRate' | 'channels' | 'samples'>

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
export function sweep({ sampleRate, samples }: Sweep, channel: number): Float32Array {
  return new Float32Array(samples).map((_, sample) => {
    const meanHz = 300 * (channel + 1) + (600 * sample) / samples
    return 0.4 * Math.sin((2 * Math.PI * meanHz * sample) / sampleRate)
  })
}

/** As interleaved 16-bit samples. */
export function sweepBytes(fixture: Sweep): Buffer {
  const { channels, samples } = fixture
  const input = Buffer.alloc(2 * channels * samples)
  for (let channel = 0; channel < channels; channel++) {
    sweep(fixture, channel).forEach((value, sample) => {
      input.writeInt16LE(Math.round(value * 32768), 2 * (sample * channels + channel))
    })
  }
  return input
}

function encode(fixture: Mp3Fixture): void {
  const { name, sampleRate, channels, lameOptions } = fixture
  const kHz = sampleRate / 1000
  const options = `--quiet -r -s ${kHz} --resample ${kHz} -m ${channels === 1 ? 'm' : 'j'} ${lameOptions}`
  execFileSync('lame', [...options.split(' '), '-', fixturePath(name)], { input: sweepBytes(fixture) })
}

if (import.meta.filename === process.argv[1]) MP3_FIXTURES.forEach(encode)
