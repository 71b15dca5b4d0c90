/** Undo takes back the last thing that a person did, wherever that was and whatever has been computed since. */
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { describe, expect, it } from 'vitest'
import { rewrite } from '../../../methods/annotation/edits/item-edits.ts'
import { removeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { releasedProject } from '../../../testing/released-project.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { speaker, allWords, tier, tiersOf, texts, edit, relabel } = studyOf(bench)
const undo = (input = {}) => bench.ask('edit.undo', input)
const redo = () => bench.ask('edit.redo')
const backups = () => readdirSync(`${bench.project}-backups`).map((name) => `${bench.project}-backups/${name}`)

async function analysed(phones = ['B', 'AA1', 'B', 'IY0']) {
  for (const name of ['a', 'b']) {
    bench.scratch.vowel(`c/${name}.wav`)
    bench.scratch.write(`c/${name}.TextGrid`, textGrid({ phones }))
  }
  await bench.import(['c'])
  await bench.ask('corpus.analyse')
}

it('takes back a replacement of phones after an analysis and a flag, and its syllables with it', async () => {
  await analysed()
  const { batch } = await bench.ask('labels.replace', { query: 'phones=B', replacement: 'P', apply: true })
  await bench.ask('corpus.analyse')
  expect(await undo()).toMatchObject({ recordings: 2, leftAlone: 0 })
  expect(await texts('a', 'syllable')).toEqual(['B AA1', 'B IY0'])
  await redo()
  expect(await texts('a', 'syllable')).toEqual(['P AA1', 'P IY0'])

  await bench.ask('edit.review', { recording: 'a', status: 'flagged' })
  await relabel('b', 'phones', 0, 'K')
  expect(await undo({ batch })).toMatchObject({ recordings: 1, leftAlone: 1 })
  expect([await texts('a', 'syllable'), await texts('b', 'syllable')]).toEqual([
    ['B AA1', 'B IY0'],
    ['K AA1', 'P IY0'],
  ])
  expect((await bench.recording('a')).status).toBe('flagged')
})

it('brings back a deleted syllable tier in place of the one that an analysis has made since', async () => {
  await analysed()
  const before = await bench.recording('a')
  await edit('a', removeTier(await tier('a', 'syllable')))
  await bench.ask('corpus.analyse')
  await undo()
  expect(await tiersOf('a')).toEqual(before.tiers)
  expect((await bench.recording('a')).tierUids).toMatchObject(before.tierUids)
})

it('steps through edits of every kind in the order in which they were made, and says where each is', async () => {
  bench.project = releasedProject(bench.scratch, 5)
  await bench.ask('classes.edit', { name: 'tree', operation: 'redo' })
  const plain = (value) => JSON.parse(JSON.stringify(value, (key, it) => (key === 'redo' ? undefined : it)))
  const state = async () =>
    plain({
      ...{ ...(await bench.ask('project.info')), ...(await bench.ask('corpus.overview')) },
      members: await bench.ask('classes.get', { name: 'tree' }).catch(() => null),
    })
  // Opening or editing a recording brings its F0 and syllables up to date, which is no step.
  await bench.ask('corpus.analyse')
  const wordEdit = rewrite(await tier('synthetic-ame', 'word'), 1, 'other')
  const steps = [
    ['inventories', () => bench.ask('classes.edit', { name: 'tree', operation: 'rename', targets: ['fall'], to: 'x' })],
    ['recording', () => bench.ask('labels.fromClasses', { name: 'tree', tier: 'written' })],
    ['corpus', () => bench.ask('speaker.rename', { speaker: 'japanese-synthetic', name: 'anna' })],
    ['corpus', () => bench.ask('speaker.range', { speaker: 'anna', floor: 90, ceiling: 300 })],
    ['corpus', () => bench.ask('speaker.register', { speaker: 'anna', bottom: 90, top: 300 })],
    ['corpus', () => bench.ask('speaker.assign', { speaker: 'boris', recordings: ['synthetic-heya'] })],
    ['corpus', () => bench.ask('corpus.remove', { speaker: ['boris'] })],
    ['recording', () => edit('synthetic-ame', wordEdit)],
    ['inventories', () => bench.ask('classes.remove', { name: 'tree' })],
    ['model_sets', () => bench.ask('models.remove', { name: 'tones' })],
    ['listening_tests', () => bench.ask('listening.remove', { name: 'scripted', discardAnswers: true })],
    ['corpus', () => bench.ask('corpus.remove', { speaker: ['anna'] })],
  ] as const
  const states = [await state()]
  for (const [, take] of steps) states.push(await take().then(state))

  for (let round = 0; round < 2; round++) {
    for (let at = steps.length - 1; at >= 0; at--) {
      const { place } = await undo()
      expect(place.table ?? place.kind).toBe(steps[at][0])
      expect(await state()).toEqual(states[at])
    }
    expect((await bench.ask('project.verify')).findings).toEqual([])
    expect((await bench.ask('listening.score')).answers).toBe(1)
    expect(backups().filter((name) => name.endsWith('.removed'))).toEqual([])
    for (const expected of states.slice(1)) expect(await redo().then(state)).toEqual(expected)
  }
})

it('logs only the net change of a restore', async () => {
  await analysed(Array(500).fill(['B', 'AA1']).flat())
  await relabel('a', 'phones', 0, 'P')
  const [{ id }] = (await bench.ask('history.list', { recording: 'a' })).entries
  const bytes = statSync(bench.project).size
  for (let count = 0; count < 25; count++) await bench.ask('edit.restore', { recording: 'a', to: count % 2 ? id : 0 })
  expect(statSync(bench.project).size - bytes).toBeLessThan(50_000)
  expect((await texts('a', 'syllable'))[0]).toBe('B AA1')
})

describe('a removal', () => {
  it('leaves the speaker’s names and labels in neither the project nor a new backup', async () => {
    bench.project = releasedProject(bench.scratch, 5)
    await bench.ask('speaker.rename', { speaker: 'japanese-synthetic', name: 'Withdrawn' })
    await relabel('synthetic-ame', 'word', 1, 'confidential')
    await relabel('synthetic-ame', 'word', 1, 'secret')
    speaker('other', ['s1'])
    await bench.import(['other'])
    await bench.ask('corpus.remove', { speaker: ['Withdrawn'] })
    const { path } = await bench.ask('backup.make')
    for (const file of [bench.project, path]) {
      const bytes = readFileSync(file)
      expect(
        ['Withdrawn', 'synthetic', 'confidential', 'secret', 'other s1'].filter((it) => bytes.includes(it)),
      ).toEqual(['other s1'])
    }
  })

  it('is undone in place of the same audio imported again, but not over edits to that', async () => {
    for (const name of ['a', 'b']) speaker(name, ['s1'])
    await bench.import(['a', 'b'])
    await relabel('a/s1', 'words', 0, 'mine')
    const { batch } = await bench.ask('corpus.remove', { speaker: ['a'] })
    await bench.import(['a'])
    await relabel('a/s1', 'words', 0, 'again')
    await expect(undo({ batch })).rejects.toThrow('imported again and edited since')
    await undo()
    await undo()
    expect(await allWords()).toEqual({ 'a/s1': ['mine'], 'b/s1': ['b s1'] })
  })

  it('says so once if its file is gone, and undo then goes on to earlier edits', async () => {
    for (const name of ['a', 'b']) speaker(name, ['s1'])
    await bench.import(['a', 'b'])
    await relabel('b/s1', 'words', 0, 'mine')
    await bench.ask('corpus.remove', { speaker: ['a'] })
    rmSync(`${bench.project}-backups`, { recursive: true })
    await expect(undo()).rejects.toThrow('held what was removed')
    await undo()
    expect(await allWords()).toEqual({ 'b/s1': ['b s1'] })
  })
})
