import { readFileSync } from 'node:fs'
import { parse } from 'csv-parse/sync'
import { expect, it } from 'vitest'
import { workbench } from '../testing/workbench.ts'

const bench = workbench()
const set = (target, ...values: string[]) => bench.ask('attributes.set', { ...target, values })

async function study() {
  await bench.analysedSpeech({ one: ['ru_0001', 'ru_0004'], two: ['ru_0005', 'ru_0011'] })
  await set({ speaker: ['one'] }, 'town=Aldbourne', 'label==1+1')
  await set({ speaker: ['two'] }, 'town=Zennor')
  await set({ recordings: ['ru_0001', 'ru_0005'] }, 'syllable=read')
}

async function values(name: string) {
  const { recordings } = await bench.ask('corpus.overview')
  return Object.fromEntries(recordings.map((it) => [it.name.slice(-2), it.attributes[name]]))
}

it('selects by any value of each name, and refuses what the project does not have', async () => {
  await study()
  const chosen = async (...attribute: string[]) =>
    (await bench.ask('corpus.recordings', { attribute })).recordings.map(({ name }) => name.slice(-2))
  expect(await chosen('Town=zennor')).toEqual(['05', '11'])
  expect(await chosen('town=Zennor', 'town=Aldbourne', 'syllable=')).toEqual(['04', '11'])
  await expect(chosen('town=York')).rejects.toThrow('no town "York". Choose from: Aldbourne, Zennor.')
  await expect(chosen('sex=f')).rejects.toThrow('no attribute "sex". Choose from: label, syllable, town.')
  await expect(chosen('town=Zennor', 'label==1+1')).rejects.toThrow('no recording fits all of')
})

it('appends them to tables, under another name where a column has theirs, and groups by them', async () => {
  await study()
  const out = bench.scratch.path('out')
  await bench.ask('classes.learn', { name: 'all', classes: 2, method: 'hierarchical' })
  await bench.ask('project.export', { what: 'inventory', out })
  await bench.ask('labels.find', { query: 'phone=aa', out })
  await bench.ask('skeleton.fit', { recordings: ['ru_0001'] })
  const { groups } = await bench.ask('skeleton.table', { recordings: ['ru_0001'], by: 'town' })
  expect(groups.map(({ label }) => label)).toEqual(['Aldbourne'])
  await bench.ask('project.export', { what: 'skeleton', out })
  const first = (file: string) =>
    Object.entries(parse(readFileSync(`${out}/${file}`), { columns: true })[0] as object).slice(-3)
  for (const file of ['units.csv', 'hits.csv'])
    expect(first(file)).toEqual([
      ['attribute_label', "'=1+1"],
      ['syllable', 'read'],
      ['town', 'Aldbourne'],
    ])
  expect(first('peaks.csv').map(([key]) => key)).toEqual(['label', 'attribute_syllable', 'town'])

  await bench.ask('project.export', { what: 'csv', out: `${out}/labels`, recordings: ['ru_0001'] })
  expect(first('labels/ru_0001.csv').at(-1)).toEqual(['town', 'Aldbourne'])
  const { tiers, warnings } = await bench.ask('files.inspect', { file: `${out}/labels/ru_0001.csv` })
  expect([tiers.map(({ name }) => name), warnings]).toEqual([['phone', 'syllable'], []])

  const against = async (name: string) => (await bench.ask('classes.table', { against: name })).values.toSorted()
  expect(await against('town')).toEqual(['Aldbourne', 'Zennor'])
  expect(await against('attribute_syllable')).toEqual(['', 'read'])
  expect(await against('syllable')).not.toContain('read')
})

it('makes a result stale when its members change, and hides its value when they are removed', async () => {
  await study()
  await bench.ask('classes.learn', {
    name: 'some',
    classes: 1,
    attribute: ['town=zennor', 'town=Aldbourne', 'syllable=read'],
  })
  const inventory = async () => (await bench.ask('classes.list'))[0]
  await set({ recordings: ['ru_0001'] }, 'mood=glad')
  expect((await inventory()).stale).toBe(false)
  await set({ recordings: ['ru_0004'] }, 'syllable=read')
  expect((await inventory()).stale).toBe(true)
  await bench.ask('edit.undo')
  expect((await inventory()).stale).toBe(false)

  await bench.ask('speaker.assign', { speaker: 'merged', recordings: ['ru_0005', 'ru_0011'] })
  const before = await values('town')
  await bench.ask('corpus.remove', { speaker: ['merged'] })
  expect(readFileSync(bench.project).includes('Zennor')).toBe(false)
  await bench.ask('edit.undo')
  expect(await values('town')).toEqual(before)
  expect((await inventory()).settings.attributes).toEqual(['town=Zennor', 'town=Aldbourne', 'syllable=read'])
  await bench.ask('edit.undo')
  expect(await values('town')).toEqual(before)
  expect((await bench.ask('project.verify')).findings).toEqual([])
})

it('loses no value when speakers are renamed or merged, and gives none to a speaker who is split off', async () => {
  await study()
  const towns = await values('town')
  await bench.ask('speaker.rename', { speaker: 'two', name: 'deux' })
  await bench.ask('speaker.assign', { speaker: 'deux', recordings: ['ru_0001', 'ru_0004'] })
  expect(await values('town')).toEqual(towns)
  expect((await bench.ask('attributes.list')).speakers).toEqual([
    { name: 'deux', attributes: { town: 'Zennor', label: '=1+1' } },
  ])
  await bench.ask('edit.undo')
  expect(await values('label')).toEqual({ '01': '=1+1', '04': '=1+1' })
  await bench.ask('speaker.assign', { speaker: 'three', recordings: ['ru_0011'] })
  expect((await values('town'))['11']).toBeUndefined()
  await bench.ask('attributes.remove', { name: 'town' })
  expect(await values('town')).toEqual({})
  await bench.ask('edit.undo')
  expect((await values('town'))['05']).toBe('Zennor')
})
