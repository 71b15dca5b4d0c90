/** Labels that go out to another program and come back. */
import { cpSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs'
import { expect, it } from 'vitest'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { drafted, tier, tiersOf, texts, relabel, exportTo, editFile, refresh } = studyOf(bench)
const path = (name) => bench.scratch.path(name)
const CONFLICT = 'would replace edits'

async function analysed() {
  bench.scratch.vowel('c/a.wav')
  bench.scratch.write('c/a.TextGrid', textGrid({ phones: ['B', 'AA1', 'B', 'IY0'], notes: ['old'] }))
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
}

it('makes round after round without a conflict, and the syllables follow the new phones', async () => {
  await analysed()
  await relabel(1, 'notes', 0, 'mine')
  const [file] = await exportTo('out')
  for (const [from, to] of [
    ['"AA1"', '"AE1"'],
    ['"mine"', '"theirs"'],
    ['"AE1"', '"EH1"'],
    ['"theirs"', '"mine"'],
  ]) {
    editFile(file, from, to)
    expect((await refresh('out')).updates).toMatchObject([{ edited: false, changed: 1 }])
  }
  expect(await tier(1, 'syllable')).toMatchObject({ computedFrom: expect.any(String), items: [{ text: 'B EH1' }, {}] })

  expect(await exportTo('out')).toEqual([])
  expect(await exportTo('out', 'textgrid', { replace: true })).toEqual([file])
  editFile(file, '"EH1"', '"AA1"')
  await refresh('out')
  expect(await texts(1, 'syllable')).toEqual(['B AA1', 'B IY0'])
})

it.each([true, false])(
  'replaces edited phones and no longer keeps the old syllables (manifest: %s)',
  async (hasManifest) => {
    await analysed()
    const [file] = await exportTo('out')
    if (!hasManifest) rmSync(path('out/tonewright-manifest.json'))
    await relabel(1, 'phones', 0, 'P')
    editFile(file, '"IY0"', '"IH0"')
    await expect(refresh('out')).rejects.toThrow(/"phones" of a\. /)
    await refresh('out', { edits: 'replace' })
    expect(await texts(1, 'syllable')).toEqual(['B AA1', 'B IH0'])
    await bench.ask('edit.undo')
    expect(await texts(1, 'syllable')).toEqual(['P AA1', 'B IY0'])
  },
)

it('leaves a tier that was edited here and not there, and one that was deleted here', async () => {
  await analysed()
  const [file] = await exportTo('out')
  await relabel(1, 'phones', 0, 'P')
  editFile(file, '"old"', '"theirs"')
  await refresh('out')
  expect([await texts(1, 'syllable'), await texts(1, 'notes')]).toEqual([['P AA1', 'B IY0'], ['theirs']])
})

it('stops where one copy of an export would undo another, or the originals would', async () => {
  await analysed()
  const [file] = await exportTo('out')
  cpSync(path('out'), path('copy'), { recursive: true })
  editFile(file, '"old"', '"first"')
  editFile(path('copy/a.TextGrid'), '"old"', '"second"')
  editFile(path('c/a.TextGrid'), '"old"', '"third"')
  await refresh('out')
  for (const folder of ['copy', 'c']) await expect(refresh(folder)).rejects.toThrow(CONFLICT)
  expect(await texts(1, 'notes')).toEqual(['first'])
})

it('stops where a program saves an earlier export over a later one', async () => {
  await analysed()
  const [file] = await exportTo('out')
  const stillOpen = readFileSync(file, 'utf8')
  await relabel(1, 'phones', 0, 'P')
  await exportTo('out')
  writeFileSync(file, stillOpen.replace('"IY0"', '"IH0"'))
  await expect(refresh('out')).rejects.toThrow(CONFLICT)
})

it.each(['textgrid', 'elan', 'csv', 'xwaves', 'htk'])(
  'keeps drafts, origins and exact times through %s',
  async (format) => {
    await drafted()
    const recording = 'synthetic-ame'
    const before = await tiersOf(recording)
    const files = await exportTo('out', format, { recordings: [recording] })
    expect((await refresh('out')).updates).toEqual([])
    editFile(files.find((it) => /tone/.test(it.slice(bench.scratch.root.length))) ?? files[0], 'H-', 'H-?')
    expect((await refresh('out')).updates).toMatchObject([{ tier: 'tone', added: 0, changed: 1, removed: 0 }])

    const after = await tiersOf(recording)
    const differing = after.flatMap(({ items }, at) =>
      items.filter((item, index) => JSON.stringify(item) !== JSON.stringify(before[at].items[index])),
    )
    expect(differing).toEqual([{ start: expect.any(Number), end: expect.any(Number), text: 'H-?' }])
    expect((await tier(recording, 'tone')).items[0]).toMatchObject({ draft: true, by: 'X-JToBI rules' })
  },
)

it('keeps drafts in a project that is made from an export', async () => {
  await drafted()
  await relabel('synthetic-ame', 'tone', 0, '%L!')
  await exportTo('out')
  const own = (await tier('synthetic-ame', 'tone')).items.map(({ draft }) => draft)
  await bench.ask('project.close')
  bench.project = path('other.tonewright')
  await bench.import(['ja/synthetic-ame.wav', 'out'])
  expect((await tier('synthetic-ame', 'tone')).items.map(({ draft }) => draft)).toEqual(own)
  expect(new Set(own)).toEqual(new Set([true, undefined]))
})

it('takes what another copy of the project exported, or this one before it went back to a backup', async () => {
  await analysed()
  const { name } = await bench.ask('backup.make')
  await relabel(1, 'notes', 0, 'elsewhere')
  await bench.ask('labels.addTier', { name: 'remarks' })
  await exportTo('out')
  await bench.ask('backup.restore', { backup: name })
  await bench.import(['out'], { owner: 'anna' })
  expect(await bench.ask('labels.agreement', { first: 'notes', second: 'notes (anna)' })).toMatchObject({ observed: 0 })
  await bench.ask('edit.undo')
  expect((await refresh('out')).updates).toMatchObject([{ tier: 'notes', edited: false }, { tier: 'remarks' }])
})

it('goes on from the last round after the folder has moved, or holds the recording twice', async () => {
  await analysed()
  editFile((await exportTo('out'))[0], '"old"', '"first"')
  await refresh('out')
  renameSync(path('out'), path('moved'))
  editFile(path('moved/a.TextGrid'), '"first"', '"second"')
  expect((await refresh('moved')).updates).toMatchObject([{ tier: 'notes', edited: false }])

  await exportTo('twice')
  bench.scratch.vowel('d/a.wav', 200)
  await bench.import(['d'])
  editFile((await exportTo('twice'))[0], '"second"', '"third"')
  expect((await refresh('twice')).updates).toMatchObject([{ tier: 'notes', action: 'change' }])
})
