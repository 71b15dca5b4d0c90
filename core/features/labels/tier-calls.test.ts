import { cpSync } from 'node:fs'
import { beforeEach, expect, it } from 'vitest'
import { installedPath } from '../../installation.ts'
import { Project } from '../../project/project.ts'
import { writeSetting } from '../../project/settings.ts'
import { workbench } from '../../testing/workbench.ts'

const bench = workbench()
const [LABELLED, BARE] = ['synthetic-ame', 'synthetic-mizu']
const tiersOf = async (recording) => (await bench.ask('recording.get', { recording })).tiers
const allTiers = () => Promise.all([LABELLED, BARE].map(tiersOf))

beforeEach(async () => {
  for (const file of [`${LABELLED}.wav`, `${LABELLED}.TextGrid`, `${BARE}.wav`])
    cpSync(installedPath('resources', 'demo', 'japanese-synthetic', file), bench.scratch.path('ja', file))
  await bench.import(['ja'])
})

it('adds a tier everywhere without taking a role away, and one undo takes it back', async () => {
  const before = await allTiers()
  const tier = { name: 'accent', role: 'tone' } as const
  expect(await bench.ask('labels.addTier', tier)).toMatchObject({ changed: 2, unchanged: 0 })
  const added = { name: 'accent', type: 'point', vocabulary: 'x-jtobi-tones', items: [] }
  expect(await allTiers()).toMatchObject([[...before[0], { ...added, role: null }], [{ ...added, role: 'tone' }]])
  expect(await bench.ask('labels.addTier', tier)).toMatchObject({ changed: 0, unchanged: 2, batch: null })
  expect(await bench.ask('edit.undo', { recording: BARE })).toMatchObject({ recordings: 2 })
  expect(await allTiers()).toEqual(before)
})

it('gives the tiers that exist the vocabulary too, but only when asked', async () => {
  await bench.ask('labels.addTier', { name: 'accent', type: 'point' })
  const tier = { name: 'accent', role: 'tone', vocabulary: 'tobi-tones' } as const
  expect(await bench.ask('labels.addTier', tier)).toMatchObject({ changed: 0 })
  expect(await bench.ask('labels.addTier', { ...tier, update: true })).toMatchObject({ changed: 2 })
  expect((await allTiers()).map((tiers) => tiers.at(-1))).toMatchObject([{ ...tier, role: null }, tier])
})

it('takes English ToBI for a new tier of tones in speech aligned as English', async () => {
  const project = new Project(bench.project)
  writeSetting(project, 'alignment', { language: 'en' })
  project.close()
  await bench.ask('labels.addTier', { name: 'tones', role: 'tone' })
  expect((await tiersOf(BARE)).at(-1)).toMatchObject({ vocabulary: 'tobi-tones' })
})

it('adds the X-JToBI tiers that are lacking, under names that are free', async () => {
  await bench.ask('labels.addTier', { name: 'tone', recordings: [BARE] })
  await bench.ask('labels.addXJToBI')
  const [labelled, bare] = await allTiers()
  expect(bare.map(({ name }) => name)).toEqual(['tone', 'word', 'seg', 'break', 'tone-2', 'prm', 'misc'])
  expect(bare[4]).toMatchObject({ role: 'tone', type: 'point', vocabulary: 'x-jtobi-tones' })
  expect(labelled.map(({ role }) => role).sort()).toEqual(['break', 'misc', 'phone', 'prominence', 'tone', 'word'])
})

it('hides a tier wherever it is, and shows it again', async () => {
  const hidden = async () => (await tiersOf(LABELLED)).filter((tier) => tier.hidden).map(({ name }) => name)
  expect(await bench.ask('labels.hideTier', { name: 'seg' })).toMatchObject({ changed: 1, unchanged: 1 })
  expect(await hidden()).toEqual(['seg'])
  await bench.ask('labels.hideTier', { name: 'seg', show: true })
  expect(await hidden()).toEqual([])
})

it('refuses what cannot be', async () => {
  await expect(bench.ask('labels.hideTier', { name: 'nil' })).rejects.toThrow('No recording has a tier "nil"')
  for (const [tier, message] of [
    [{ name: ' ' }, 'needs a name'],
    [{ name: 'accent-phrase' }, 'derived tier'],
    [{ name: 'a', type: 'point', role: 'word' }, 'do not go together'],
    [{ name: 'a', vocabulary: 'nil' }, 'no vocabulary "nil"'],
  ] as const)
    await expect(bench.ask('labels.addTier', tier)).rejects.toThrow(message)
})
