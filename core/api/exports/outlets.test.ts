import { readdirSync, readFileSync, renameSync } from 'node:fs'
import { expect, it } from 'vitest'
import { textGrid } from '../testing/scratch.ts'
import { workbench } from '../testing/workbench.ts'

const bench = workbench()
const textOf = (path: string): string => readFileSync(bench.scratch.path(path), 'utf8')
const exported = (what, folder: string, more = {}) =>
  bench.ask('project.export', { what, out: bench.scratch.path(folder), ...more })
const move = (from: string, to: string): void => renameSync(bench.scratch.path(from), bench.scratch.path(to))

async function importTwo(): Promise<void> {
  for (const name of ['a', 'b']) {
    bench.scratch.vowel(`c/wav/${name}.wav`)
    bench.scratch.write(`c/grids/${name}.TextGrid`, textGrid({ words: [`${name}ほ`] }))
  }
  await bench.import(['c'])
}

it('spares originals that have moved, or moved with their audio and changed, but not mere copies', async () => {
  await importTwo()
  bench.scratch.write('c/f0/a.f0.csv', 'time,f0\n0.1,140\n0.5,160\n')
  await bench.ask('corpus.importF0', { paths: [bench.scratch.path('c/f0')] })
  await bench.ask('corpus.dropF0')
  bench.scratch.write('copy/a.TextGrid', textOf('c/grids/a.TextGrid'))
  expect((await exported('textgrid', 'copy')).files).toHaveLength(2)

  move('c', 'd')
  const refuseBoth = async (): Promise<void> => {
    await expect(exported('textgrid', 'd/grids', { saving: { replace: true } })).rejects.toThrow('labels were imported')
    await expect(exported('f0', 'd/f0')).rejects.toThrow('F0 was imported')
  }
  await refuseBoth()
  const changed = ['d/grids/a.TextGrid', 'd/grids/b.TextGrid', 'd/f0/a.f0.csv']
  for (const path of changed) bench.scratch.write(path, 'edited')
  await bench.ask('audio.relink', { paths: [bench.scratch.path('d')] })
  await refuseBoth()
  expect(changed.map(textOf)).toEqual(['edited', 'edited', 'edited'])
})

it('spares an original from any table that has its name', async () => {
  await importTwo()
  move('c/grids/a.TextGrid', 'c/problems.csv')
  const out = bench.scratch.path('c')
  await expect(bench.ask('labels.check', { out })).rejects.toThrow('labels were imported')
  const table = { out, name: 'problems', columns: ['a'], rows: [], saving: { project: bench.project, replace: true } }
  await expect(bench.ask('files.saveTable', table)).rejects.toThrow('labels were imported')
})

it('writes nothing for the window until it may replace the files that differ', async () => {
  await importTwo()
  await exported('textgrid', 'out', { recordings: ['b'] })
  const asking = { saving: { replace: false } }
  await exported('textgrid', 'out', { ...asking, recordings: ['b'] })
  const edited = bench.scratch.write('out/b.TextGrid', 'edited')
  await expect(exported('textgrid', 'out', asking)).rejects.toMatchObject({
    clash: { files: [edited], areOriginals: false },
  })
  expect([readdirSync(bench.scratch.path('out')), textOf('out/b.TextGrid')]).toEqual([['b.TextGrid'], 'edited'])
  await exported('textgrid', 'out', { saving: { replace: true } })
  expect(textOf('out/b.TextGrid')).toContain('bほ')
})

it('marks the encoding of a table for the window alone, and only beyond ASCII', async () => {
  await importTwo()
  const saving = { replace: false }
  await exported('csv', 'command')
  await exported('csv', '', { saving })
  expect(textOf('a.csv')).toBe(`\uFEFF${textOf('command/a.csv')}`)
  await bench.ask('files.saveTable', { out: bench.scratch.root, name: 't', columns: ['a'], rows: [], saving })
  expect(textOf('t.csv')).toBe('a\n')
})
