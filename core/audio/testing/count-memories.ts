/**
 * `node count-memories.ts ROUNDS FILES…` reads and tracks the files so many times, and prints how many WebAssembly
 * memories have been made after each round. It runs as a process of its own, in which nothing has been loaded yet.
 */
import { detectEncoding } from '../../methods/kernels/chardetng.ts'
import { trackPitch } from '../../methods/pitch/track-pitch.ts'
import { withAudio } from '../audio-file.ts'
import { createRealFft } from '../fft.ts'

const memories = new Set<unknown>()

function note<Made extends WebAssembly.Instance | { instance: WebAssembly.Instance }>(made: Made): Made {
  const { exports } = 'instance' in made ? made.instance : made
  for (const value of Object.values(exports)) if (value instanceof WebAssembly.Memory) memories.add(value)
  return made
}

const { Instance, instantiate } = WebAssembly
Object.assign(WebAssembly, {
  Instance: new Proxy(Instance, { construct: (_, values) => note(Reflect.construct(Instance, values)) }),
  instantiate: (...values: Parameters<typeof instantiate>) => instantiate(...values).then(note),
})

const [rounds, ...files] = process.argv.slice(2)
const counts: number[] = []
for (let round = 0; round < Number(rounds); round++) {
  const range = { floorHz: 60, ceilingHz: 400 }
  await Promise.all(files.map((path) => withAudio(path, 0, (signal) => trackPitch(signal, range))))
  ;(await createRealFft(256)).dispose()
  detectEncoding(Uint8Array.of(0x82, 0xa0), 'jp')
  counts.push(memories.size)
}
process.stdout.write(JSON.stringify(counts))
