import { readFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { relabel } from '../../../methods/annotation/edits/item-edits.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const write = (name, tiers) => bench.scratch.write(`c/${name}.TextGrid`, textGrid(tiers))
const refresh = (options = {}) => bench.import(['c'], { refresh: true, ...options })
const FIRST = { phones: ['B', 'AA1', 'B', 'IY0'], notes: ['old'] }

async function labels(name) {
  const { tiers } = await bench.recording(name)
  return Object.fromEntries(tiers.map((tier) => [tier.name, tier.items.map(({ text }) => text)]))
}

async function importTwo() {
  for (const name of ['a', 'b']) {
    bench.scratch.vowel(`c/${name}.wav`)
    write(name, FIRST)
  }
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
}

it('previews a refresh, makes it, takes all of it back in one undo after an analysis, and makes it again', async () => {
  await importTwo()
  const before = await labels('a')
  for (const name of ['a', 'b']) write(name, { phones: ['B', 'AA1', 'D', 'IY0'], words: ['body'] })
  const stored = readFileSync(bench.project)
  const { updates } = await refresh({ preview: true })
  expect(readFileSync(bench.project).equals(stored)).toBe(true)
  expect(updates.filter(({ recording }) => recording === 'a')).toMatchObject([
    { tier: 'phones', action: 'change', added: 0, changed: 1, removed: 0, examples: [{ before: 'B', after: 'D' }] },
    { tier: 'words', action: 'add', added: 1, edited: false },
    { tier: 'notes', action: 'remove', removed: 1, edited: false },
  ])

  for (let round = 0; round < 2; round++) {
    expect(await refresh()).toMatchObject({ refreshed: 2, labelsAdded: 2 })
    await bench.ask('corpus.analyse')
    expect(await labels('b')).toEqual({
      phones: ['B', 'AA1', 'D', 'IY0'],
      syllable: ['B AA1', 'D IY0'],
      words: ['body'],
    })
    expect(await refresh()).toMatchObject({ updates: [], batch: null })
    expect(await bench.ask('edit.undo')).toMatchObject({ recordings: 2, leftAlone: 0 })
    await bench.ask('corpus.analyse')
    expect([await labels('a'), await labels('b')]).toEqual([before, before])
  }
})

it('replaces a person’s edits only by their choice, and only where the file has changed too', async () => {
  await importTwo()
  await bench.ask('labels.replace', { query: 'notes=old', replacement: 'mine', apply: true })
  write('a', { phones: ['P', 'AA1', 'B', 'IY0'], notes: ['theirs'] })
  await expect(refresh()).rejects.toThrow(/Nothing was imported.*"notes" of a\./)
  expect((await labels('a')).phones).toEqual(FIRST.phones)

  await refresh({ edits: 'keep' })
  expect(await labels('a')).toMatchObject({ phones: ['P', 'AA1', 'B', 'IY0'], notes: ['mine'] })
  expect((await refresh({ edits: 'replace' })).updates).toMatchObject([{ recording: 'a', tier: 'notes', edited: true }])
  expect([(await labels('a')).notes, (await labels('b')).notes]).toEqual([['theirs'], ['mine']])

  write('a', { phones: FIRST.phones, notes: ['later'] })
  expect((await refresh()).updates.map(({ edited }) => edited)).toEqual([false, false])
})

it('keeps two labellers apart, and removes nothing while one of their files is left out', async () => {
  bench.scratch.vowel('wav/a.wav')
  for (const labeller of ['one', 'two']) bench.scratch.write(`${labeller}/a.TextGrid`, textGrid({ words: [labeller] }))
  await bench.import(['wav', 'one', 'two'])
  bench.scratch.write('two/a.TextGrid', textGrid({ words: ['new'] }))
  await bench.import(['two'], { refresh: true })
  expect(await labels('a')).toEqual({ words: ['one'], 'words (two)': ['new'] })
})

it('tells apart the tiers of two files in one folder', async () => {
  bench.scratch.vowel('c/a.wav')
  bench.scratch.write('c/a.csv', 'start,end,tier,text\n0,0.3,words,w\n0.3,0.6,words,x')
  write('a', { words: ['y', 'z'] })
  await bench.import(['c'])
  expect((await refresh()).updates).toEqual([])
  write('a', { words: ['y', 'new'] })
  await bench.import(['c/a.TextGrid'], { refresh: true })
  expect(await labels('a')).toEqual({ words: ['y', 'new'], 'words (c)': ['w', 'x'] })
})

it('takes back an exported file that holds the project’s edits, and stops at one that would undo any', async () => {
  await importTwo()
  const edit = async (index, text) => {
    const changes = relabel((await bench.recording('a')).tiers[0], index, text)
    await bench.ask('edit.labels', { recording: 'a', description: 'Relabel', changes })
  }
  await edit(0, 'P')
  const [file] = (await bench.ask('project.export', { what: 'textgrid', out: bench.scratch.path('out') })).files
  const editFile = (from, to) => bench.scratch.write('out/a.TextGrid', readFileSync(file, 'utf8').replace(from, to))
  editFile('"AA1"', '"AE1"')
  expect((await bench.ask('corpus.preview', { paths: [file] })).updatable).toBe(1)
  await bench.import(['out'], { refresh: true })
  expect((await labels('a')).phones).toEqual(['P', 'AE1', 'B', 'IY0'])
  await expect(refresh()).rejects.toThrow('would replace edits')

  await edit(2, 'D')
  editFile('"IY0"', '"IH0"')
  await expect(bench.import(['out'], { refresh: true })).rejects.toThrow('would replace edits')
})

it('lists labels that outlast their audio as one problem of the recording', async () => {
  bench.scratch.vowel('c/a.wav', 150, 0.2)
  write('a', FIRST)
  await bench.import(['c'])
  expect((await bench.ask('labels.check')).problems).toMatchObject([{ code: 'audio-too-short', tier: 'phones' }])
})
