import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { expect, it } from 'vitest'
import { textGrid } from '../testing/scratch.ts'
import { workbench } from '../testing/workbench.ts'

const bench = workbench()

it('writes a file for each recording, keeping namesakes apart', async () => {
  bench.scratch.vowel('c/f1/a.wav', 200)
  bench.scratch.vowel('c/m1/a.wav', 100)
  bench.scratch.vowel('c/m1/b.wav', 110)
  bench.scratch.write('c/m1/b.TextGrid', textGrid({ words: ['say ""ほ""'] }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const out = bench.scratch.path('out')
  const tracks = await bench.ask('project.export', { what: 'f0', out })
  expect(tracks.files.map((file) => relative(out, file))).toEqual(['f1/a.f0.csv', 'm1/a.f0.csv', 'b.f0.csv'])
  const [header, ...rows] = readFileSync(tracks.files[0], 'utf8').trim().split('\n')
  expect([header, rows.length]).toEqual(['time_s,f0_hz,voiced,class', 121])

  const grids = await bench.ask('project.export', { what: 'textgrid', out })
  expect(await bench.ask('files.inspect', { file: grids.files[2] })).toMatchObject({
    tiers: [{ name: 'words', items: [{ text: 'say "ほ"' }] }, { name: 'syllable' }],
  })
})

it('never writes over the file that labels came from', async () => {
  bench.scratch.vowel('c/a.wav')
  const original = bench.scratch.write('c/a.TextGrid', textGrid({ words: ['one'] }))
  await bench.import(['c'])
  await expect(bench.ask('project.export', { what: 'textgrid', out: bench.scratch.path('c') })).rejects.toThrow(
    original,
  )
  expect(readFileSync(original, 'utf8')).toBe(textGrid({ words: ['one'] }))
})
