/** Synthetic sound in Ogg. `node core/audio/testing/ogg-fixtures.ts` encodes it again, with `oggenc` and `opusenc`. */
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import { sweepBytes, type Sweep } from './mp3-fixtures.ts'

/** Each spans two blocks of the reader. */
export const OGG_FIXTURES = [
  { name: 'synthetic-vorbis.ogg', sampleRate: 22_050, channels: 2, samples: 300_001 },
  { name: 'synthetic.opus', sampleRate: 48_000, channels: 1, samples: 300_001 },
]

export const oggPath = (name: string): string => join(import.meta.dirname, 'ogg', name)

function encode(fixture: Sweep & { name: string }): void {
  const raw = [
    '--quiet',
    '--raw',
    '--raw-rate',
    String(fixture.sampleRate),
    '--raw-chan',
    String(fixture.channels),
    '-',
  ]
  const [program, ...args] = fixture.name.endsWith('.opus')
    ? ['opusenc', '--bitrate', '24', ...raw]
    : ['oggenc', '-q', '2', ...raw, '-o']
  execFileSync(program, [...args, oggPath(fixture.name)], { input: sweepBytes(fixture) })
}

if (import.meta.filename === process.argv[1]) OGG_FIXTURES.forEach(encode)
