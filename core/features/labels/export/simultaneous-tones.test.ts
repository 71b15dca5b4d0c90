import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const RUNS = ['L% %L A', 'L% H% %L A', 'L% pH HL% %L A', '%L L% H%']
const points = RUNS.flatMap((run, index) => run.split(' ').map((text) => ({ start: (index + 1) / 5, text })))

async function importTones(): Promise<void> {
  bench.scratch.vowel('c/a.wav', 150, 1)
  bench.scratch.write('c/a.tone', `#\n${points.map(({ start, text }) => `${start} 115 ${text}\n`).join('')}`)
  await bench.import(['c'])
}

it('brings three and more tones of one time back from a TextGrid, in their order and at that time', async () => {
  await importTones()
  await bench.ask('project.export', { what: 'textgrid', out: bench.scratch.path('out') })
  const other = { project: bench.scratch.path('other.tonewright') }
  await bench.ask('corpus.import', { ...other, paths: [bench.scratch.path('c/a.wav'), bench.scratch.path('out')] })
  const { tiers } = await bench.ask('recording.get', { ...other, recording: 1 })
  expect(tiers.find(({ role }) => role === 'tone')?.items).toMatchObject(points)
})

it('writes every one of them in a figure, one under another', async () => {
  await importTones()
  await bench.ask('corpus.analyse')
  const { files } = await bench.ask('recording.figure', { recording: 1, out: bench.scratch.path('figures') })
  const [row] = /<g data-tier="tone">.*?<\/g>/s.exec(readFileSync(files[0], 'utf8')) ?? ['']
  const labels = [...row.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>([^<]*)</g)]
  expect(labels.map(([, , , text]) => text)).toEqual(points.map(({ text }) => text))
  expect(new Set(labels.map(([, x, y]) => `${x} ${y}`)).size).toBe(points.length)
})
