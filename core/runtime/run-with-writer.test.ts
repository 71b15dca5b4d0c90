import { copyFileSync, readdirSync, readFileSync, renameSync, rmSync } from 'node:fs'
import { expect, it } from 'vitest'
import type { InputOf } from '../contract.ts'
import { textGrid } from '../testing/scratch.ts'
import { workbench } from '../testing/workbench.ts'
import type { WritingInput, WritingReport } from './run-with-writer.ts'

const bench = workbench()
const path = (name: string): string => bench.scratch.path(name)
const textOf = (name: string): string => readFileSync(path(name), 'utf8')
const move = (from: string, to: string): void => renameSync(path(from), path(to))
const replace = true

type ExportInput = InputOf<'project.export'>

function exported(
  what: ExportInput['what'],
  folder: string,
  more: Partial<ExportInput> & WritingInput = {},
): Promise<{ files: string[] } & Partial<WritingReport>> {
  return bench.ask('project.export', { what, out: path(folder), ...more })
}

/** The result of a call that left these files alone for this reason, as `replace` would too. */
function keeping(reason: string, ...names: string[]): object {
  const blocked = names.map((name) => ({
    path: path(name),
    reason: expect.stringContaining(reason),
    replaceable: false,
  }))
  return { blocked }
}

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
  expect((await exported('textgrid', 'copy', { replace })).files).toHaveLength(2)
  await bench.ask('corpus.analyse')

  move('c', 'd')
  const refuseBoth = async (): Promise<void> => {
    expect(await exported('textgrid', 'd/grids', { saving: { replace } })).toMatchObject(
      keeping('labels were imported', 'd/grids/a.TextGrid', 'd/grids/b.TextGrid'),
    )
    expect(await exported('f0', 'd/f0', { replace })).toMatchObject(keeping('F0 was imported', 'd/f0/a.f0.csv'))
  }
  await refuseBoth()
  const changed = ['d/grids/a.TextGrid', 'd/grids/b.TextGrid', 'd/f0/a.f0.csv']
  for (const name of changed) bench.scratch.write(name, 'edited')
  await bench.ask('audio.relink', { paths: [bench.scratch.path('d')] })
  await refuseBoth()
  expect(changed.map(textOf)).toEqual(['edited', 'edited', 'edited'])
})

it('spares an original from any table that has its name', async () => {
  await importTwo()
  move('c/grids/a.TextGrid', 'c/problems.csv')
  const out = bench.scratch.path('c')
  const kept = keeping('labels were imported', 'c/problems.csv')
  expect(await bench.ask('labels.check', { out, replace })).toMatchObject(kept)
  const table = { out, name: 'problems', columns: ['a'], rows: [], saving: { project: bench.project, replace: true } }
  expect(await bench.ask('files.saveTable', table)).toMatchObject(kept)
})

it('writes nothing for the window until it may replace the files that are in the way', async () => {
  await importTwo()
  await exported('textgrid', 'out', { recordings: ['b'] })
  const asking = { saving: { replace: false } }
  await exported('textgrid', 'out', { ...asking, recordings: ['b'] })
  const edited = bench.scratch.write('out/b.TextGrid', 'edited')
  await expect(exported('textgrid', 'out', asking)).rejects.toMatchObject({
    clash: { files: [edited], areOriginals: false },
  })
  expect([readdirSync(bench.scratch.path('out')), textOf('out/b.TextGrid')]).toEqual([
    expect.not.arrayContaining(['a.TextGrid']),
    'edited',
  ])
  await exported('textgrid', 'out', { saving: { replace: true } })
  expect(textOf('out/b.TextGrid')).toContain('bほ')
})

it('writes the rest, and lists an edited export until it is told to replace it', async () => {
  await importTwo()
  await exported('textgrid', 'out')
  const edited = bench.scratch.write('out/a.TextGrid', 'edited')
  await bench.ask('labels.addTier', { name: 'notes', type: 'interval' })
  expect(await exported('textgrid', 'out')).toMatchObject({
    files: [path('out/b.TextGrid')],
    blocked: [{ path: edited, reason: 'this has been changed since Tonewright wrote it', replaceable: true }],
  })
  expect([textOf('out/a.TextGrid'), textOf('out/b.TextGrid')]).toEqual(['edited', expect.stringContaining('notes')])
  expect((await exported('textgrid', 'out', { replace })).blocked).toEqual([])
  expect(textOf('out/a.TextGrid')).toContain('notes')
})

it('never renders over original audio, though it has moved or belongs to no project', async () => {
  await importTwo()
  bench.scratch.vowel('c/wav/other.wav', 200)
  await bench.import(['c'])
  bench.scratch.write('out/notes.txt', '')
  copyFileSync(path('c/wav/other.wav'), path('out/a.wav'))
  bench.scratch.vowel('out/b.wav', 333)
  rmSync(path('c/wav/other.wav'))
  const { blocked } = await bench.ask('sound.export', { what: 'original', out: path('out'), replace })
  expect(blocked).toEqual([
    { path: path('out/a.wav'), reason: expect.stringContaining('audio was imported'), replaceable: false },
    { path: path('out/b.wav'), reason: expect.stringContaining('did not write here'), replaceable: false },
  ])
})

it('never tracks over imported F0, a person’s or its own, though `track` names no project', async () => {
  await importTwo()
  const track = (floor: number): Promise<Partial<WritingReport>> =>
    bench.ask('files.track', { project: undefined, audio: [path('c/wav')], out: path('f0'), floor, replace } as object)
  await track(60)
  bench.scratch.write('f0/a.f0.csv', 'time,f0\n0.1,140\n0.5,160\n')
  await bench.ask('corpus.importF0', { paths: [path('f0')] })
  await bench.ask('project.close')
  const before = [textOf('f0/a.f0.csv'), textOf('f0/b.f0.csv')]
  expect(await track(200)).toMatchObject({ tracked: 0, ...keeping('F0 was imported', 'f0/a.f0.csv', 'f0/b.f0.csv') })
  expect([textOf('f0/a.f0.csv'), textOf('f0/b.f0.csv')]).toEqual(before)

  rmSync(bench.project)
  expect(await track(200)).toMatchObject({ tracked: 1, ...keeping('F0 was imported', 'f0/a.f0.csv') })
})

it('resynthesises over its own sound until that is imported, and never over a recording, project or backup', async () => {
  await importTwo()
  const resynthesised = (out: string, hz: number, more: WritingInput = {}): Promise<Partial<WritingReport>> => {
    const f0 = bench.scratch.write('target.txt', `time,f0\n0,${hz}\n0.6,${hz}\n`)
    return bench.ask('files.resynthesise', { audio: path('c/wav/a.wav'), f0, out: path(out), ...more })
  }
  for (const hz of [170, 180]) expect((await resynthesised('new/high.wav', hz)).blocked).toEqual([])
  await bench.import(['new'])
  copyFileSync(bench.project, path('old.bak'))
  const reasons = {
    'new/high.wav': 'imported',
    'c/wav/b.wav': 'imported',
    'study.tonewright': 'project',
    'old.bak': 'backup',
  }
  for (const [name, reason] of Object.entries(reasons)) {
    const before = textOf(name)
    expect(await resynthesised(name, 190, { replace })).toMatchObject(keeping(reason, name))
    expect(textOf(name)).toBe(before)
  }
})

it('gives ELAN the audio’s relative path, unencoded, and no other', async () => {
  bench.scratch.vowel('話者 1/a b.wav')
  bench.scratch.write('話者 1/a b.TextGrid', textGrid({ words: ['a'] }))
  await bench.import(['話者 1'])
  const eaf = readFileSync((await exported('elan', 'out')).files[0], 'utf8')
  expect(eaf.match(/MEDIA_URL="[^"]*"/g)).toEqual(Array(2).fill('MEDIA_URL="../話者 1/a b.wav"'))
  expect(eaf).not.toContain(bench.scratch.root)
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
