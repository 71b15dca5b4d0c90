import { readFileSync } from 'node:fs'
import { beforeEach, expect, it } from 'vitest'
import { removeAt } from '../../../methods/annotation/edits/item-edits.ts'
import { changeTier } from '../../../methods/annotation/edits/tier-edits.ts'
import { textGrid } from '../../../testing/scratch.ts'
import { studyOf } from '../../../testing/study.ts'
import { workbench } from '../../../testing/workbench.ts'

const bench = workbench()
const { tier, tiersOf, texts, edit, relabel, exportTo, editFile, refresh } = studyOf(bench)
const TONES = {
  c: { 0.1: 'H*', 0.25: 'L*', 0.55: 'H*' },
  second: { 0.11: 'H*', 0.26: 'H*', 0.4: 'L*' },
  third: { 0.1: 'H*', 0.24: 'H*', 0.56: 'H*' },
}

beforeEach(async () => {
  bench.scratch.vowel('c/a.wav')
  bench.scratch.write('c/a.TextGrid', textGrid({ words: ['w', 'x', 'y', 'z'] }))
  for (const [folder, tones] of Object.entries(TONES)) {
    const lines = Object.entries(tones).map(([time, text]) => `${time} 115 ${text}\n`)
    bench.scratch.write(`${folder}/a.tone`, `#\n${lines.join('')}`)
    await bench.import([folder])
  }
})

const differences = async () => (await bench.ask('recording.differences', { recording: 1 })).differences
const listed = async () => (await differences()).map(({ versions }) => versions.map(({ text }) => text).join())
const settle = async (at, choice) =>
  bench.ask('edit.settle', { recording: 1, tier: 'tone', key: (await differences())[at].key, ...choice })
const exported = () => bench.ask('project.export', { what: 'textgrid', out: bench.scratch.path('out') })

it('compares all versions by word, and adjudicating changes no figure', async () => {
  const compare = (more = {}) => bench.ask('labels.agreement', { first: 'tone', unit: 'word', ...more })
  const before = await compare({ out: bench.scratch.path('tables') })
  expect(before).toMatchObject({ labellers: ['original', 'second', 'third'], places: 4, pairs: 12, observed: 0.5 })
  expect(before.byLabeller.map(({ observed }) => observed.value)).toEqual([0.5, 0.375, 0.625, 0.25, 0.75, 0.5])
  expect(readFileSync(bench.scratch.path('tables/disagreements.csv'), 'utf8')).toContain('L*,H*,H*')
  await bench.ask('labels.adjudicate', { take: 'second' })
  expect(before).toMatchObject({ ...(await compare()), files: before.files })
  for (const first of ['tone', 'tone (original)'])
    expect((await compare({ first, second: 'tone (second)' })).observed).toBe(0.25)
  expect((await compare({ first: 'tone (consensus)', second: 'tone (second)' })).observed).toBe(1)
  await expect(compare({ second: 'tone (original)' })).rejects.toThrow('are one tier')
  await expect(compare({ unit: 'mora' })).rejects.toThrow('The interval tiers are: words')
})

it('settles differences one by one, leaves the labellers’ tiers alone, and undoes each', async () => {
  const stored = await tiersOf(1)
  expect(await listed()).toEqual(['L*,H*,H*', ',L*,', 'H*,,H*'])
  const [{ key }] = await differences()
  await settle(0, { version: 1 })
  await expect(bench.ask('edit.settle', { recording: 1, tier: 'tone', key, version: 0 })).rejects.toThrow('meanwhile')
  await settle(0, { label: 'L+H*' })
  await settle(0, { version: 1 })
  expect([await listed(), await texts(1, 'tone (consensus)')]).toEqual([[], ['H*', 'H*', 'L+H*']])
  expect((await tiersOf(1)).slice(0, stored.length)).toEqual(stored)
  for (const left of [1, 2, 3]) {
    await bench.ask('edit.undo')
    expect(await listed()).toHaveLength(left)
  }
  expect(await tiersOf(1)).toEqual(stored)
})

it('is what searches and exports read, with a warning until the last difference is settled', async () => {
  expect((await exported()).warnings?.[0].reason).toContain('in 1 recording, where the labels of original were used')
  expect((await bench.ask('labels.adjudicate', { recordings: ['a'], at: 0.4, take: 'second' })).settled).toBe(1)
  expect((await exported()).warnings?.[0].reason).toContain('still has open differences')
  expect((await bench.ask('labels.find', { query: 'tone=L*' })).total).toBe(2)
  expect(await bench.ask('labels.adjudicate', { majority: true })).toMatchObject({ settled: 2, open: [] })
  const { warnings = [], files } = await exported()
  expect(warnings).toEqual([])
  const { tiers } = await bench.ask('files.inspect', { file: files[0] })
  expect(Object.fromEntries(tiers.map(({ name, items }) => [name, items.map(({ text }) => text).join()]))).toEqual({
    ...{ words: 'w,x,y,z', tone: 'H*,H*,L*,H*' },
    ...{ 'tone (original)': 'H*,L*,H*', 'tone (second)': 'H*,H*,L*', 'tone (third)': 'H*,H*,H*' },
  })
})

it('takes an edited export back into the consensus, and not into the tier whose name it had there', async () => {
  await bench.ask('labels.adjudicate', { recordings: ['a'], at: 0.25, label: 'X' })
  const before = (await tiersOf(1)).map(({ name }) => name)
  editFile((await exportTo('out'))[0], '"X"', '"Y"')
  await refresh('out')
  expect((await tiersOf(1)).map(({ name }) => name)).toEqual(before)
  expect(await texts(1, 'tone (consensus)')).toEqual(['H*', 'Y', 'H*'])
  expect(await texts(1, 'tone')).toEqual(['H*', 'L*', 'H*'])
})

it('takes an edit of the consensus for a decision, and reopens what a labeller changes later', async () => {
  await settle(1, {})
  await edit(1, removeAt(await tier(1, 'tone (consensus)'), 2))
  await relabel(1, 'tone (consensus)', 0, '!H*')
  await bench.ask('labels.replace', { query: 'L*', replacement: 'L', apply: true })
  expect([await listed(), await texts(1, 'tone (consensus)')]).toEqual([['L*,H*,H*'], ['!H*', 'L']])
  await relabel(1, 'tone (third)', 2, 'L*')
  await edit(1, changeTier(await tiersOf(1), await tier(1, 'tone'), { name: 'accent' }))
  expect(await listed()).toEqual(['L*,H*,H*', 'H*,,L*'])
})

it('puts labellers who agree to use where the main tier is empty', async () => {
  for (const name of ['tone', 'tone (second)', 'tone (third)']) {
    const { id: tierId, items } = await tier(1, name)
    const after = name === 'tone' ? [] : items.slice(0, 1)
    await edit(1, [{ kind: 'items', tierId, from: 0, to: 1, before: items, after }])
  }
  expect(await bench.ask('labels.adjudicate')).toMatchObject({ open: [], unused: 1 })
  expect((await exported()).warnings?.[0].reason).toContain('no labeller’s version of "tone" was used')
  expect(await bench.ask('labels.adjudicate', { agreed: true })).toMatchObject({ open: [], unused: 0 })
  expect((await bench.ask('labels.find', { query: 'tone=H*' })).total).toBe(1)
})
