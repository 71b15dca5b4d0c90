import { execFileSync } from 'node:child_process'
import { expect, it } from 'vitest'
import { installedPath } from '../installation.ts'
import { withAudio } from './audio-file.ts'
import { fixturePath, MP3_FIXTURES } from './testing/mp3-fixtures.ts'
import { OGG_FIXTURES, oggPath } from './testing/ogg-fixtures.ts'

const FILES = [
  ...[1, 2].map((number) => installedPath(`resources/demo/russian/flac/ru_000${number}.flac`)),
  ...MP3_FIXTURES.map(({ name }) => fixturePath(name)),
  ...OGG_FIXTURES.map(({ name }) => oggPath(name)),
]

const bytesOf = async (path: string): Promise<Buffer> =>
  Buffer.from((await withAudio(path, 0, (signal) => signal.read(0, signal.samples))).buffer)

function countMemories(rounds: number): number[] {
  const script = installedPath('core/audio/testing/count-memories.ts')
  return JSON.parse(execFileSync(process.execPath, [script, String(rounds), ...FILES], { encoding: 'utf8' }))
}

it('makes the same few WebAssembly memories on a thread, however much it decodes and tracks', () => {
  // Four decoders, as many again that unpack them and are dropped, the scratch kernels, the FFT and the text detector.
  expect(countMemories(3)).toEqual([11, 11, 11])
})

it('gives the same samples whatever was decoded before, or is being decoded meanwhile', async () => {
  const inTurn = []
  for (const path of FILES) inTurn.push(await bytesOf(path))
  const mixed = [...FILES.toReversed(), ...FILES]
  const together = await Promise.all(mixed.map(bytesOf))
  expect(mixed.filter((path, index) => !together[index].equals(inTurn[FILES.indexOf(path)]))).toEqual([])
})
