import { execFileSync, spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { relative } from 'node:path'
import { expect, it } from 'vitest'
import { textGrid } from '../../testing/scratch.ts'
import { workbench } from '../../testing/workbench.ts'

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
  const { blocked } = await bench.ask('project.export', {
    what: 'textgrid',
    out: bench.scratch.path('c'),
    replace: true,
  })
  expect(blocked).toMatchObject([{ path: original, replaceable: false }])
  expect(readFileSync(original, 'utf8')).toBe(textGrid({ words: ['one'] }))
})

const TIERS = { words: ['=1+1', 'a ""b""', '<ほ>'], Words: ['x', 'y'], '../con': ['z'], audio: ['1', 'two'] }
const labelsOf = (tiers) =>
  tiers
    .map(({ items }) => items.map(({ start, end, text }) => `${start.toFixed(3)} ${end.toFixed(3)} ${text}`).join())
    .sort()

it('writes labels that come back to their own recordings when imported again', async () => {
  const { scratch } = bench
  for (const [speaker, hz] of Object.entries({ f1: 200, m1: 100 })) {
    scratch.vowel(`audio/${speaker}/a.wav`, hz)
    scratch.write(`labels/${speaker}/a.TextGrid`, textGrid({ ...TIERS, who: [speaker] }))
  }
  async function labelsIn(project: string) {
    const { recordings } = await bench.ask('corpus.overview', { project })
    const opened = await Promise.all(recordings.map(({ id }) => bench.ask('recording.get', { project, recording: id })))
    return opened.map(({ tiers }) => labelsOf(tiers))
  }
  await bench.import(['audio', 'labels'])
  const wanted = await labelsIn(bench.project)
  expect(wanted.flat()).toHaveLength(10)
  for (const what of ['elan', 'xwaves', 'htk', 'csv'] as const) {
    const [out, project] = [scratch.path(what), scratch.path(`${what}.tonewright`)]
    const { files, warnings } = await bench.ask('project.export', { what, out })
    expect(warnings).toEqual([])
    if (what === 'htk')
      expect(files.slice(0, 4).map((file) => relative(out, file))).toEqual(
        ['words', 'Words-2', '___con', 'audioTier'].map((tier) => `f1/${tier}/a.lab`),
      )
    expect((await bench.import(['audio', what], { project })).skipped).toEqual([])
    expect(await labelsIn(project)).toEqual(wanted)
    const { tiers } = await bench.ask('recording.get', { project, recording: 1 })
    expect(tiers.find(({ name }) => name === 'who')?.items[0].text).toBe('f1')
    await bench.ask('project.close', { project })
  }
})

it('passes on what a format cannot hold', async () => {
  bench.scratch.vowel('c/a.wav')
  bench.scratch.write('c/a.TextGrid', textGrid({ words: ['two\nlines'] }))
  await bench.import(['c'])
  const { files, warnings } = await bench.ask('project.export', { what: 'xwaves', out: bench.scratch.path('out') })
  expect(warnings).toEqual([{ path: files[0], reason: expect.stringContaining('lost line breaks') }])
})

it('writes a PitchTier that gives the same track when imported, and that Praat reads whole', async () => {
  const { scratch } = bench
  scratch.speech('c', 'ru_0018')
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
  const exported = async (what, folder) =>
    (await bench.ask('project.export', { what, out: scratch.path(folder) })).files[0]
  const [file, grid] = [await exported('pitchtier', 'first'), await exported('textgrid', 'first')]
  expect(await bench.ask('corpus.importF0', { paths: [file] })).toMatchObject({ imported: 1, voicedFromAudio: 0 })
  const text = readFileSync(file, 'utf8')
  expect(readFileSync(await exported('pitchtier', 'second'), 'utf8')).toBe(text)

  if (spawnSync('praat', ['--version']).status !== 0) return
  const script = [file, grid].map((path, at) => `Read from file: "${path}"\nSave as text file: "saved${at}"`).join('\n')
  execFileSync('praat', ['--run', '--no-pref-files', scratch.write('save.praat', script)])
  for (const [at, path] of [file, grid].entries()) {
    const [ours, praats] = await Promise.all(
      [path, scratch.path(`saved${at}`)].map((it) => bench.ask('files.inspect', { file: it })),
    )
    expect({ ...praats, encoding: 'utf-8' }).toEqual(ours)
  }
})
